import type { Range, Span } from "@x/span";
import { knownSpan, spanOfPlace, type Place } from "../places/place.js";
import type { Source } from "../source/source.js";

/** A place as both offsets and UTF-16 columns, which agree and lie in the source. */
export interface ResolvedPlace {
  readonly span: Span;
  readonly range: Range;
  /** What the place named: the whole file, whole lines, or exact columns or offsets. */
  readonly precision: "file" | "line" | "column";
}

/**
 * Makes any place whole: puts its ends in order, clamps them and widens them to whole characters.
 * It never throws. Whole lines leave out the last line break.
 */
export function resolvePlace(place: Place, source: Source): ResolvedPlace {
  const span = spanOfPlace(place, source);
  const range = { start: source.positionAt(span.start), end: source.positionAt(span.end) };
  return { span, range, precision: precisionOf(place) };
}

function precisionOf(place: Place): ResolvedPlace["precision"] {
  const { range } = place;
  if (knownSpan(place)) return "column";
  if (!range?.start) return "file";
  return (range.start.column ?? range.end?.column) === undefined ? "line" : "column";
}
