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

/** Keys that start like this are extensions, or were switched off on purpose. */
const DELIBERATE = /^(?:x-|[^\p{L}\s\u200b-\u200d\ufeff]*)/iu;
const fold = (name: string): string => name.toLowerCase().replace(/[-_\s\u200b-\u200d\ufeff]/g, "");
const digitsOf = (name: string): string => name.replace(/\D/g, "");

/**
 * The candidate that a word is very probably a slip for. Unlike `guess`, this is for a word that
 * may well be right, so it takes only another style of the same name, or a slip of one finger.
 */
export function nearMiss(word: string, candidates: readonly string[]): string | undefined {
  const folded = fold(word);
  const isNear = (candidate: string): boolean => {
    const meant = fold(candidate);
    if (candidate === word || Math.abs(meant.length - folded.length) > 1) return false;
    if (damerauLevenshtein(folded, meant, { maxDistance: 1 }) > 1) return false;
    if (DELIBERATE.exec(word)?.[0] !== DELIBERATE.exec(candidate)?.[0]) return false;
    if (digitsOf(word) !== digitsOf(candidate)) return false;
    return folded === meant || isSlip(folded, meant);
  };
  const near = candidates.filter(isNear);
  return near.length > 1 ? (closest(word, near) ?? near[0]) : near[0];
}

const lettersOf = (word: string): string => Array.from(word).sort().join("");

/** Among short words, another letter makes another word: `host` and `post`, `min` and `main`. */
function isSlip(word: string, meant: string): boolean {
  if (meant.length < 3) return false;
  const isSwap = lettersOf(word) === lettersOf(meant);
  const isDoubling = word.replace(/(.)\1/gu, "$1") === meant.replace(/(.)\1/gu, "$1");
  if (isSwap || isDoubling || meant.length > 5) return true;
  return word[0] === meant[0] && (meant.length > 3 || word.length === 2);
}

/** Whether a near miss is too odd a word to be another name, as a plural or a short rhyme may be. */
export function isUnmistakable(word: string, meant: string): boolean {
  const [ours, theirs] = [fold(word), fold(meant)];
  if (ours === theirs) return true;
  if (ours.startsWith(theirs) || theirs.startsWith(ours)) return false;
  if (ours.endsWith(theirs) || theirs.endsWith(ours)) return false;
  return ours.length !== theirs.length || lettersOf(ours) === lettersOf(theirs) || ours.length > 7;
}
