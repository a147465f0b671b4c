import { REDRAWN } from "@x/source/internal";
import type { Span } from "@x/span";
import type { ColumnUnit } from "../core/context.js";
import { indexAtCell } from "./cells.js";
import type { Underline } from "./drawing.js";
import { indentOf } from "./lines.js";

// A tool redraws a line: it expands tabs, indents, spells out invisible characters and may cut a
// long line down. What it leaves alone is the order of the visible characters, so a caret is placed
// by counting those.

const ELLIPSIS = "...";

/** What a tool puts one blank for, before a caret. A tab is `narrow` where it gets only one. */
export type Padding = ColumnUnit | `narrow ${ColumnUnit}`;

const UNITS: readonly ColumnUnit[] = ["cells", "utf-16", "utf-32", "utf-8"];
/** Every way of padding that has been seen. */
export const PADDINGS: readonly Padding[] = [
  ...UNITS,
  ...UNITS.map((unit) => `narrow ${unit}` as const),
];

/** A text without what tools draw in their own ways. */
export function visible(text: string): string {
  return text.replace(REDRAWN, "");
}

/** Whether a drawn line is this source line. Of a line that was cut, a part is enough. */
export function isQuoteOf(quote: string, line: string, column = 0): boolean {
  const [drawn, whole] = [visible(quote), visible(line)];
  if (drawn === whole) return true;
  const part = withoutEllipses(drawn);
  return (part !== drawn || column > quote.length) && whole.includes(part);
}

/** Tools cut a line that is longer than this without saying so. */
const SILENT_CUT = 60;

/** The same test with every doubt in the quote's favour: other encodings, stand-ins and cuts. */
export function mayBeQuoteOf(quote: string, line: string): boolean {
  const ascii = (text: string): string => visible(text).replace(/<[\da-f]{2}>|[^!->@-~]/g, "");
  const [drawn, whole] = [ascii(quote), ascii(line)];
  const parts = drawn.split(ELLIPSIS);
  const isCut = parts.length > 1 || quote.includes("…") || drawn.length >= SILENT_CUT;
  return drawn === whole || (isCut && parts.slice(0, 4).every((part) => whole.includes(part)));
}

/**
 * The spans of `line` that the marks under `quote` stand for. There are none where the quote is not
 * from this line, or could be from several parts of it.
 */
export function alignMarks(
  quote: string,
  marks: readonly Underline[],
  line: string,
  padding: Padding,
): (Span | undefined)[] {
  const skipped = marks.length > 0 ? visibleBefore(visible(quote), visible(line)) : undefined;
  const unit = UNITS.find((each) => padding.endsWith(each));
  const hasWideTabs = padding === unit || marks.some(({ isTabbed }) => isTabbed);
  const padded = hasWideTabs ? quote : quote.replaceAll("\t", " ");
  const indexesOf = ({ from, to }: Underline): Span => ({
    start: indexAtCell(padded, from, unit),
    end: indexAtCell(padded, to, unit),
  });
  return skipped === undefined
    ? []
    : marks.map((mark) => alignMark(quote, indexesOf(mark), line, skipped));
}

function alignMark(quote: string, mark: Span, line: string, skipped: number): Span | undefined {
  const { start: from, end: to } = mark;
  const before = skipped + visible(quote.slice(0, from)).length;
  const within = visible(quote.slice(from, to)).length;
  if (before < 0) return undefined;
  if (within > 0) {
    return { start: afterVisible(line, before + 1) - 1, end: afterVisible(line, before + within) };
  }
  // The mark is on blanks, or past the end of the line.
  const gap = afterVisible(line, before);
  const blanks = from - quote.slice(0, from).trimEnd().length;
  const start = gap + Math.min(blanks, indentOf(line.slice(gap)));
  return { start, end: start };
}

/** What to add to a count of the quote's characters to get a count of the line's. */
function visibleBefore(drawn: string, whole: string): number | undefined {
  if (drawn === whole) return 0;
  const part = withoutEllipses(drawn);
  const at = whole.indexOf(part);
  if (at < 0 || whole.includes(part, at + 1)) return undefined;
  return at - (drawn.startsWith(ELLIPSIS) ? ELLIPSIS.length : 0);
}

function withoutEllipses(drawn: string): string {
  const start = drawn.startsWith(ELLIPSIS) ? ELLIPSIS.length : 0;
  return drawn.slice(start, drawn.endsWith(ELLIPSIS) ? -ELLIPSIS.length : undefined);
}

/** The index just after the first `count` visible units. */
function afterVisible(line: string, count: number): number {
  let index = count;
  for (const hidden of line.matchAll(REDRAWN)) {
    if (hidden.index >= index) break;
    index += hidden[0].length;
  }
  return Math.min(index, line.length);
}
