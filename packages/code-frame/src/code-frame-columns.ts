import { toPrintable } from "@x/source";
import type { Span } from "@x/span";
import { PAINTS, takesColor, type Paint } from "./colors.js";
import { colorerOf } from "./highlight.js";
import { Lines } from "./lines.js";
import { caretsOn, isInner, markedBy, shownLines, type Carets, type Marked } from "./marks.js";
import { ELLIPSIS, isOneCellEach, LONGEST_LINE, underline, windowOf } from "./rows.js";
import type { BabelCodeFrameOptions, SourceLocation } from "./types.js";

const unpainted: Paint = (text) => text;
const NO_PAINTS = { gutter: unpainted, marker: unpainted, frame: unpainted };

/** Callers colour their messages and break them into lines. Any other control is made visible. */
function printableMessage(message: unknown): string {
  const parts = String(message).split(/(\x1b\[[\d;:]*m|\r?\n)/);
  return parts.map((part, index) => (index % 2 ? part : toPrintable(part))).join("");
}

/** Babel's carets, but an inner line that it would measure wrongly is underlined whole. */
function caretsUnder(code: string, line: number, marked: Marked, lines: Lines): Carets | undefined {
  const carets = caretsOn(line, marked, lines);
  if (!carets || !isInner(line, marked)) return carets;
  const isAsInBabel = carets.count <= LONGEST_LINE && isOneCellEach(code);
  return isAsInBabel ? carets : { offset: 0, count: code.length };
}

/**
 * Numbered lines with carets under a location, as `@babel/code-frame` 7 draws them.
 *
 * @example
 * codeFrameColumns("let x = ;", { start: { line: 1, column: 9 } }, { message: "expected a value" });
 */
export function codeFrameColumns(
  text: string,
  location: SourceLocation,
  options: BabelCodeFrameOptions = {},
): string {
  if (typeof text !== "string") {
    throw new TypeError(`a code frame needs its text as a string, not as ${typeof text}`);
  }
  const isColored = Boolean(options.forceColor) || (options.highlightCode && takesColor());
  const paints = isColored ? PAINTS : NO_PAINTS;
  const show = isColored
    ? colorerOf(text, toPrintable)
    : ({ start, end }: Span): string => toPrintable(text.slice(start, end));
  const message = options.message ? printableMessage(options.message) : "";
  const skipped = options.startLine ? options.startLine - 1 : 0;
  const lines = new Lines(text);
  const marked = markedBy(location, skipped);
  const { first, last } = shownLines(marked, lines, options);
  const digits = String(last + skipped).length;

  const rows: string[] = [];
  for (let line = first; line <= last; line++) {
    const { start, end } = lines.spanOf(line);
    const code = text.slice(start, end);
    const isMarked = marked.firstLine <= line && line <= marked.lastLine;
    const carets = isMarked ? caretsUnder(code, line, marked, lines) : undefined;
    const endsMark = line === marked.lastLine && line > marked.firstLine;
    const window = windowOf(code, (endsMark ? carets?.count : carets?.offset) ?? 0);

    // Babel pads a number with one space at most.
    const number = ` ${line + skipped}`.slice(-digits);
    let row = (isMarked ? paints.marker(">") : " ") + paints.gutter(` ${number} |`);
    if (code) row += window.start > 0 ? ` ${ELLIPSIS}` : " ";
    row += show({ start: start + window.start, end: start + window.end });
    rows.push(window.end < code.length ? row + ELLIPSIS : row);
    if (!carets) continue;

    const { lead, cells } = underline(code, window, carets);
    const gutter = paints.gutter(` ${" ".repeat(number.length)} |`);
    const words = message && line === marked.lastLine ? ` ${paints.marker(message)}` : "";
    rows.push(` ${gutter} ${lead}${paints.marker("^").repeat(cells)}${words}`);
  }

  const hasColumn = typeof (location as Partial<SourceLocation>).start?.column === "number";
  const heading = message && !hasColumn ? `${" ".repeat(digits + 1)}${message}\n` : "";
  return paints.frame(heading + rows.join("\n"));
}
