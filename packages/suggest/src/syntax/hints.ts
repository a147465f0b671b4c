import { findBracketHints } from "./brackets.js";
import { findTerminatorHints } from "./terminators.js";
import { tokenize, type Delimited, type Syntax, type Token } from "./tokens.js";
import type { CommentSyntax, StringSyntax, SyntaxHint, SyntaxOptions } from "./types.js";

const BRACKETS = ["()", "[]", "{}"];
const COMMENTS: readonly CommentSyntax[] = [{ open: "//" }, { open: "/*", close: "*/" }];

/**
 * Likely causes of a syntax error, in the order of the text. They are guesses made without a
 * grammar, so ask for them after a parser has failed.
 */
export function findSyntaxHints(text: string, options: SyntaxOptions = {}): SyntaxHint[] {
  const { terminator, limit = 100 } = options;
  const syntax = toSyntax(options);
  // Reading the text again for each question keeps no token in memory.
  const tokens = (): Iterable<Token> => tokenize(text, syntax);

  const hints = first(limit, findUnclosed(tokens()));
  // Something that swallowed the rest of the text explains every bracket still open.
  const swallowed = hints.some(
    ({ kind, span }) =>
      kind === "unclosed-comment" ||
      syntax.delimited.some(
        (d) => d.kind === "string" && d.multiline && text.slice(span.start, span.end) === d.open,
      ),
  );
  const brackets = first(limit, findBracketHints(tokens, syntax.closerOf));
  const found = hints.concat(
    brackets.filter(({ kind }) => !swallowed || kind !== "unclosed-bracket"),
  );
  // Statements cannot be told apart until the brackets and strings are right.
  if (found.length === 0 && terminator !== undefined) {
    return first(limit, findTerminatorHints(tokens(), terminator));
  }
  return first(
    limit,
    found.sort((a, b) => a.span.start - b.span.start),
  );
}

function* findUnclosed(tokens: Iterable<Token>): Generator<SyntaxHint> {
  for (const { kind, start, end, text } of tokens) {
    if (kind !== "unclosed-string" && kind !== "unclosed-comment") continue;
    const message = `this ${kind === "unclosed-string" ? "string" : "comment"} is never closed`;
    yield { kind, message, span: { start, end }, expected: text };
  }
}

function first<T>(limit: number, items: Iterable<T>): T[] {
  const taken: T[] = [];
  for (const item of items) {
    if (taken.length >= limit) break;
    taken.push(item);
  }
  return taken;
}

function toSyntax(options: SyntaxOptions): Syntax {
  const {
    brackets = BRACKETS,
    strings = defaultStrings(brackets),
    comments = COMMENTS,
    terminator,
    skip = [],
  } = options;
  const closerOf = new Map<string, string>();
  for (const pair of brackets) {
    const [open, close] = [pair.charAt(0), pair.charAt(1)];
    if (pair.length !== 2 || open === close)
      refuse("a pair of brackets", pair, 'two different characters, such as "()"');
    closerOf.set(open, close);
  }
  const delimited: Delimited[] = [
    ...comments.map((comment) => ({ ...comment, kind: "comment" as const })),
    ...strings.map((string) => ({ ...string, kind: "string" as const })),
  ];
  for (const { kind, open, close } of delimited) {
    if (open === "" || close === "")
      refuse(`the delimiter of a ${kind}`, "", "at least one character");
  }
  for (const { interpolation } of strings) {
    if (interpolation !== undefined && !closerOf.has(interpolation.slice(-1))) {
      refuse("an interpolation", interpolation, "text that ends in an opening bracket");
    }
  }
  if (terminator !== undefined && terminator.length !== 1)
    refuse("the terminator", terminator, "one character");
  return {
    closerOf,
    delimited: delimited.sort((a, b) => b.open.length - a.open.length),
    skip: [...skip].filter(({ start, end }) => start < end).sort((a, b) => a.start - b.start),
  };
}

function defaultStrings(brackets: readonly string[]): StringSyntax[] {
  // Only a bracket can end the code inside a template.
  const interpolation = brackets.includes("{}") ? "${" : undefined;
  return [{ open: '"' }, { open: "'" }, { open: "`", multiline: true, interpolation }];
}

function refuse(what: string, value: string, wanted: string): never {
  throw new RangeError(`${what} must be ${wanted}, but is ${JSON.stringify(value)}`);
}
