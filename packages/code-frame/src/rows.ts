// A line and its carets, measured in cells. This is where the output differs from Babel's.
import { clusterEnd, clusterStart, textWidth } from "@x/render-ansi/internal";
import { toPrintable } from "@x/source";
import type { Span } from "@x/span";
import type { Carets } from "./marks.js";

/** A longer line is cut to a window. */
export const LONGEST_LINE = 1000;
const WINDOW = 120;
const BEFORE_FOCUS = 40;
/** More carets than this come from a column such as `Infinity`, which means the line's end. */
const MOST_CARETS = 100_000;
export const ELLIPSIS = "...";

const NOT_ASCII = /[^\t -~]/;

/** The part of a line to show, so that the offset `focus` is in it. */
export function windowOf(line: string, focus: number): Span {
  if (line.length <= LONGEST_LINE) return { start: 0, end: line.length };
  const wanted = Math.min(focus - BEFORE_FOCUS, line.length - WINDOW);
  const start = wanted > ELLIPSIS.length ? clusterStart(line, wanted) : 0;
  return { start, end: boundaryFrom(line, start + WINDOW) };
}

/** The first offset from this one on that splits no character. */
function boundaryFrom(line: string, offset: number): number {
  if (offset >= line.length) return line.length;
  const start = clusterStart(line, offset);
  return start === offset ? offset : clusterEnd(line, start);
}

/** A blank for each cell of a text. Its tabs stay, as only the terminal knows their width. */
function blanksUnder(text: string): string {
  if (!NOT_ASCII.test(text)) return text.replace(/[^\t]/g, " ");
  return text.replace(/[^\t]+/g, (run) => " ".repeat(textWidth(toPrintable(run))));
}

/** Whether Babel, which gives each UTF-16 unit a cell, measures this line rightly. */
export function isOneCellEach(line: string): boolean {
  return line.length <= LONGEST_LINE && blanksUnder(line).length === line.length;
}

/** What stands before the carets under a window of a line, and how many there are. */
export function underline(
  line: string,
  window: Span,
  { offset, count }: Carets,
): { lead: string; cells: number } {
  const start = clusterStart(line, Math.min(Math.max(offset, window.start), window.end));
  const end = boundaryFrom(line, Math.min(offset + count, window.end));
  const isWhole = line.length <= LONGEST_LINE && count <= MOST_CARETS;
  const pastTheEnd = isWhole ? Math.min(Math.max(offset + count - line.length, 0), count) : 0;
  const before = (window.start > 0 ? ELLIPSIS : "") + line.slice(window.start, start);
  const cells = blanksUnder(line.slice(start, end)).length + pastTheEnd;
  return { lead: blanksUnder(before), cells: Math.max(cells, 1) };
}
