import type { Token } from "./tokens.js";
import type { SyntaxHint, TextSpan } from "./types.js";

interface Opener extends TextSpan {
  readonly text: string;
  readonly closer: string;
  /** The indentation of the statement that it belongs to. */
  readonly indent: number;
}

/**
 * Pairs up brackets and reports those left over. A plain stack would blame the outermost block for
 * any missing `}`, so two more clues are used: which kinds have too many openers or closers in the
 * text as a whole, and, only for those kinds, a closer that is not indented like its opener.
 */
export function* findBracketHints(
  tokens: () => Iterable<Token>,
  closerOf: ReadonlyMap<string, string>,
): Generator<SyntaxHint> {
  // Both are keyed by the closing bracket.
  const surplus = new Tally();
  const open = new Tally();
  for (const { kind, text } of tokens()) {
    if (kind === "open") surplus.add(closerOf.get(text) ?? "", 1);
    if (kind === "close") surplus.add(text, -1);
  }

  const stack: Opener[] = [];
  let indent = 0;

  const pop = (opener: Opener): void => {
    stack.pop();
    open.add(opener.closer, -1);
  };

  function* close(token: Token): Generator<SyntaxHint> {
    const { text } = token;
    for (let top = stack.at(-1); top && open.of(text) > 0; top = stack.at(-1)) {
      const offBy = (token.indent ?? top.indent) - top.indent;
      if (top.closer === text) {
        if (offBy > 0 && surplus.of(text) < 0) break;
        const closesOuter = offBy < 0 && surplus.of(text) > 0 && open.of(text) > 1;
        if (!closesOuter) {
          pop(top);
          // In `if (a &&\n    b) {`, the block belongs to the line of the `if`.
          indent = Math.min(indent, top.indent);
          return;
        }
      } else if (surplus.of(text) < 0) {
        break;
      }
      pop(top);
      surplus.add(top.closer, -1);
      yield unclosed(top);
    }

    const top = stack.at(-1);
    surplus.add(text, 1);
    if (top && top.closer !== text && surplus.of(top.closer) > 0) {
      pop(top);
      surplus.add(top.closer, -1);
      yield {
        kind: "mismatched-bracket",
        message: `expected \`${top.closer}\` to close \`${top.text}\`, found \`${text}\``,
        span: spanOf(token),
        opener: spanOf(top),
        expected: top.closer,
      };
    } else {
      yield {
        kind: "stray-bracket",
        message: `\`${text}\` has nothing to close`,
        span: spanOf(token),
      };
    }
  }

  for (const token of tokens()) {
    indent = token.indent ?? indent;
    if (token.kind === "close") yield* close(token);
    if (token.kind !== "open") continue;
    const closer = closerOf.get(token.text) ?? "";
    stack.push({ start: token.start, end: token.end, text: token.text, closer, indent });
    open.add(closer, 1);
  }
  for (const opener of stack) yield unclosed(opener);
}

function unclosed(opener: Opener): SyntaxHint {
  return {
    kind: "unclosed-bracket",
    message: `\`${opener.text}\` is never closed`,
    span: spanOf(opener),
    expected: opener.closer,
  };
}

function spanOf({ start, end }: TextSpan): TextSpan {
  return { start, end };
}

class Tally {
  readonly #counts = new Map<string, number>();

  of(key: string): number {
    return this.#counts.get(key) ?? 0;
  }

  add(key: string, amount: number): void {
    this.#counts.set(key, this.of(key) + amount);
  }
}
