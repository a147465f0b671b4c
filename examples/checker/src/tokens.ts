import type { Source } from "@x/source";
import type { Span } from "@x/span";
import { tokenizer, tokTypes, type TokenType } from "acorn";
import { hideHashbang } from "./parse.js";

/** A token or a comment. */
export interface Token extends Span {
  readonly kind: "keyword" | "string" | "number" | "comment" | "regexp" | "other";
}

/** Acorn calls these names, because they are keywords only in some places. */
const CONTEXTUAL_KEYWORD = /^(?:let|async|await|yield|static|of)$/;

/** The tokens of a file in order, as far as it can be read. */
export function tokenize({ text }: Source): Token[] {
  const tokens: Token[] = [];
  const reader = tokenizer(hideHashbang(text), {
    ecmaVersion: "latest",
    onComment: (_isBlock, _text, start, end) => tokens.push({ start, end, kind: "comment" }),
  });
  try {
    for (const { type, start, end } of reader) {
      tokens.push({ start, end, kind: kindOf(type, text.slice(start, end)) });
    }
  } catch (error) {
    // The parser reports this one. What came before it is still of use.
    if (!(error instanceof SyntaxError)) throw error;
  }
  return tokens;
}

function kindOf(type: TokenType, text: string): Token["kind"] {
  if (type.keyword || (type === tokTypes.name && CONTEXTUAL_KEYWORD.test(text))) return "keyword";
  if (type === tokTypes.num) return "number";
  if (type === tokTypes.regexp) return "regexp";
  const isString =
    type === tokTypes.string || type === tokTypes.template || type === tokTypes.backQuote;
  return isString ? "string" : "other";
}
