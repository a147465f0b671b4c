import type { Token } from "./tokens.js";
import type { SyntaxHint } from "./types.js";

/** Starts something whose first line needs no terminator: a block, a directive or an attribute. */
const HEAD =
  /^(?:[#@]|if|else|for|foreach|while|do|switch|try|catch|finally|with|function|fn|class|struct|enum|interface|impl|namespace|template|where)$/;
/** Joins two operands, or must be followed by something. */
const CONNECTIVE =
  /^(?:and|or|not|in|of|is|as|instanceof|typeof|new|extends|implements|throws|where|from|const|let|var|export|import|default|async|await|static)$/;
/** Of those, the ones that carry on the line before. */
const CONTINUATION = /^(?:and|or|in|of|is|as|instanceof|extends|implements|throws|where|from)$/;
/** After these, a `{` starts a value or a list of names rather than a block. */
const BEFORE_VALUE = /^(?:[=(,[?|&]|return|const|let|var|import|export|default)$/;

/** What is known of the statement in progress at one depth of brackets. */
interface Level {
  /** Whether it holds statements, unlike an argument list or an object. */
  readonly isBlock: boolean;
  /** Whether the statement began with, or holds, something that needs no terminator. */
  isHead: boolean;
  /** Whether a comma or colon shows that its last item may go without a terminator. */
  isList: boolean;
}

/**
 * Guesses where a C-like statement lacks its terminator: a line of a block ends in a complete
 * operand, and what follows can only start another statement or end the block.
 */
export function* findTerminatorHints(
  tokens: Iterable<Token>,
  terminator: string,
): Generator<SyntaxHint> {
  const outer: Level[] = [];
  let level: Level = { isBlock: true, isHead: false, isList: false };
  let last: Token | undefined;
  let complete = false;

  const hintAt = (end: number): SyntaxHint => ({
    kind: "missing-terminator",
    message: `\`${terminator}\` is probably missing`,
    span: { start: end, end },
    expected: terminator,
  });

  for (const token of tokens) {
    const { kind, text } = token;
    const startsStatement = kind === "word" && !CONTINUATION.test(text);
    if (last && token.indent !== undefined && complete && level.isBlock) {
      if (startsStatement || (text === "}" && !level.isList)) {
        if (!level.isHead) yield hintAt(last.end);
        level.isHead = level.isList = false;
      }
    }

    if (kind === "open") {
      outer.push(level);
      const isBlock =
        text === "{" && last?.kind !== "literal" && !BEFORE_VALUE.test(last?.text ?? "");
      level = { isBlock, isHead: false, isList: false };
      complete = false;
    } else if (kind === "close") {
      complete = text !== "}";
      level = outer.pop() ?? level;
      if (!complete) level.isHead = level.isList = false;
    } else if (text === terminator) {
      complete = level.isHead = level.isList = false;
    } else {
      if (HEAD.test(text) && last?.text !== ".") level.isHead = true;
      if (text === "," || text === ":") level.isList = true;
      const isStep = (text === "+" || text === "-") && last?.text === text;
      complete = kind === "literal" || isStep || (kind === "word" && !CONNECTIVE.test(text));
    }
    last = token;
  }
  if (last && complete && level.isBlock && !level.isHead) yield hintAt(last.end);
}
