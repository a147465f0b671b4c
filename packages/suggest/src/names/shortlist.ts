import type { Query } from "./query.js";

/** Two positions either side of position 0, in a word that rotates. */
const NEARBY = 0xc0000007 | 0;

/**
 * The indexes of the names that may be within reach of the query. This is the hot loop, so it
 * reads the names as they are and allocates nothing for those that it turns down.
 *
 * After a test of the length it takes the bag distance, bit-parallel: each character of a name
 * claims one unclaimed position of the query that holds the same letter, and too many characters
 * without one end the attempt. That never exceeds the edit distance, and ignores word order.
 * A name that starts unlike any word of the query is no reordering, so it may claim only nearby.
 */
export function shortlist(
  { folded, words, reach, narrowReach, name }: Query,
  names: readonly string[],
): number[] {
  const { length } = folded;
  const positions = new Int32Array(128);
  folded.forEach((point, at) => {
    if (point > 127) return;
    positions[point] = (positions[point] ?? 0) | (1 << at);
    if (point >= 97 && point <= 122) positions[point - 32] = positions[point] ?? 0;
  });
  // Beyond 32 characters positions share bits, so none can be claimed.
  const claimable = length > 32 ? 0 : -1;
  const [first = 0] = folded;
  // A bit for each letter that can start a reordering.
  const initials = words.reduce((bits, word) => bits | (1 << word.charCodeAt(0)), 1 << first);
  // Outside ASCII, a character may take several units, or fold to several code points.
  const isAscii = !/[^\0-\x7f]/.test(name);
  const shortest = isAscii ? length : Math.floor(length / 3);
  // There is room for a separator between the words.
  const longest = isAscii
    ? Math.max(name.length, length + words.length - 1)
    : 3 * (name.length + reach);

  const found: number[] = [];
  next: for (let index = 0; index < names.length; index++) {
    const candidate = names[index] ?? "";
    const size = candidate.length;
    if (((size - shortest + reach) | (longest + reach - size)) < 0) continue;
    const lead = candidate.charCodeAt(0);
    const edits = mayBe(lead, first) ? reach : narrowReach;
    if (((size - shortest + edits) | (longest + edits - size)) < 0) continue;
    const isLetter = ((lead | 32) - 97) >>> 0 < 26;
    let allowed = isLetter && ((initials >> lead) & 1) === 0 ? NEARBY : -1;
    let unclaimed = -1;
    let strangers = 0;
    let separators = 0;
    for (let at = 0; at < size; at++) {
      const unit = candidate.charCodeAt(at);
      if (unit > 127) {
        // Only folding can tell what this character is.
        found.push(index);
        continue next;
      }
      if (isSeparator(unit)) {
        separators++;
        continue;
      }
      const free = (positions[unit] ?? 0) & unclaimed & allowed;
      allowed = (allowed << 1) | (allowed >>> 31);
      unclaimed ^= free & -free & claimable;
      // Adds one where `free` is zero, without a branch that the processor cannot predict.
      strangers += Math.clz32(free) >> 5;
      if (strangers > edits) continue next;
    }
    if (size - separators - strangers >= length - edits) found.push(index);
  }
  return found;
}

/** The indexes of the names that may share their first or last two letters with the query. */
export function shortlistAffixes({ folded, reach }: Query, names: readonly string[]): number[] {
  const found: number[] = [];
  if (reach === 0) return found;
  const { length } = folded;
  const [first = 0, second = 0] = folded;
  const [penultimate = 0, last = 0] = folded.slice(-2);
  for (let index = 0; index < names.length; index++) {
    const name = names[index] ?? "";
    const size = name.length;
    if (((2 * size - length) | (3 * length - size)) < 0) continue;
    if (
      (mayBe(name.charCodeAt(0), first) && mayBe(name.charCodeAt(1), second)) ||
      (mayBe(name.charCodeAt(size - 1), last) && mayBe(name.charCodeAt(size - 2), penultimate))
    ) {
      found.push(index);
    }
  }
  return found;
}

/** Whether a unit may fold to `point`, or hides what does. */
function mayBe(unit: number, point: number): boolean {
  return (unit | 32) === (point | 32) || unit > 127 || isSeparator(unit);
}

function isSeparator(unit: number): boolean {
  return unit === 95 || unit === 45 || unit === 32;
}
