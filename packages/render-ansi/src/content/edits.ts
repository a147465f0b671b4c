import type { Diagnostic, FileEdit, Fix } from "@x/diag";
import type { Location } from "@x/span";
import type { Settings } from "../options.js";
import { formatSpot, spotOf, type Spot } from "./spots.js";
import { notShown } from "./words.js";

/** An edit, and where it is. */
export interface EditSpot {
  readonly edit: FileEdit;
  readonly spot: Spot;
}

/** Resolves a fix's edits, borrowing the excerpts of the diagnostic's labels where it must. */
export function editSpots(
  fix: Fix,
  { labels = [] }: Diagnostic,
  { lookup, limits }: Settings,
): EditSpot[] {
  const quoting = labels.slice(0, limits.labels).filter((label) => label.excerpt);
  return fix.edits.map((edit) => {
    // An untyped caller's range may lack its end.
    const { range }: Location = edit;
    for (const { file, excerpt } of lookup(edit.file) ? [] : quoting) {
      const spot = file === edit.file ? spotOf(edit, lookup, excerpt) : undefined;
      if (spot?.text && spot.end?.line === range?.end?.line) return { edit, spot };
    }
    return { edit, spot: spotOf(edit, lookup) };
  });
}

const LONGEST_QUOTE = 80;

/** Text inside a sentence: on one line, and cut if it is long. Not yet safe to print. */
export function quoted(text: string): string {
  const head = text.slice(0, LONGEST_QUOTE).replace(/\p{Cs}$/u, "");
  return `\`${head.replace(/\r?\n/g, "\\n")}\`${head.length < text.length ? " and more" : ""}`;
}

function describeEdit({ edit, spot }: EditSpot, where: string): string {
  const span = spot.text?.place.span;
  const old = spot.text?.view.source.text.slice(span?.start, span?.end) ?? edit.oldText;
  const { start, end = start } = edit.range ?? {};
  const inserts = edit.span
    ? edit.span.start === edit.span.end
    : start?.line === end?.line && start?.column === end?.column;
  if (inserts) return `insert ${quoted(edit.text)} at ${where}`;
  const target = `${old ? quoted(old) : "the text"} at ${where}`;
  return edit.text ? `replace ${target} with ${quoted(edit.text)}` : `remove ${target}`;
}

/** Edits in words, one a line, for where they are not drawn. */
export function describeEdits(
  edits: readonly EditSpot[],
  { limits }: Settings,
  describePlace: (spot: Spot) => string = formatSpot,
): string[] {
  const lines = edits
    .slice(0, limits.lines)
    .map((edit) => describeEdit(edit, describePlace(edit.spot)));
  if (edits.length > lines.length) lines.push(notShown(edits.length - lines.length, "edit"));
  return lines;
}
