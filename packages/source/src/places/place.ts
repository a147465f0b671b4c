import type { PartialRange, Span } from "@x/span";
import { fitSpan } from "../text/boundaries.js";
import type { IndexedText } from "../text/indexed-text.js";

/** Where something is in a source: a `Location` without its file. `span` wins over `range`. */
export interface Place {
  readonly span?: Span | undefined;
  readonly range?: PartialRange | undefined;
}

/** The span of a place, unless it is the `NaN` of a node that has no offsets. */
export function knownSpan({ span }: Place): Span | undefined {
  return span && !(Number.isNaN(span.start) && Number.isNaN(span.end)) ? span : undefined;
}

/** The offsets of a place, mended to lie in the text. With no span or range it is all of the text. */
export function spanOfPlace(place: Place, source: IndexedText): Span {
  const { range } = place;
  const span = knownSpan(place);
  if (span) return fitSpan(source.text, span.start, span.end);
  return range?.start ? source.spanOf(range) : { start: 0, end: source.text.length };
}

/** Whether a place is a line that the source lacks. Clamping it would blame another line. */
export function isOffTheText(place: Place, source: IndexedText): boolean {
  const { range } = place;
  return !knownSpan(place) && range !== undefined && !source.hasLine(Math.floor(range.start.line));
}
