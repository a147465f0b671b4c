import { closest, damerauLevenshtein } from "@x/suggest";

/** The candidate that a word is a slip for. It is known to be wrong, so one edit is reason enough. */
export function guess(word: string, candidates: readonly string[]): string | undefined {
  const others = candidates.filter((candidate) => candidate !== word);
  // Of two letters, one may be missing, but with another in its place it is another word.
  const isLongEnough = (candidate: string): boolean =>
    candidate.length > 2 || (candidate.length === 2 && word.length !== 2);
  const isOneSlip = (candidate: string): boolean =>
    isLongEnough(candidate) && damerauLevenshtein(word, candidate, { maxDistance: 1 }) === 1;
  return closest(word, others) ?? others.find(isOneSlip);
}

/** The allowed string that a value is a slip for. */
export function guessValue(value: unknown, allowed: readonly unknown[]): string | undefined {
  if (typeof value !== "string") return undefined;
  const strings = allowed.filter((each) => typeof each === "string");
  // To YAML, curly quotes are part of the text.
  const unquoted = value.replace(/^[“‘]|[”’]$/g, "");
  return unquoted !== value && strings.includes(unquoted) ? unquoted : guess(unquoted, strings);
}
