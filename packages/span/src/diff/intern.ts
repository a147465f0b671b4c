import type { Region } from "./myers.js";
import type { Pieces } from "./pieces.js";

/** The pieces of a region as numbers, equal where their texts are equal. */
export interface Interned {
  /** The id of a piece is the index of the first one like it in `a`. */
  readonly a: Int32Array;
  /** -1 for a piece that `a` does not have. */
  readonly b: Int32Array;
}

/**
 * Numbers the pieces of a region, so that the search compares integers. It uses a hash table with
 * linear probing in a typed array, since a `Map` would keep a string alive for every line.
 */
export function intern(a: Pieces, b: Pieces, { aStart, aEnd, bStart, bEnd }: Region): Interned {
  const aIds = new Int32Array(aEnd - aStart);
  const bIds = new Int32Array(bEnd - bStart);
  // A slot is two cells: a hash, and an id plus 1. At least a third of the slots stay empty.
  const table = new Int32Array(2 * 2 ** (32 - Math.clz32(aIds.length * 1.5)));
  const mask = table.length - 2;
  // The ids do not depend on the seed. It only keeps a crafted text from colliding on every run.
  const seed = (Math.random() * 2 ** 30) | 0;

  /** The slot that holds a piece, or else the empty one where it belongs. */
  function findSlot(pieces: Pieces, index: number): number {
    const hash = pieces.hash(index, seed);
    for (let slot = hash & mask; ; slot = (slot + 2) & mask) {
      const id = (table[slot + 1] ?? 0) - 1;
      if (id < 0) table[slot] = hash;
      if (id < 0 || (table[slot] === hash && a.text(aStart + id) === pieces.text(index)))
        return slot;
    }
  }

  for (let x = 0; x < aIds.length; x++) {
    aIds[x] = (table[findSlot(a, aStart + x) + 1] ||= x + 1) - 1;
  }
  // Most pieces follow the same piece on both sides, and comparing is cheaper than hashing.
  for (let y = 0, guess = 0; y < bIds.length; y++) {
    if (guess < aIds.length && a.text(aStart + guess) === b.text(bStart + y)) {
      bIds[y] = aIds[guess++] ?? -1;
    } else {
      guess = table[findSlot(b, bStart + y) + 1] ?? 0;
      bIds[y] = guess - 1;
    }
  }
  return { a: aIds, b: bIds };
}
