import { Lexer } from "yaml";
import { LimitError } from "./tree.js";

/** The library keeps every token, so a file without a limit could exhaust the heap. */
const MAX_TOKENS = 4_000_000;
/** The limit for a file that is so dense with collections that more would not fit in a heap of 1 GB. */
const MAX_DENSE_TOKENS = 1_500_000;
const MAX_BYTES = 680_000_000;

/** About how much of the heap a token takes, with the node that it starts. */
const BYTES = /* @__PURE__ */ new Map([
  ["---", 2500],
  ["...", 2500],
  ["[", 1200],
  ["{", 1200],
  [",", 800],
  ["-", 800],
  ["?", 800],
  [":", 800],
]);
const BYTES_OF_OTHERS = 80;

/** Throws a `LimitError` for too many tokens. Counting is much quicker than parsing, and keeps nothing. */
export function checkSize(text: string, start: number): void {
  // Some tokens are only markers, but no character makes more than a few.
  if (text.length < MAX_DENSE_TOKENS / 4) return;
  const tooMany = (limit: number): LimitError =>
    new LimitError({ start, end: start }, `more than ${limit} tokens`);
  let count = 0;
  let bytes = 0;
  for (const lexeme of new Lexer().lex(text)) {
    if (++count > MAX_TOKENS) throw tooMany(MAX_TOKENS);
    bytes += BYTES.get(lexeme) ?? BYTES_OF_OTHERS;
  }
  if (count > MAX_DENSE_TOKENS && bytes > MAX_BYTES) throw tooMany(MAX_DENSE_TOKENS);
}
