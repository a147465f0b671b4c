/**
 * The inside of a character class for what JSON lets through but a terminal or a log acts on: DEL,
 * C1 controls, line separators, and the marks that change the direction of text.
 */
export const HIDDEN_CONTROLS: string =
  "\\x7f-\\x9f\\u061c\\u200e\\u200f\\u2028-\\u202e\\u2066-\\u2069";
