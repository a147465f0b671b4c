import { diagonalDistance } from "../distance/diagonal.js";
import type { Query } from "./query.js";
import { fold, wordsOf } from "./spelling.js";
import { typoCost } from "./typo-cost.js";

/** The same words in another order cost about as much as one slip. */
const REORDERED = 0.8;

/** Scores a candidate as a misspelling or reordering of the query. Undefined if it is neither. */
export function scoreTypo({ folded, words, reach }: Query, name: string): number | undefined {
  const meant = fold(name);
  let cost =
    diagonalDistance(folded, meant, true, reach) > reach ? Infinity : typoCost(folded, meant);
  if (cost > REORDERED && reach > 0 && words.length > 1 && meant.length === folded.length) {
    if (wordsOf(name).sort().join() === [...words].sort().join()) cost = REORDERED;
  }
  if (cost === Infinity) return undefined;
  return Math.max(0, 1 - cost / Math.max(folded.length, meant.length));
}

/**
 * Scores a candidate that shares a prefix or suffix with the query: the query is the start of it
 * (`len`, `length`), or one is the first or last words of the other (`getUser`, `getUserById`).
 * The shared part must be at least half of the longer name, which is what scores 0.75.
 */
export function scoreAffix({ folded, words }: Query, name: string): number | undefined {
  const meant = fold(name);
  const shared = Math.min(folded.length, meant.length);
  const theirs = wordsOf(name);
  const [few, many] = theirs.length < words.length ? [theirs, words] : [words, theirs];
  const related =
    folded.every((point, at) => point === meant[at]) ||
    [0, many.length - few.length].some((from) => few.every((word, at) => word === many[from + at]));
  if (!related || few.join("").length < 3) return undefined;
  return (1 + shared / Math.max(folded.length, meant.length)) / 2;
}
