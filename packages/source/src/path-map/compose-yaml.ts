import type { Span } from "@x/span";
import { Composer, CST, Lexer, Parser, type Document } from "yaml";
import { LimitError, MAX_DEPTH, MAX_ERRORS } from "./tree.js";
import { checkSize } from "./yaml-size.js";

/** What the library's documents do not keep. */
export interface Sidelines {
  readonly comments: Span[];
  /** The tags that the library gave no meaning. */
  droppedTags: Span[];
}

const ABOUT_TAG = /* @__PURE__ */ new Set(["TAG_RESOLVE_FAILED", "BAD_COLLECTION_TYPE"]);

type ErrorHandler = (place: unknown, code: string, message: string, isWarning?: boolean) => void;

/**
 * The library's documents for a text that starts at offset `shift` of its file, within our limits.
 * Throws a `LimitError` at once for too many tokens, and for deep nesting after the documents before.
 */
export function* composeYaml(
  text: string,
  shift: number,
  sidelines: Sidelines,
): Generator<Document.Parsed> {
  checkSize(text, shift);
  // Its check for duplicate keys is quadratic, so the tree builder does that.
  const composer = new Composer({ uniqueKeys: false });
  const onDroppedTag = ({ offset, source }: CST.SourceToken): void => {
    sidelines.droppedTags.push({ start: offset + shift, end: offset + shift + source.length });
  };
  try {
    for (const token of limitErrors(composer, parse(text, shift, sidelines), onDroppedTag))
      yield* composer.next(token);
  } catch (error) {
    yield* composer.end();
    throw error;
  }
  yield* composer.end(true, text.length);
}

/** Drives the parser by hand, to stop before the nesting is deep enough to overflow the stack. */
function* parse(text: string, shift: number, sidelines: Sidelines): Generator<CST.Token> {
  const parser = new Parser();
  let isScalar = false;
  for (const lexeme of new Lexer().lex(text)) {
    const start = parser.offset + shift;
    if (!isScalar && lexeme.startsWith("#"))
      sidelines.comments.push({ start, end: start + lexeme.trimEnd().length });
    // The library drops a lone `!`, as in `if: ! done`, without a warning.
    if (!isScalar && lexeme === "!") sidelines.droppedTags.push({ start, end: start + 1 });
    isScalar = lexeme === CST.SCALAR;
    yield* parser.next(lexeme);
    // The stack also holds the document and the scalar that is being read.
    if (parser.stack.length > MAX_DEPTH + 2) throw new LimitError({ start, end: start + 1 });
  }
  yield* parser.end();
}

/** Keeps the composer from making an `Error`, with its costly stack, for every word of a bad file. */
function* limitErrors(
  composer: Composer,
  tokens: Iterable<CST.Token>,
  onDroppedTag: (tag: CST.SourceToken) => void,
): Generator<CST.Token> {
  let count = 0;
  // The library has no option for this. A test fails should its private handler go.
  const internals = composer as unknown as { onError: ErrorHandler };
  const { onError } = internals;
  internals.onError = (place, code, message, isWarning) => {
    if (!isWarning && count++ < MAX_ERRORS) onError(place, code, message);
    if (isWarning && ABOUT_TAG.has(code)) onDroppedTag(place as CST.SourceToken);
  };
  for (const token of tokens) {
    if (token.type === "document") count = 0;
    if (token.type !== "error" || count++ < MAX_ERRORS) yield token;
  }
}
