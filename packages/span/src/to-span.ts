import { fieldsOf } from "./fields.js";
import type { SpanLike } from "./place-like.js";
import { readOffsets } from "./read-offsets.js";
import type { Span } from "./types.js";

/**
 * The offsets of a span or a node, as a fresh object that keeps no node alive. It never throws: a
 * node that was built rather than parsed gives `NaN` at both ends, which no edit accepts. So does
 * one whose offsets mean nothing without the text. `Source.label` has the text, and checks them.
 */
export function toSpan(spanLike: SpanLike): Span {
  try {
    const { start = NaN, end = NaN } = readOffsets(fieldsOf(spanLike)) ?? {};
    return { start, end };
  } catch {
    // One of its getters throws.
    return { start: NaN, end: NaN };
  }
}
