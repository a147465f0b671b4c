import { Composer, Lexer, Parser, type CST, type Document } from "yaml";
import { LimitError, MAX_DEPTH, MAX_ERRORS } from "./tree.js";

/** Each token costs some hundred bytes, and this many still fit in a heap of 1 GB. */
const MAX_TOKENS = 1_500_000;

type ErrorHandler = (place: unknown, code: string, message: string, isWarning?: boolean) => void;

/**
 * The library's documents for a text that starts at offset `shift` of its file, within our limits.
 * Throws a `LimitError` at once for too many tokens, and for deep nesting after the documents before.
 */
export function* composeYaml(text: string, shift: number): Generator<Document.Parsed> {
  checkSize(text, shift);
  // Its check for duplicate keys is quadratic, so the tree builder does that.
  const composer = new Composer({ uniqueKeys: false });
  try {
    for (const token of limitErrors(composer, parse(text, shift))) yield* composer.next(token);
  } catch (error) {
    yield* composer.end();
    throw error;
  }
  yield* composer.end(true, text.length);
}

/** Counting alone is several times quicker than parsing, and keeps nothing. */
function checkSize(text: string, shift: number): void {
  // Some tokens are only markers, but no character makes more than a few.
  if (text.length < MAX_TOKENS / 4) return;
  const lexemes = new Lexer().lex(text);
  for (let count = 0; !lexemes.next().done; count++) {
    if (count < MAX_TOKENS) continue;
    throw new LimitError({ start: shift, end: shift }, `more than ${MAX_TOKENS} tokens`);
  }
}

/** Drives the parser by hand, to stop before the nesting is deep enough to overflow the stack. */
function* parse(text: string, shift: number): Generator<CST.Token> {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    const start = parser.offset + shift;
    yield* parser.next(lexeme);
    // The stack also holds the document and the scalar that is being read.
    if (parser.stack.length > MAX_DEPTH + 2) throw new LimitError({ start, end: start + 1 });
  }
  yield* parser.end();
}

/** Keeps the composer from making an `Error`, with its costly stack, for every word of a bad file. */
function* limitErrors(composer: Composer, tokens: Iterable<CST.Token>): Generator<CST.Token> {
  let count = 0;
  // The library has no option for this. Should its private handler go, only the saving is lost.
  const internals = composer as unknown as { onError: ErrorHandler };
  const { onError } = internals;
  internals.onError = (place, code, message, isWarning) => {
    if (!isWarning && count++ < MAX_ERRORS) onError(place, code, message);
  };
  for (const token of tokens) {
    if (token.type === "document") count = 0;
    if (token.type !== "error" || count++ < MAX_ERRORS) yield token;
  }
}
