import type { Edit } from "./types.js";

/** Below this a comparator is as quick. */
const FEWEST_PACKED = 64;
/** Up to this, a 30-bit start and an index fit the 53 bits of a double. */
const MOST_PACKED = 2 ** 23;

/**
 * A copy in the order of application: by start, then by end. So insertions at one place keep their
 * order, and come before a replacement that starts there. It checks nothing.
 */
export function sortEdits<T extends Edit>(edits: readonly T[]): T[] {
  const isPacked = edits.length >= FEWEST_PACKED && edits.length <= MOST_PACKED;
  // This sort has the last word. After the packed one it takes about linear time.
  return (isPacked ? sortByStart(edits) : edits.slice()).sort(
    (a, b) => a.start - b.start || a.end - b.end,
  );
}

/** A stable sort with no comparator to call: each start is packed with its index into one number. */
function sortByStart<T extends Edit>(edits: readonly T[]): T[] {
  const keys = new Float64Array(edits.length);
  edits.forEach(({ start }, index) => (keys[index] = (start & 0x3fffffff) * MOST_PACKED + index));
  keys.sort();
  return edits.map((edit, index) => edits[(keys[index] ?? 0) & (MOST_PACKED - 1)] ?? edit);
}
