import { align } from "./align.js";
import { intern } from "./intern.js";
import type { Region, Side } from "./myers.js";
import { isWord, type Pieces } from "./pieces.js";
import { slideChanges } from "./slide.js";

/** How many insertions and deletions one search may try. Time grows in proportion. */
const MAX_COST = 256;

/** The runs of pieces that differ between two texts, in order, with equal pieces between them. */
export function findChanges(a: Pieces, b: Pieces, maxCost = MAX_COST): Region[] {
  return slideChanges(a, b, findGaps(a, b, maxCost));
}

/**
 * As `findChanges`, but it matches words first, and blanks and punctuation only between them. In a
 * single search two spaces would count for as much as a word and its space, and might displace it.
 */
export function findWordChanges(a: Pieces, b: Pieces, maxCost: number): Region[] {
  const changes: Region[] = [];
  for (const wide of findGaps(a, b, maxCost, isWord)) {
    const gap = trimEqualEnds(a, b, wide);
    const { aStart, aEnd, bStart, bEnd } = gap;
    const pairs = (aEnd - aStart) * (bEnd - bStart);
    if (pairs <= 1) {
      if (aStart < aEnd || bStart < bEnd) changes.push(gap);
      continue;
    }
    for (const inner of findGaps(a.slice(aStart, aEnd), b.slice(bStart, bEnd), maxCost)) {
      changes.push({
        aStart: aStart + inner.aStart,
        aEnd: aStart + inner.aEnd,
        bStart: bStart + inner.bStart,
        bEnd: bStart + inner.bEnd,
      });
    }
  }
  return slideChanges(a, b, changes);
}

/** What lies between the pieces that match. With `mayMatch`, other pieces never do. */
function findGaps(
  a: Pieces,
  b: Pieces,
  maxCost: number,
  mayMatch?: (piece: string) => boolean,
): Region[] {
  const region = trimEqualEnds(a, b, { aStart: 0, aEnd: a.count, bStart: 0, bEnd: b.count });
  const ids = intern(a, b, region);

  // A piece that only one side has can never match, so the search need not see it.
  const shared = new Uint8Array(ids.a.length);
  for (let y = 0; y < ids.b.length; y++) {
    const id = ids.b[y] ?? -1;
    if (id >= 0 && (!mayMatch || mayMatch(b.text(region.bStart + y)))) shared[id] = 1;
  }
  const aSide = selectShared(ids.a, shared);
  const bSide = selectShared(ids.b, shared);
  align(aSide, bSide, shared.length, maxCost);
  return collectChanges(aSide, bSide, region);
}

function trimEqualEnds(a: Pieces, b: Pieces, { aStart, aEnd, bStart, bEnd }: Region): Region {
  while (aStart < aEnd && bStart < bEnd && a.text(aStart) === b.text(bStart)) {
    aStart++;
    bStart++;
  }
  while (aStart < aEnd && bStart < bEnd && a.text(aEnd - 1) === b.text(bEnd - 1)) {
    aEnd--;
    bEnd--;
  }
  return { aStart, aEnd, bStart, bEnd };
}

interface Selection extends Side {
  /** Where each selected piece was before the others were set aside. */
  readonly indices: Int32Array;
}

function selectShared(all: Int32Array, shared: Uint8Array): Selection {
  const ids = new Int32Array(all.length);
  const indices = new Int32Array(all.length);
  let count = 0;
  for (let index = 0; index < all.length; index++) {
    const id = all[index] ?? -1;
    if (id < 0 || !shared[id]) continue;
    ids[count] = id;
    indices[count++] = index;
  }
  return { ids: ids.subarray(0, count), indices, kept: new Uint8Array(count) };
}

/** The gaps between the kept pieces, which pair up in order. */
function collectChanges(a: Selection, b: Selection, region: Region): Region[] {
  const changes: Region[] = [];
  let { aStart, bStart } = region;
  const changeUpTo = (aEnd: number, bEnd: number): void => {
    if (aStart < aEnd || bStart < bEnd) changes.push({ aStart, aEnd, bStart, bEnd });
    aStart = aEnd + 1;
    bStart = bEnd + 1;
  };
  for (let x = 0, y = 0; x < a.kept.length; x++) {
    if (!a.kept[x]) continue;
    while (b.kept[y] === 0) y++;
    changeUpTo(region.aStart + (a.indices[x] ?? 0), region.bStart + (b.indices[y++] ?? 0));
  }
  changeUpTo(region.aEnd, region.bEnd);
  return changes;
}
