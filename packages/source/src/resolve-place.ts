import type { PartialRange, Range, Span } from "@x/span";
import { fitSpan } from "./boundaries.js";
import type { Source } from "./source.js";

/** Where something is in a source: a `Location` without its file. `span` wins over `range`. */
export interface Place {
  readonly span?: Span | undefined;
  readonly range?: PartialRange | undefined;
}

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
  const { text } = source;
  let span: Span = { start: 0, end: text.length };
  let precision: ResolvedPlace["precision"] = "file";
  if (place.span) {
    span = fitSpan(text, place.span.start, place.span.end);
    precision = "column";
  } else if (place.range?.start) {
    span = source.spanOf(place.range);
    const column = place.range.start.column ?? place.range.end?.column;
    precision = column === undefined ? "line" : "column";
  }
  const range = { start: source.positionAt(span.start), end: source.positionAt(span.end) };
  return { span, range, precision };
}
