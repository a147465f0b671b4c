import type { Severity } from "@x/diag";

/** The words for severities that tools write in plain text. */
const WORDS = new Map<string, Severity>([
  ["fatal error", "fatal"],
  ["fatal", "fatal"],
  ["internal compiler error", "fatal"],
  ["error", "error"],
  ["critical", "error"],
  ["sorry, unimplemented", "error"],
  ["warning", "warning"],
  ["warn", "warning"],
  ["info", "info"],
  ["information", "info"],
  ["notice", "info"],
  ["note", "info"],
  ["remark", "info"],
  ["message", "info"],
  ["convention", "info"],
  ["refactor", "info"],
  ["advice", "hint"],
  ["style", "hint"],
  ["hint", "hint"],
  ["help", "hint"],
  ["suggestion", "hint"],
]);

/** What only a field of its own shows to be a severity. */
const SIGNS = new Map<string, Severity>([
  ...["e", "err", "×", "✖", "✘", "x"].map((sign) => [sign, "error"] as const),
  ...["w", "⚠", "‼", "!", "▲"].map((sign) => [sign, "warning"] as const),
  ["f", "fatal"],
  ...["c", "r", "i", "n", "ℹ", "☞", ">"].map((sign) => [sign, "info"] as const),
]);

/** A pattern for any of the words. */
export const LEVEL: string = /* @__PURE__ */ [...WORDS.keys()].join("|");

/** The severity for a tool's word or sign, if it is one that we know. */
export function severityOfLevel(level: string | undefined): Severity | undefined {
  const word = level?.toLowerCase() ?? "";
  return WORDS.get(word) ?? SIGNS.get(word);
}
