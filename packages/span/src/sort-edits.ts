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
  const starts = new Float64Array(edits.length);
  const ends = new Float64Array(edits.length);
  edits.forEach(({ start, end }, index) => {
    starts[index] = start;
    ends[index] = end;
  });
  return orderOf(starts, ends).map((index) => edits[index] as T);
}

/**
 * The indexes of edits in that order. It takes their ends as two arrays because many edits lie
 * scattered in memory, where each visit to them costs more than the sort.
 */
export function orderOf(starts: Float64Array, ends: Float64Array): number[] {
  const { length } = starts;
  const order = new Array<number>(length);
  let isSettled = length >= FEWEST_PACKED && length <= MOST_PACKED;
  if (isSettled) {
    // Each start is packed with its index into one number, so this sort calls no comparator.
    const keys = new Float64Array(length);
    for (let index = 0; index < length; index++)
      keys[index] = ((starts[index] ?? 0) & 0x3fffffff) * MOST_PACKED + index;
    keys.sort();
    for (let rank = 0, previous = -Infinity; rank < length; rank++) {
      const index = (keys[rank] ?? 0) & (MOST_PACKED - 1);
      const start = starts[index] ?? 0;
      isSettled &&= start > previous;
      previous = start;
      order[rank] = index;
    }
  } else {
    for (let index = 0; index < length; index++) order[index] = index;
  }
  // After the packed sort, what it could not settle takes about linear time.
  return isSettled
    ? order
    : order.sort((a, b) => (starts[a] ?? 0) - (starts[b] ?? 0) || (ends[a] ?? 0) - (ends[b] ?? 0));
}
