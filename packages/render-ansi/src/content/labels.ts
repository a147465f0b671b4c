import { isPrimary, type Label } from "@x/diag";
import { locate, type Located } from "@x/diag/internal";
import type { RenderContext } from "./context.js";

export interface LocatedLabel {
  readonly place: Located;
  readonly message: string | undefined;
  readonly primary: boolean;
}

/** The labels that the limit lets through, each with where it is. */
export function locateLabels(
  labels: readonly Label[] = [],
  { lookup, limits }: RenderContext,
): LocatedLabel[] {
  const shown = labels.length > limits.labels ? labels.slice(0, limits.labels) : labels;
  return shown.map((label, index) => ({
    place: locate(label, lookup),
    message: label.message,
    primary: isPrimary(label, index),
  }));
}

/** `file:line:column`, or as much of it as is known. It is as safe to print as `file` is. */
export function formatPlace(place: Located, file = place.file): string {
  const { start } = place;
  if (!start) return file;
  return `${file}:${start.line}${start.column === undefined ? "" : `:${start.column}`}`;
}
