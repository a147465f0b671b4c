import type { CommentSyntax, StringSyntax, TextSpan } from "./types.js";

/** {@link SyntaxOptions} with the defaults filled in and checked. */
export interface Syntax {
  /** The closing bracket of each opening one. */
  readonly closerOf: ReadonlyMap<string, string>;
  /** Longest opener first, so that `"""` wins over `"`. */
  readonly delimited: readonly Delimited[];
  /** In order. */
  readonly skip: readonly TextSpan[];
}

/** A kind of string or comment. */
export type Delimited = ({ kind: "string" } & StringSyntax) | ({ kind: "comment" } & CommentSyntax);

/** A piece of code. White space and closed comments give none. */
export interface Token extends TextSpan {
  readonly kind:
    "open" | "close" | "word" | "literal" | "symbol" | "unclosed-string" | "unclosed-comment";
  /** Its text. Empty for a literal, and the missing closer for something unclosed. */
  readonly text: string;
  /** The length of the white space before it, if it is the first token of its line. */
  readonly indent: number | undefined;
}

/** A string that waits for the end of the code inside it. */
interface Interpolation {
  readonly string: StringSyntax;
  readonly start: number;
  readonly opener: string;
  depth: number;
}

/** Splits text into tokens in one pass, passing over strings and comments. */
export function* tokenize(text: string, { closerOf, delimited, skip }: Syntax): Generator<Token> {
  const closers = new Set(closerOf.values());
  const starts = new Set(delimited.map(({ open }) => open.charAt(0)));
  const word = /[\w$\u00aa-\u2027\u202a-\u2fff\u3001-\ufefe\uff00-\uffff]/;
  const interpolations: Interpolation[] = [];
  let offset = text.startsWith("\ufeff") ? 1 : 0;
  let lineStart: number | undefined = offset;
  let nextSkip = 0;
  // After an unclosed quote, the rest of its line is read as code without strings, so that the
  // brackets it swallowed still count.
  let plainUntil = 0;

  function take(kind: Token["kind"], start: number, end: number, value: string): Token {
    const indent = lineStart === undefined ? undefined : Math.max(0, start - lineStart);
    lineStart = undefined;
    return { kind, start, end, text: value, indent };
  }

  function* readString(string: StringSyntax, start: number, from: number): Generator<Token> {
    const { stop, end } = scanString(text, from, string);
    const begin = offset;
    if (stop === "unclosed") {
      yield take("unclosed-string", start, start + string.open.length, string.close ?? string.open);
      plainUntil = end;
      offset = string.multiline ? end : from;
      return;
    }
    offset = end;
    yield take("literal", begin, end, "");
    if (stop === "code") {
      const opener = text.charAt(end - 1);
      interpolations.push({ string, start, opener, depth: 1 });
      yield take("open", end - 1, end, opener);
    }
  }

  const isWordAt = (at: number): boolean => {
    const char = text.charAt(at);
    return word.test(char) && !starts.has(char) && !closerOf.has(char) && !closers.has(char);
  };

  while (offset < text.length) {
    const start = offset;
    const char = text.charAt(start);
    const skipped = skip[nextSkip];
    const found =
      starts.has(char) && start >= plainUntil
        ? delimited.find(({ open }) => text.startsWith(open, start))
        : undefined;

    if (skipped && skipped.start <= start) {
      nextSkip++;
      if (skipped.end <= start) continue;
      offset = Math.min(skipped.end, text.length);
      yield take("literal", start, offset, "");
    } else if (found?.kind === "string") {
      yield* readString(found, start, start + found.open.length);
    } else if (found) {
      const end = scanComment(text, start + found.open.length, found);
      offset = end ?? text.length;
      if (end === undefined) {
        yield take("unclosed-comment", start, start + found.open.length, found.close ?? "");
      }
    } else if (/\s/.test(char)) {
      offset++;
      if (isLineEnd(char)) lineStart = offset;
    } else if (closerOf.has(char) || closers.has(char)) {
      yield take(closerOf.has(char) ? "open" : "close", start, ++offset, char);
      const inner = interpolations.at(-1);
      if (char === inner?.opener) inner.depth++;
      if (inner && char === closerOf.get(inner.opener) && --inner.depth === 0) {
        interpolations.pop();
        yield* readString(inner.string, inner.start, offset);
      }
    } else if (word.test(char)) {
      do offset++;
      while (isWordAt(offset));
      yield take("word", start, offset, text.slice(start, offset));
    } else {
      yield take("symbol", start, ++offset, char);
    }
  }
}

function isLineEnd(char: string): boolean {
  return char === "\n" || char === "\r";
}

/** Finds where a run of a string's text stops, and why. */
function scanString(
  text: string,
  from: number,
  { open, close = open, escape = "\\", multiline, interpolation }: StringSyntax,
): { stop: "closed" | "code" | "unclosed"; end: number } {
  for (let at = from; at < text.length; at++) {
    // Where the quote is its own escape, as in SQL, it only escapes another quote.
    if (escape && text.startsWith(escape === close ? close + close : escape, at)) {
      at += escape.length;
      if (text.startsWith("\r\n", at)) at++;
    } else if (text.startsWith(close, at)) {
      return { stop: "closed", end: at + close.length };
    } else if (interpolation && text.startsWith(interpolation, at)) {
      return { stop: "code", end: at + interpolation.length };
    } else if (!multiline && isLineEnd(text.charAt(at))) {
      return { stop: "unclosed", end: at };
    }
  }
  return { stop: "unclosed", end: text.length };
}

/** The end of a comment, or `undefined` if it is never closed. */
function scanComment(
  text: string,
  from: number,
  { open, close, nested }: CommentSyntax,
): number | undefined {
  let at = from;
  if (close === undefined) {
    while (at < text.length && !isLineEnd(text.charAt(at))) at++;
    return at;
  }
  for (let depth = 1; at < text.length;) {
    if (text.startsWith(close, at)) {
      at += close.length;
      if (--depth === 0) return at;
    } else if (nested && text.startsWith(open, at)) {
      at += open.length;
      depth++;
    } else {
      at++;
    }
  }
  return undefined;
}
