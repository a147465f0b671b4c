import { countLeading } from "../numbers.js";
import type { Span } from "../types.js";
import { isLineBreak, type Code, type Line } from "./code.js";
import type { Match, Search } from "./match.js";
import { occurrences } from "./occurrences.js";
import { lineEndAt, reindent, type IndentPair } from "./reindent.js";

/** Runs of tokens whose texts equal those of the quotation's tokens, however they are spaced. */
export function* matchTokens(search: Search): Generator<Match, void> {
  const { tokens = [] } = search.file;
  const wanted = tokenTexts(search.quoted);
  const isWord = (search.quoted.tokens ?? []).map(
    (token) => !isLineBreak(search.quoted.text, token),
  );
  const lead = isWord.indexOf(true);
  const trail = wanted.length - 1 - isWord.lastIndexOf(true);
  if (lead < 0) return;
  for (const first of occurrences(tokenTexts(search.file), wanted)) {
    // The breaks at its ends must be there, but stay where they are.
    const [head, tail] = [tokens[first + lead], tokens[first + wanted.length - 1 - trail]];
    const span = { start: head?.start ?? 0, end: tail?.end ?? 0 };
    yield { ...span, newText: () => fitReplacement(search, span, first) };
  }
}

function lineIndexAt(lines: readonly Line[], offset: number): number {
  return countLeading(lines.length, (index) => (lines[index]?.end ?? Infinity) <= offset);
}

/** The indents of the first token's lines, and of the later lines that both break at one token. */
function indentPairs({ file, quoted }: Search, firstToken: number): IndentPair[] {
  const pairs: IndentPair[] = [];
  quoted.tokens?.forEach((token, index) => {
    const twin = file.tokens?.[firstToken + index];
    const own = quoted.lines[lineIndexAt(quoted.lines, token.start)];
    const other = twin && file.lines[lineIndexAt(file.lines, twin.start)];
    if (!own || !other || isLineBreak(quoted.text, token)) return;
    const beginsBoth =
      token.start === own.start + own.indent.length &&
      twin.start === other.start + other.indent.length;
    if (beginsBoth || pairs.length === 0) pairs.push({ quoted: own.indent, actual: other.indent });
  });
  return pairs;
}

/** A comment or a string of several lines is the same token whichever line ends it was saved with. */
function tokenTexts({ text, tokens = [] }: Code): string[] {
  return tokens.map(({ start, end }) => text.slice(start, end).replace(/\r\n?/g, "\n"));
}

/** The match has no white space around it, so the new text loses its own. */
function fitReplacement(
  search: Search,
  { start, end }: Span,
  firstToken: number,
): string | undefined {
  const { file, quoted, replacement } = search;
  const { lines } = file;
  const lineEnd = lineEndAt(lines, lineIndexAt(lines, start));
  const text = reindent(replacement.lines, {
    pairs: indentPairs(search, firstToken),
    file: lines,
    lineEnd,
  });
  if (text === undefined) return undefined;

  // If the new text ends in a line comment, the code after the match must not be joined to it.
  const codeFollows = file.text.slice(end, lines[lineIndexAt(lines, end)]?.end).trim() !== "";
  const endsLine = text.slice(text.trimEnd().length).includes(lineEnd);
  const addsLineEnd = codeFollows && endsLine && mayEndInComment(quoted, replacement);
  return text.trim() + (addsLineEnd ? lineEnd : "");
}

/** The quotation's last token had code after it in the file, so an equal one is no line comment. */
function mayEndInComment(quoted: Code, replacement: Code): boolean {
  return (
    replacement.text.trim() !== "" && tokenTexts(replacement).at(-1) !== tokenTexts(quoted).at(-1)
  );
}
