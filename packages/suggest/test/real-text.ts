import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tokenizer, tokTypes } from "acorn";

/** Some 6,000 lines of real JavaScript. */
export const realCode = readFileSync(createRequire(import.meta.url).resolve("acorn"), "utf8");

/** Its tokens, by a real lexer. */
export const realTokens = [...tokenizer(realCode, { ecmaVersion: "latest" })];

/** Its regular expressions, which the syntax hints cannot find alone. */
export const realRegExps = realTokens.filter(({ type }) => type === tokTypes.regexp);

/** Its distinct identifiers. */
export const realNames = [
  ...new Set(
    realTokens
      .filter(({ type }) => type === tokTypes.name)
      .map(({ start, end }) => realCode.slice(start, end)),
  ),
];
