import { indentOf } from "./lines.js";
import { eraseMargin, marginWidth, type Bracket } from "./margin.js";

/** An underlined run of a quoted line, in cells from 0. */
export interface Underline {
  readonly from: number;
  readonly to: number;
  /** Whether it holds a `^`. */
  readonly primary: boolean;
  readonly message: string | undefined;
  /** Whether its row has tabs, and so copies those of the quote. */
  readonly isTabbed?: boolean;
  /** Only where it is one end of a label of several lines. */
  readonly bracket?: Bracket;
}

/** A source line as a tool drew it, with the marks beneath. */
export interface QuotedLine {
  /** Only where the frame names a file other than the header's. */
  readonly file: string | undefined;
  /** Only where the frame has line numbers. */
  readonly line: number | undefined;
  readonly text: string;
  readonly marks: readonly Underline[];
}

/** The rows below a header, told apart. */
export interface Drawing {
  readonly quoted: readonly QuotedLine[];
  /** The rows that continue the message. */
  readonly prose: readonly string[];
}

const GUTTER = /^[ >]{0,12}(\d{1,9}|\+\+\+|\.\.\.)? {0,12}\|/;
const OTHER_FILE = /^ {0,12}::: (.{1,4096}):\d{1,9}:\d{1,9}$/;
const MAX_MARKS = 64;

/** Whether a row begins like `12 |`, or is the `...` that stands for skipped lines. */
export function hasGutter(row: string): boolean {
  return GUTTER.test(row) || row === "...";
}

/** Whether a row has a caret, and nothing else but blanks and tildes. */
export function isCaretRow(row: string): boolean {
  return row.includes("^") && !/[^ \t~^]/.test(row);
}

/** Reads the frame that gcc, clang, rustc and their like draw, with or without line numbers. */
export function parseDrawing(rows: readonly string[]): Drawing {
  if (rows.some((row) => GUTTER.exec(row)?.[1] !== undefined)) return parseNumbered(rows);
  const caret = rows.findIndex(isCaretRow);
  const text = rows[caret - 1];
  if (text === undefined) return { quoted: [], prose: rows };

  const below = rows.slice(caret + 1);
  // Labels and replacements hang under the marks. A row that starts further left is prose.
  const margin = indentOf(rows[caret] ?? "");
  const prose = [...rows.slice(0, caret - 1), ...below.filter((row) => indentOf(row) < margin)];
  const marks = parseMarks(rows.slice(caret));
  return { quoted: [{ file: undefined, line: undefined, text, marks }], prose };
}

function parseNumbered(rows: readonly string[]): Drawing {
  const lines: { file: string | undefined; line: number; text: string; below: string[] }[] = [];
  const prose: string[] = [];
  let file: string | undefined;
  for (const row of rows) {
    const gutter = GUTTER.exec(row);
    if (!gutter) {
      const other = OTHER_FILE.exec(row);
      if (other) file = other[1];
      else if (row !== "...") prose.push(row);
      continue;
    }
    const text = row.slice(gutter[0].length + 1);
    const line = Number(gutter[1]);
    if (line > 0) lines.push({ file, line, text, below: [] });
    else if (gutter[1] === undefined) lines.at(-1)?.below.push(text);
  }
  const width = marginWidth(lines);
  const quoted = lines.map(({ file, line, ...drawing }, index) => {
    const { text, below, brackets } = eraseMargin(drawing, width, lines[index + 1]?.text);
    return { file, line, text, marks: withBrackets(parseMarks(below), brackets) };
  });
  return { quoted, prose };
}

function withBrackets(marks: readonly Underline[], brackets: readonly Bracket[]): Underline[] {
  const rest = new Set(marks);
  const ends = brackets.slice(0, MAX_MARKS).map((bracket): Underline => {
    const { cell } = bracket;
    const under = marks.find(({ from, to }) => from <= cell && cell < to);
    // A wider mark is another label, which this end happens to fall in.
    const isOwn =
      under?.from === cell && under.to === cell + 1 && !(bracket.opens && under.message);
    if (isOwn) rest.delete(under);
    const [primary, message] = [under?.primary ?? false, isOwn ? under.message : undefined];
    return { from: cell, to: cell + 1, primary, message, bracket };
  });
  return [...ends, ...rest];
}

function parseMarks([first = "", ...hanging]: readonly string[]): Underline[] {
  const row = expandTabs(first);
  const end = row.search(/[^ ~^-]|$/);
  const beside = row.slice(end);
  // gcc's `->` is drawing, but is no underline.
  if (beside !== "" && row[end - 1] !== " ") return [];
  const runs: RegExpExecArray[] = [];
  for (const run of row.slice(0, end).matchAll(/[~^]+|-+/g)) {
    if (runs.push(run) === MAX_MARKS) break;
  }
  return runs.map(({ 0: run, index: from }, index) => {
    const to = from + run.length;
    const message = index === runs.length - 1 && beside ? beside : labelUnder(hanging, from, to);
    return { from, to, primary: run.includes("^"), message, isTabbed: row !== first };
  });
}

/** The text at the foot of a `|` that hangs from a run. */
function labelUnder(rows: readonly string[], from: number, to: number): string | undefined {
  const cell = rows[0]?.indexOf("|", from) ?? -1;
  if (cell < 0 || cell >= to) return undefined;
  const text = rows.find((row) => row[cell] !== "|")?.slice(cell);
  return text?.split("  ", 1)[0]?.trim() || undefined;
}

function expandTabs(row: string): string {
  if (!row.includes("\t")) return row;
  return row.split("\t").reduce((done, part) => done + " ".repeat(8 - (done.length % 8)) + part);
}
