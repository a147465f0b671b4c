import type { Span } from "@x/span";
import { countLeading } from "@x/span/internal";

/** A span of the outer text, and the offset at which it stands in the inner one. */
export interface Part extends Span {
  readonly at: number;
}

/** The inner offset at which a part ends. */
export function innerEndOf({ start, end, at }: Part): number {
  return at + end - start;
}

/** The outer offset of an inner one. Where two parts meet, it is the end of the earlier. */
export function beforeGap(parts: readonly Part[], offset: number): number {
  const passed = countLeading(
    parts.length - 1,
    (index) => innerEndOf(partAt(parts, index)) < offset,
  );
  return outerOffset(partAt(parts, passed), offset);
}

/** The outer offset of an inner one. Where two parts meet, it is the start of the later. */
export function afterGap(parts: readonly Part[], offset: number): number {
  const begun = countLeading(parts.length, (index) => partAt(parts, index).at <= offset);
  return outerOffset(partAt(parts, begun - 1), offset);
}

/** The outer span of an inner one. It takes in the gaps inside it, and none at its ends. */
export function outerSpan(parts: readonly Part[], { start, end }: Span): Span {
  const from = afterGap(parts, start);
  return { start: from, end: start === end ? from : beforeGap(parts, end) };
}

function partAt(parts: readonly Part[], index: number): Part {
  return parts[index] ?? { start: 0, end: 0, at: 0 };
}

function outerOffset({ start, at }: Part, offset: number): number {
  return start + offset - at;
}
