import { countLeading } from "../numbers.js";
import type { Span } from "../types.js";
import type { Code } from "./code.js";
import type { Match, Search } from "./match.js";
import { occurrences } from "./occurrences.js";
import { lineEndAt, reindent } from "./reindent.js";

/** Runs of tokens whose texts equal those of the quotation's tokens, however they are spaced. */
export function* matchTokens(search: Search): Generator<Match, void> {
  const { tokens = [] } = search.file;
  const wanted = tokenTexts(search.quoted);
  if (wanted.length === 0) return;
  for (const first of occurrences(tokenTexts(search.file), wanted)) {
    const span = {
      start: tokens[first]?.start ?? 0,
      end: tokens[first + wanted.length - 1]?.end ?? 0,
    };
    yield { ...span, newText: () => fitReplacement(search, span) };
  }
}

/** A comment or a string of several lines is the same token whichever line ends it was saved with. */
function tokenTexts({ text, tokens = [] }: Code): string[] {
  return tokens.map(({ start, end }) => text.slice(start, end).replace(/\r\n?/g, "\n"));
}

/** The match has no white space around it, so the new text loses its own. */
function fitReplacement({ file, quoted, replacement }: Search, { start, end }: Span): string {
  const { lines } = file;
  const lineAt = (offset: number): number =>
    countLeading(lines.length, (index) => (lines[index]?.end ?? Infinity) <= offset);
  const first = lineAt(start);
  const lineEnd = lineEndAt(lines, first);
  const from = quoted.lines.find(({ content }) => content !== "")?.indent ?? "";
  const text = reindent(replacement.lines, { from, to: lines[first]?.indent ?? "", lineEnd });

  // If the new text ends in a line comment, the code after the match must not be joined to it.
  const codeFollows = file.text.slice(end, lines[lineAt(end)]?.end).trim() !== "";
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
