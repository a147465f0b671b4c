import type { PlaceLike, Span } from "@x/span";
import { splitsPair } from "../text/boundaries.js";
import { placeIn } from "../places/place-in.js";
import { resolvePlace } from "./resolve-place.js";
import type { Source } from "../source/source.js";

/**
 * The first and last lines that a span covers. A span that ends just after a line break does not
 * cover the next line, and an empty span covers the line that it is on.
 */
export function linesOf(
  place: PlaceLike,
  source: Source,
): { readonly first: number; readonly last: number } {
  const { start, end } = resolvePlace(placeIn(source, place), source).span;
  return { first: source.lineAt(start), last: source.lineAt(Math.max(start, end - 1)) };
}

/** A span of UTF-8 bytes as a span of the text: in order, clamped, and widened to whole characters. */
export function fromByteSpan(bytes: Span, source: Source): Span {
  const [first, last] =
    bytes.end < bytes.start ? [bytes.end, bytes.start] : [bytes.start, bytes.end];
  const start = source.fromByteOffset(first);
  if (first === last || Number.isNaN(last)) return { start, end: start };
  const end = source.fromByteOffset(last);
  if (end === source.text.length || source.toByteOffset(end) >= last) return { start, end };
  return { start, end: splitsPair(source.text, end + 1) ? end + 2 : end + 1 };
}
