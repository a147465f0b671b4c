import { isPrimary, type Excerpt, type Label } from "@x/diag";
import { resolvePlace, Source, type Lookup, type ResolvedPlace } from "@x/source";
import type { Location, PartialPosition, PartialRange } from "@x/span";
import type { View } from "../frame/mark.js";
import type { Settings } from "../options.js";

/** A location, as far as it can be known. */
export interface Spot {
  readonly file: string;
  /** Absent for a whole file, and for offsets in a file that cannot be found. */
  readonly start?: PartialPosition | undefined;
  readonly end?: PartialPosition | undefined;
  /** Present where there is text to show. The place is within the view's source. */
  readonly text?: { readonly view: View; readonly place: ResolvedPlace } | undefined;
}

export interface LabelSpot {
  readonly spot: Spot;
  readonly message: string | undefined;
  readonly primary: boolean;
}

const isCount = (value: number | undefined): value is number =>
  Number.isSafeInteger(value) && (value ?? 0) >= 1;

function asGiven(position: PartialPosition | undefined): PartialPosition | undefined {
  if (!position || !isCount(position.line)) return undefined;
  return isCount(position.column) ? position : { line: position.line };
}

function spotIn(file: string, view: View, place: ResolvedPlace): Spot {
  if (place.precision === "file") return { file };
  const inFile = ({ line, column }: PartialPosition): PartialPosition => ({
    line: line + view.skipped,
    column: place.precision === "column" ? column : undefined,
  });
  const { start, end } = place.range;
  return { file, start: inFile(start), end: inFile(end), text: { view, place } };
}

function spotInExcerpt(file: string, range: PartialRange, excerpt: Excerpt): Spot | undefined {
  if (!isCount(excerpt.line)) return undefined;
  const view = { source: new Source(file, excerpt.text), skipped: excerpt.line - 1 };
  const shift = ({ line, column }: PartialPosition): PartialPosition => ({
    line: line - view.skipped,
    column,
  });
  const start = shift(range.start);
  if (!view.source.hasLine(start.line)) return undefined;
  const shifted = { start, end: range.end && shift(range.end), unit: range.unit };
  return spotIn(file, view, resolvePlace({ range: shifted }, view.source));
}

/** Resolves a location against its source, or else its excerpt, or else takes it as it is. */
export function spotOf(location: Location, lookup: Lookup, excerpt?: Excerpt): Spot {
  const { file, range } = location;
  const source = lookup(file);
  if (source) return spotIn(file, { source, skipped: 0 }, resolvePlace(location, source));
  return (
    (range && excerpt && spotInExcerpt(file, range, excerpt)) ?? {
      file,
      start: asGiven(range?.start),
      end: asGiven(range?.end),
    }
  );
}

/** The labels that the limit lets through, resolved. */
export function labelSpots(
  labels: readonly Label[] = [],
  { lookup, limits }: Settings,
): LabelSpot[] {
  const shown = labels.length > limits.labels ? labels.slice(0, limits.labels) : labels;
  return shown.map((label, index) => ({
    spot: spotOf(label, lookup, label.excerpt),
    message: label.message,
    primary: isPrimary(label, index),
  }));
}

/** `file:line:column`, or as much of it as is known. It is as safe to print as `file` is. */
export function formatSpot(spot: Spot, file = spot.file): string {
  const { start } = spot;
  if (!start) return file;
  return `${file}:${start.line}${start.column === undefined ? "" : `:${start.column}`}`;
}
