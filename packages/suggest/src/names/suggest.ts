import { rank } from "./rank.js";
import { shortlist, shortlistAffixes } from "./shortlist.js";
import type { KeyOption, ClosestOptions, Suggestion, SuggestOptions } from "./types.js";

/** The candidates that `name` may be a mistake for, best first. */
export function suggest<T extends string>(
  name: string,
  candidates: Iterable<T>,
  options?: SuggestOptions,
): Suggestion<T>[];
/** The candidates that `name` may be a mistake for, best first, named by `key`. */
export function suggest<T>(
  name: string,
  candidates: Iterable<T>,
  options: SuggestOptions & KeyOption<T>,
): Suggestion<T>[];
export function suggest<T>(
  name: string,
  candidates: Iterable<T>,
  options?: SuggestOptions & Partial<KeyOption<T>>,
): Suggestion<T>[] {
  return search(name, candidates, options);
}

/**
 * The candidate most likely meant by `name`, or `undefined` where nothing is plausibly meant.
 *
 * @example
 * closest("totl", ["total", "count"]); // "total"
 */
export function closest<T extends string>(
  name: string,
  candidates: Iterable<T>,
  options?: ClosestOptions,
): T | undefined;
/** The candidate most likely meant by `name`, with candidates named by `key`. */
export function closest<T>(
  name: string,
  candidates: Iterable<T>,
  options: ClosestOptions & KeyOption<T>,
): T | undefined;
export function closest<T>(
  name: string,
  candidates: Iterable<T>,
  options?: ClosestOptions & Partial<KeyOption<T>>,
): T | undefined {
  return search(name, candidates, options)[0]?.candidate;
}

/** {@link suggest} without the overloads, which make sure that only strings come without a key. */
export function search<T>(
  name: string,
  iterable: Iterable<T>,
  options?: SuggestOptions & Partial<KeyOption<T>>,
): Suggestion<T>[] {
  const candidates = Array.isArray(iterable) ? (iterable as T[]) : [...iterable];
  const names = namesOf(candidates, options?.key);
  return rank(name, { candidates, names, typos: shortlist, affixes: shortlistAffixes }, options);
}

/** The name of each candidate. Without a key, the candidates are strings. */
export function namesOf<T>(
  candidates: readonly T[],
  key?: (candidate: T) => string,
): readonly string[] {
  return key ? candidates.map((candidate) => key(candidate)) : (candidates as readonly string[]);
}
