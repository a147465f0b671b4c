import { readFileSync } from "node:fs";
import type { Edit, Span } from "@x/span";

/** Reads a file of an installed package. */
export function readInstalled(path: string): string {
  return readFileSync(new URL(`../node_modules/${path}`, import.meta.url), "utf8");
}

/** Real text from npm, read when asked for. */
export const texts = {
  lodash: () => readInstalled("lodash/lodash.js"),
  minified: () => readInstalled("lodash/lodash.min.js"),
  typescript: () => readInstalled("typescript-5.9/lib/typescript.js"),
  olderTypescript: () => readInstalled("typescript-5.8/lib/typescript.js"),
  japanese: () => readInstalled("typescript-5.9/lib/ja/diagnosticMessages.generated.json"),
};

/** Some lines of a text, as a string of their own. */
export function linesOf(text: string, from: number, count: number): string {
  return [...text.split("\n").slice(from, from + count), ""].join("\n");
}

/** Gives whole numbers below a limit, the same ones in every run (Marsaglia's xorshift32). */
export function createRandom(): (limit: number) => number {
  let state = 0x9e3779b9;
  return (limit) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % limit;
  };
}

export function shuffle<T>(items: readonly T[]): T[] {
  const random = createRandom();
  return items
    .map((item) => ({ item, rank: random(2 ** 32) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}

export interface Word extends Span {
  readonly text: string;
}

/** So many words, spread evenly from the start of a text to its end. */
export function pickWords(text: string, count: number): Word[] {
  const all = [...text.matchAll(/\b[A-Za-z]{3,30}\b/g)];
  if (all.length < count) throw new Error(`wanted ${count} words, but found ${all.length}`);
  const step = all.length / count;
  const wanted = new Set(Array.from({ length: count }, (_, at) => Math.floor((at + 0.5) * step)));
  return all
    .filter((_, at) => wanted.has(at))
    .map(({ 0: word, index }) => ({ start: index, end: index + word.length, text: word }));
}

/** So many edits in no order, each of which renames one word. */
export function pickEdits(text: string, count: number): Edit[] {
  return shuffle(pickWords(text, count)).map((word) => ({ ...word, text: `_${word.text}` }));
}

/** One text as people write and save it. A comment in their language leads every line of code. */
export function variantsOf(text: string): Record<string, string> {
  const commented = (words: string): string => text.replace(/^ *(?=\S)/gm, `$&/* ${words} */ `);
  return {
    spaces: text,
    CRLF: text.replaceAll("\n", "\r\n"),
    tabs: text.replace(/^ +/gm, (indent) => "\t".repeat(indent.length >> 1)),
    accents: commented("déjà vérifié"),
    Cyrillic: commented("копия значения"),
    CJK: commented("値をコピーする"),
  };
}
