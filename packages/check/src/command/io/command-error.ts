import { didYouMean } from "@x/suggest";

/** Bad usage or a bad report: one message, and exit code 2. */
export class CommandError extends Error {
  override readonly name = "CommandError";
}

/** `; did you mean ...?`, or nothing. */
export function guess(word: string, candidates: readonly string[]): string {
  const hint = didYouMean(word, candidates);
  return hint === undefined ? "" : `; ${hint}`;
}
