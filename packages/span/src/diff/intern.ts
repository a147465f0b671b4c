import type { Region } from "./myers.js";
import type { Pieces } from "./pieces.js";

/** The pieces of a region as numbers, equal where their texts are equal. */
export interface Interned {
  /** The id of a piece is the index of the first one like it in `a`. */
  readonly a: Int32Array;
  /** -1 for a piece that `a` does not have. */
  readonly b: Int32Array;
}

/** Numbers the pieces of a region, so that the search compares integers. */
export function intern(a: Pieces, b: Pieces, { aStart, aEnd, bStart, bEnd }: Region): Interned {
  const firstIndex = new Map<string, number>();
  const aIds = new Int32Array(aEnd - aStart);
  for (let x = 0; x < aIds.length; x++) {
    const piece = a.text(aStart + x);
    const id = firstIndex.get(piece);
    if (id === undefined) firstIndex.set(piece, x);
    aIds[x] = id ?? x;
  }

  const bIds = new Int32Array(bEnd - bStart);
  // Most pieces follow the same piece on both sides, and comparing is cheaper than hashing.
  let guess = 0;
  for (let y = 0; y < bIds.length; y++) {
    const piece = b.text(bStart + y);
    const guessed = guess < aIds.length && a.text(aStart + guess) === piece;
    const x = guessed ? guess : (firstIndex.get(piece) ?? -1);
    bIds[y] = x < 0 ? -1 : (aIds[x] ?? -1);
    guess = x + 1;
  }
  return { a: aIds, b: bIds };
}
