import type { Line } from "./code.js";
import type { Match, Search } from "./match.js";
import { occurrences } from "./occurrences.js";
import { isCode, lineEndAt, reindent } from "./reindent.js";

/** Runs of whole lines that equal the quotation but for one change of indent, the same on all. */
export function* matchIndentation(search: Search): Generator<Match, void> {
  for (const run of similarRuns(search)) {
    const { from, to } = run;
    const fits = everyLine(run, (line, quoted) => {
      if (line.trailing !== quoted.trailing) return false;
      if (line.startsInToken || line.content === "") return keepsTokens(line, quoted);
      return (
        line.indent === to + quoted.indent.slice(from.length) && quoted.indent.startsWith(from)
      );
    });
    if (fits) yield toMatch(search, run);
  }
}

/** Runs of whole lines that equal the quotation but for white space at the ends of lines. */
export function* matchWhitespace(search: Search): Generator<Match, void> {
  for (const run of similarRuns(search)) {
    if (everyLine(run, keepsTokens)) yield toMatch(search, run);
  }
}

/** Lines of the file whose content equals that of the quoted lines. */
interface Run {
  readonly lines: readonly Line[];
  readonly quoted: readonly Line[];
  /** The index of the first in `lines`. */
  readonly first: number;
  /** The indent of the least indented line of code: in the quotation, and in the file. */
  readonly from: string;
  readonly to: string;
}

function* similarRuns({ file, quoted: quotation }: Search): Generator<Run, void> {
  const { lines } = file;
  const quoted = quotation.lines;
  // Without the tokens of the file there is no telling which white space is only layout.
  if (!file.tokens || quotation.text.trim() === "") return;
  const contents = (of: readonly Line[]): string[] => of.map(({ content }) => content);
  const byIndent = quoted
    .flatMap((line, index) => (line.content === "" ? [] : [{ index, indent: line.indent }]))
    .sort((a, b) => a.indent.length - b.indent.length);

  for (const first of occurrences(contents(lines), contents(quoted))) {
    const least = byIndent.find(({ index }) => lines[first + index]?.startsInToken === false);
    const from = least?.indent ?? "";
    const to = least ? (lines[first + least.index]?.indent ?? "") : "";
    yield { lines, quoted, first, from, to };
  }
}

function everyLine(run: Run, test: (line: Line, quoted: Line) => boolean): boolean {
  return run.quoted.every((quoted, index) => {
    const line = run.lines[run.first + index];
    return line !== undefined && test(line, quoted);
  });
}

/** Whether the white space that lies inside a string or a comment was quoted exactly. */
function keepsTokens(line: Line, quoted: Line): boolean {
  return (
    (!line.startsInToken || line.indent === quoted.indent) &&
    (!line.endsInToken || line.trailing === quoted.trailing)
  );
}

function toMatch({ replacement }: Search, { lines, quoted, first }: Run): Match {
  const head = lines[first];
  const last = lines[first + quoted.length - 1];
  const takesLineEnd = quoted.at(-1)?.lineEnd !== "";
  const lineEnd = lineEndAt(lines, first);
  return {
    start: head?.start ?? 0,
    end: (last?.end ?? 0) - (takesLineEnd ? 0 : (last?.lineEnd.length ?? 0)),
    newText() {
      // Where the run cuts a string or a comment, the new text alone does not show which of its
      // lines are code, and moving the wrong ones would change the string.
      const cutsToken = head?.startsInToken === true || last?.endsInToken === true;
      const pairs = quoted.flatMap(({ indent }, index) => {
        const line = lines[first + index];
        return line && isCode(line) && !cutsToken ? { quoted: indent, actual: line.indent } : [];
      });
      const text = reindent(replacement.lines, { pairs, file: lines, lineEnd });
      if (text === undefined) return undefined;
      const addsFinalLineEnd = takesLineEnd && last?.lineEnd === "" && text.endsWith(lineEnd);
      return addsFinalLineEnd ? text.slice(0, -lineEnd.length) : text;
    },
  };
}
