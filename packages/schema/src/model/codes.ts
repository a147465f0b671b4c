/** Every code that a finding of this package can have. */
export const CODES = [
  "syntax",
  "unknown-key",
  "misplaced-key",
  "missing-key",
  "conflicting-keys",
  "wrong-value",
  "invalid-value",
  "unknown-tag",
  "rounded-number",
] as const;

export type Code = (typeof CODES)[number];
