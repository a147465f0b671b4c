import type { Edit } from "./types.js";

/** Below this a comparator is as quick. */
const FEWEST_PACKED = 64;
/** Up to this, a 30-bit start and an index fit the 53 bits of a double. */
const MOST_PACKED = 2 ** 23;

const inOrder = (a: Edit, b: Edit): number => a.start - b.start || a.end - b.end;

/**
 * A copy in the order of application: by start, then by end. So insertions at one place keep their
 * order, and come before a replacement that starts there. It checks nothing.
 */
export function sortEdits<T extends Edit>(edits: readonly T[]): T[] {
  if (edits.length < FEWEST_PACKED || edits.length > MOST_PACKED) return [...edits].sort(inOrder);

  // Each start is packed with its index into one number. Sorting those calls no comparator, and
  // does not visit the edits, which lie scattered in memory.
  const keys = new Float64Array(edits.length);
  let isSettled = true;
  edits.forEach(({ start }, index) => {
    const packed = start & 0x3fffffff;
    isSettled &&= packed === start;
    keys[index] = packed * MOST_PACKED + index;
  });
  keys.sort();
  let previous = -1;
  const sorted = edits.map((edit, rank) => {
    const key = keys[rank] ?? 0;
    const start = Math.floor(key / MOST_PACKED);
    isSettled &&= start !== previous;
    previous = start;
    return edits[key - start * MOST_PACKED] ?? edit;
  });
  // What the keys could not settle takes about linear time now.
  return isSettled ? sorted : sorted.sort(inOrder);
}
