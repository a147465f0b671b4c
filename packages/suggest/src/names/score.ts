import { diagonalDistance } from "../distance/diagonal.js";
import { PLAUSIBLE, type Query } from "./query.js";
import { fold, wordsOf } from "./spelling.js";
import { typoCost } from "./typo-cost.js";

/** The same words in another order cost about as much as one slip. */
const REORDERED = 0.8;
/** The cost that is just plausible: this much, and a little more for each letter of either name. */
const BASE_ALLOWANCE = 0.92;
const LETTER_ALLOWANCE = 0.1;

/** Scores a candidate as a misspelling or reordering of the query. Undefined if it is neither. */
export function scoreTypo(query: Query, name: string): number | undefined {
  const { folded, words } = query;
  const meant = fold(name);
  const reach = meant[0] === folded[0] ? query.reach : query.narrowReach;
  const edits = diagonalDistance(folded, meant, true, reach);
  let cost = edits > reach ? Infinity : typoCost(folded, meant);
  if (cost > REORDERED && reach > 0 && words.length > 1 && meant.length === folded.length) {
    if (wordsOf(name).sort().join() === [...words].sort().join()) cost = REORDERED;
  }
  if (cost === Infinity) return undefined;
  const allowance = BASE_ALLOWANCE + LETTER_ALLOWANCE * (folded.length + meant.length);
  // However unlikely its kind, one slip does not hide a name of six letters.
  const least = edits === 1 && meant.length > 5 ? PLAUSIBLE : 0;
  return Math.max(least, 1 - ((1 - PLAUSIBLE) * cost) / allowance);
}

/**
 * Scores a candidate where the shorter name is all prefix and suffix of the longer: the query
 * abbreviates it (`len`, `length`), one is the first or last words of the other (`getUser`,
 * `getUserById`), or one has a run more in the middle (`readSync`, `readFileSync`). The shorter
 * must be at least half of the longer, which is what scores 0.75.
 */
export function scoreAffix({ folded, words }: Query, name: string): number | undefined {
  const meant = fold(name);
  const shared = Math.min(folded.length, meant.length);
  let prefix = 0;
  let suffix = 0;
  while (prefix < shared && folded[prefix] === meant[prefix]) prefix++;
  while (suffix < shared && folded.at(~suffix) === meant.at(~suffix)) suffix++;
  if (shared < 3 || prefix + suffix < shared) return undefined;

  const theirs = wordsOf(name);
  const [few, many] = theirs.length < words.length ? [theirs, words] : [words, theirs];
  const related =
    (prefix === folded.length && prefix < 6) ||
    (shared > 6 && Math.min(prefix, suffix) > 1 && Math.max(prefix, suffix) < shared) ||
    [0, many.length - few.length].some((from) => few.every((word, at) => word === many[from + at]));
  return related ? (1 + shared / Math.max(folded.length, meant.length)) / 2 : undefined;
}

/**
 * Scores a candidate whose stem is the query with one inner letter put back, and that goes on for a
 * letter or two: `prnt` for `printf` and `println`.
 */
export function scoreSlipInStem({ folded }: Query, name: string): number | undefined {
  const meant = fold(name);
  const extra = meant.length - folded.length - 1;
  if (folded.length < 4 || extra < 1 || extra > 2) return undefined;
  const gap = folded.findIndex((point, at) => point !== meant[at]);
  const isRestShifted = folded.every((point, at) => at < gap || point === meant[at + 1]);
  return gap >= 2 && gap < folded.length - 1 && isRestShifted ? PLAUSIBLE : undefined;
}
