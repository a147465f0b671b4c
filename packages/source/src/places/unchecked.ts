import type { PartialPosition, PartialRange, PlaceLike } from "@x/span";
import { fieldsOf, isObject, readOffsets, type Fields } from "@x/span/internal";
import { ownPlace, readRange } from "./own-place.js";
import type { Place } from "./place.js";
import { roughLine } from "./rough-line.js";

/**
 * The place of a value where there is no text to check it against: what its shape usually means,
 * or else its line. It never throws.
 */
export function placeAtItsWord(placeLike: PlaceLike): Place {
  try {
    const value = fieldsOf(placeLike);
    const own = ownPlace(value);
    if (own) return own;
    const offsets = readOffsets(value);
    if (offsets) return { span: { start: offsets.start, end: offsets.end } };
    const range = usualRange(value);
    if (range) return { range };
    const line = readRange({ line: value.line, character: value.character })?.start.line;
    return line ? roughLine(line) : {};
  } catch {
    // One of its getters throws.
    return {};
  }
}

/** The range of a node that has lines and columns alone, as ESTree's `loc` or as our own `Range`. */
export function usualRange(value: Fields): PartialRange | undefined {
  const [at, firstColumn] = rangeHolder(value) ?? [];
  const range = at && readRange(at);
  if (!range || firstColumn === 1) return range;
  const shifted = ({ line, column }: PartialPosition): PartialPosition =>
    column === undefined ? { line } : { line, column: column + 1 };
  return { start: shifted(range.start), ...(range.end && { end: shifted(range.end) }) };
}

/** Where such a node has its range, and the number of its first column. */
export function rangeHolder(value: Fields): readonly [at: Fields, firstColumn: 0 | 1] | undefined {
  const { type, loc, range } = value;
  const isEstree = typeof type === "string" && /^[A-Z]/.test(type) && isObject(loc);
  const at = fieldsOf(isEstree ? loc : (range ?? value));
  if (!isObject(at.start) || !readRange(at)) return undefined;
  // A bare `loc` shows that it is acorn's by a method, and that it is not ours by its `source`.
  if (isEstree || typeof at.start.offset === "function") return [at, 0];
  return "source" in at ? undefined : [at, 1];
}
