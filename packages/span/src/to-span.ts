import type { SpanLike } from "./place-like.js";
import { readPlace } from "./read-place.js";
import type { Span } from "./types.js";

/**
 * The offsets of a span or a node, as a fresh object that keeps no node alive. It never throws: a
 * node that was built rather than parsed gives `NaN` at both ends, which no edit accepts. The
 * offsets are the parser's own; `Source.label` also allows for a byte order mark that it skipped.
 */
export function toSpan(spanLike: SpanLike): Span {
  return readPlace(spanLike).span ?? { start: NaN, end: NaN };
}
