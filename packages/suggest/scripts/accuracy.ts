// Measures first guesses and silence beside TypeScript's own spelling suggestions.
//
//   tsx scripts/accuracy.ts WORDS LIST...
//
// WORDS has one word a line. Each LIST has lines of `mistake||correction` (lintian) or
// `mistake->correction` (codespell). The first list and the words are reported in halves, since the
// weights were tuned on one of them; from each later list, mistakes in the first are left out.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import ts from "typescript";
import { closest } from "../src/index.js";

type Guesser = (name: string, candidates: string[]) => string | undefined;
type Pair = readonly [mistake: string, correction: string];

const UNRELATED_CANDIDATES = 200;
/** The most mistakes taken from a later list, since TypeScript needs milliseconds for each. */
const SAMPLE_SIZE = 5000;

// TypeScript exports this function but leaves it out of its declarations.
const { getSpellingSuggestion } = ts as unknown as {
  getSpellingSuggestion: (
    name: string,
    candidates: string[],
    key: (name: string) => string,
  ) => string | undefined;
};
const guessers: readonly Guesser[] = [
  closest,
  (name, candidates) => getSpellingSuggestion(name, candidates, (candidate) => candidate),
];

function readLines(path: string): string[] {
  return readFileSync(path, "utf8").split(/\r?\n/);
}

/** Leaves out comments, and entries that offer several corrections. */
function readPairs(path: string): Pair[] {
  return readLines(path).flatMap((line) => {
    const [mistake, correction] = line.split(/\|\||->/);
    return mistake && correction && !/^#|,/.test(line) ? [[mistake, correction] as const] : [];
  });
}

/** A repeatable stand-in for a random number. */
function hash(text: string): number {
  return createHash("sha256").update(text).digest().readUInt32BE();
}

function correctionsOf(pairs: readonly Pair[]): string[] {
  return [...new Set(pairs.map(([, correction]) => correction))];
}

function report<T>(
  title: string,
  cases: readonly T[],
  counts: (guess: Guesser, item: T) => boolean,
) {
  const [ours, theirs] = guessers.map((guess) => {
    const share = cases.filter((item) => counts(guess, item)).length / cases.length;
    return `${(100 * share).toFixed(2)}%`;
  });
  console.log(`  ${title} (${cases.length} cases): ${ours}, TypeScript ${theirs}`);
}

function reportFirstGuesses(title: string, pairs: readonly Pair[], candidates: string[]) {
  report(title, pairs, (guess, [mistake, correction]) => guess(mistake, candidates) === correction);
}

function reportUnrelated(title: string, words: readonly string[], corrections: readonly string[]) {
  const size = Math.min(UNRELATED_CANDIDATES, corrections.length - 1);
  report(title, words, (guess, word) => {
    const candidates = new Set<string>();
    // Seeded by the word, so that both guessers get the same draw.
    for (let state = hash(`draw ${word}`); candidates.size < size;) {
      state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
      const candidate = corrections[Math.floor((state / 2 ** 32) * corrections.length)] ?? word;
      if (candidate !== word) candidates.add(candidate);
    }
    return guess(word, [...candidates]) !== undefined;
  });
}

const [wordsPath, firstPath, ...otherPaths] = process.argv.slice(2);
if (wordsPath === undefined || firstPath === undefined) {
  console.error("usage: tsx scripts/accuracy.ts WORDS LIST...");
  process.exit(2);
}
const words = readLines(wordsPath).filter((word) => /^[a-z]+$/.test(word));
const wordsHalf = (side: number) => words.filter((word) => hash(word) % 2 === side);
const first = readPairs(firstPath);
const seen = new Set(first.map(([mistake]) => mistake));

for (const path of [firstPath, ...otherPaths]) {
  const pairs = readPairs(path);
  const candidates = correctionsOf(pairs);
  console.log(`${path}: ${candidates.length} candidates`);
  if (path === firstPath) {
    // Split by correction, so that no word has its mistakes in both halves.
    const half = (side: number) => pairs.filter(([, correction]) => hash(correction) % 2 === side);
    reportFirstGuesses("right, tuning half", half(0), candidates);
    reportUnrelated("guesses at an unrelated word, tuning half", wordsHalf(0), candidates);
    reportFirstGuesses("right, held-out half", half(1), candidates);
  } else {
    const unseen = pairs
      .filter(([mistake]) => !seen.has(mistake))
      .sort(([a], [b]) => hash(a) - hash(b))
      .slice(0, SAMPLE_SIZE);
    reportFirstGuesses("right, mistakes not in the first list", unseen, candidates);
  }
  reportUnrelated("guesses at an unrelated word, held-out half", wordsHalf(1), candidates);
}
