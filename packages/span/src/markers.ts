import { quote, SpanError } from "./errors.js";
import { isWhole } from "./numbers.js";
import type { Span } from "./types.js";

/** A text without its markers, and the span that they marked, if any. */
export interface MarkedText {
  readonly text: string;
  readonly span?: Span | undefined;
}

/** How a place is marked. */
export interface MarkerOptions {
  /** `^` by default. There is no escape: choose one that the text does not hold. */
  readonly marker?: string | undefined;
}

/**
 * Reads a place that is marked in a test's text, as in `values (^foo^)`. Two markers give the span
 * between them, one gives an empty span, and none gives no span.
 *
 * @throws {SpanError} If there are more than two.
 */
export function parseMarkers(marked: string, options?: MarkerOptions): MarkedText {
  const marker = markerOf(options);
  const [before = "", inside, after, extra] = marked.split(marker, 4);
  if (extra !== undefined) {
    throw new SpanError(`found more than two ${quote(marker)} markers: ${ADVICE}`);
  }
  if (inside === undefined) return { text: marked };
  const start = before.length;
  const end = after === undefined ? start : start + inside.length;
  return { text: before + inside + (after ?? ""), span: { start, end } };
}

/**
 * Marks a span in its text, so that `parseMarkers` gives both back.
 *
 * @throws {SpanError} If the span is out of range, or the text could be mistaken for a marker.
 */
export function formatMarkers({ text, span }: MarkedText, options?: MarkerOptions): string {
  const marker = markerOf(options);
  if (
    span &&
    !(isWhole(span.start, 0) && isWhole(span.end, span.start) && span.end <= text.length)
  ) {
    throw new SpanError(
      `cannot mark ${span.start}..${span.end}: expected a span within 0..${text.length}`,
    );
  }
  const cuts = span ? [...new Set([span.start, span.end])] : [];
  const parts = [0, ...cuts].map((start, index) => text.slice(start, cuts[index]));
  const marked = parts.join(marker);
  // Splitting again also catches a marker of several characters that text beside it completes.
  if (marked.split(marker, 4).some((part, index) => part !== parts[index])) {
    throw new SpanError(`the text would be mistaken for the marker ${quote(marker)}: ${ADVICE}`);
  }
  return marked;
}

const ADVICE = "choose a `marker` that the text does not hold";

function markerOf({ marker = "^" }: MarkerOptions = {}): string {
  if (marker === "") throw new SpanError("the marker is empty: it needs at least one character");
  return marker;
}
