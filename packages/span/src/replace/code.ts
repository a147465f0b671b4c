import type { SpanLike } from "../place-like.js";
import { firstLineStart, nextLineStart } from "../text.js";
import { toSpan } from "../to-span.js";
import type { Span } from "../types.js";

/**
 * Gives the tokens and the comments of a text, in any order, without the white space between them.
 * A line break that changes the meaning, as one after `return` does, is a token too.
 * It may throw on a text that it cannot read.
 */
export type Tokenizer = (text: string) => Iterable<SpanLike>;

/** A line, cut as `indent + content + trailing + lineEnd`. A blank line is all indent. */
export interface Line extends Span {
  readonly indent: string;
  readonly content: string;
  readonly trailing: string;
  readonly lineEnd: string;
  /** Whether it starts inside a string or a comment, where its indent is not mere layout. */
  readonly startsInToken: boolean;
  readonly endsInToken: boolean;
}

/** A text, with its tokens and its lines worked out when a rule first needs them. */
export class Code {
  readonly text: string;
  readonly #tokenize: Tokenizer | undefined;
  #tokens: readonly Span[] | "unreadable" | undefined;
  #lines: readonly Line[] | undefined;

  constructor(text: string, tokenize: Tokenizer | undefined) {
    this.text = text;
    this.#tokenize = tokenize;
  }

  /** Sorted. There are none without a tokenizer, and `undefined` means that it threw. */
  get tokens(): readonly Span[] | undefined {
    try {
      this.#tokens ??= Array.from(this.#tokenize?.(this.text) ?? [], (token) => toSpan(token))
        .filter(({ start, end }) => start < end)
        .sort((a, b) => a.start - b.start);
    } catch {
      // A quotation may well begin or end in the middle of a string.
      this.#tokens = "unreadable";
    }
    return this.#tokens === "unreadable" ? undefined : this.#tokens;
  }

  /** Without the BOM, and without an empty line after the last line end. */
  get lines(): readonly Line[] {
    return (this.#lines ??= cutLines(
      this.text,
      (this.tokens ?? []).filter((token) => !isLineBreak(this.text, token)),
    ));
  }
}

/** Whether a token is a line break of the code, and not all that a string holds. */
export function isLineBreak(text: string, { start, end }: Span): boolean {
  const isBreak = end - start <= 2 && /^(?:\r\n?|\n)$/.test(text.slice(start, end));
  return (
    isBreak &&
    !(/["'`}]/.test(text.charAt(start - 1)) && /^(?:["'`]|\$\{)/.test(text.slice(end, end + 2)))
  );
}

function cutLines(text: string, tokens: readonly Span[]): Line[] {
  const lines: Line[] = [];
  let token = 0;
  for (let start = firstLineStart(text); start < text.length;) {
    const end = Math.min(nextLineStart(text, start), text.length);
    const whole = text.slice(start, end);
    const lineEnd = /\r?\n$|\r$/.exec(whole.slice(-2))?.[0] ?? "";
    const body = whole.slice(0, whole.length - lineEnd.length);
    const content = body.trim();
    const indent = body.slice(0, body.length - body.trimStart().length);

    // Finds the first token that could hold the last unit of the line end.
    while ((tokens[token]?.end ?? Infinity) < end) token++;
    lines.push({
      start,
      end,
      indent,
      content,
      trailing: body.slice(indent.length + content.length),
      lineEnd,
      startsInToken: lines.at(-1)?.endsInToken ?? false,
      endsInToken: lineEnd !== "" && (tokens[token]?.start ?? Infinity) < end,
    });
    start = end;
  }
  return lines;
}
