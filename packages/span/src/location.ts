import { compareNumbers, comparePositions, formatPosition } from "./positions.js";
import type { Location, PartialPosition, PartialRange } from "./types.js";

// Each form is anchored at the end and bounded in length, and sees only the tail of the text.
// Fifteen digits always make a safe integer.
const LONGEST_PLACE = 80;
const OFFSETS = /:#(\d{1,15})(?:-#(\d{1,15}))?$/;
const LINES = /:(\d{1,15})(?::(\d{1,15}))?(?:-(\d{1,15})(?::(\d{1,15}|\$))?)?$/;
const BRACKETED = /\((\d{1,15}), ?(\d{1,15})\)$|\[(\d{1,15}), ?(\d{1,15})\]$/;

/**
 * A location as `f`, `f:3`, `f:3-5`, `f:3:7`, `f:3:7-12`, `f:3:7-4:2` or, if it has a span,
 * `f:#10-#20`. Ends are exclusive, and a range's `unit` is not written. A file name that would be
 * misread, such as `log:1`, is put in double quotes.
 */
export function formatLocation({ file, span, range }: Location): string {
  const place = span ? `:#${span.start}-#${span.end}` : range ? `:${formatRange(range)}` : "";
  // A name can be misread only if it ends as a place or a quoted name does.
  const misread = /[\d$")\]]/.test(file.slice(-1)) && parseLocation(file + place).file !== file;
  return misread ? `"${file}"${place}` : file + place;
}

function formatRange({ start, end }: PartialRange): string {
  if (!end) return formatPosition(start);
  if (start.column === undefined) return `${start.line}-${formatPosition(end)}`;
  const from = formatPosition(start);
  if (end.column === undefined) return `${from}-${end.line}:$`;
  return `${from}-${end.line === start.line ? end.column : formatPosition(end)}`;
}

/**
 * Reads what `formatLocation` writes, and also `f(3,7)`, `f[3, 7]` and `f:#10`. The place is read
 * from the end, so the file may hold colons, as a drive or a `file:` URI does; it is kept as
 * written. It never throws: text without a place is a whole file, and a 0 is an absent number.
 */
export function parseLocation(text: string): Location {
  const tail = text.slice(-LONGEST_PLACE);
  const fileBefore = (place: string): string => unquote(text.slice(0, -place.length));

  const offsets = OFFSETS.exec(tail);
  if (offsets) {
    const [place, start, end = start] = offsets;
    return { file: fileBefore(place), span: { start: Number(start), end: Number(end) } };
  }
  const match = LINES.exec(tail) ?? BRACKETED.exec(tail);
  if (!match) return { file: unquote(text) };
  const [place, ...numbers] = match;
  const range = toRange(place.startsWith("[") ? numbers.slice(2) : numbers);
  return range ? { file: fileBefore(place), range } : { file: fileBefore(place) };
}

function unquote(file: string): string {
  return file.length > 1 && file.startsWith('"') && file.endsWith('"') ? file.slice(1, -1) : file;
}

function toRange([line, column, third, fourth]: (string | undefined)[]): PartialRange | undefined {
  const start = toPosition(line, column);
  if (!start) return undefined;
  const endsOnSameLine = column !== undefined && third !== undefined && fourth === undefined;
  const end = endsOnSameLine ? toPosition(line, third) : toPosition(third, fourth);
  return end ? { start, end } : { start };
}

function toPosition(line?: string, column?: string): PartialPosition | undefined {
  if (!Number(line)) return undefined;
  return Number(column) ? { line: Number(line), column: Number(column) } : { line: Number(line) };
}

const NOWHERE: PartialPosition = { line: NaN };

/**
 * A total order: by file name in code units, then the whole file, then spans, then ranges, each by
 * start and then by end. Spans and ranges stay apart because only the text could relate them.
 */
export function compareLocations(a: Location, b: Location): number {
  return (
    compareText(a.file, b.file) ||
    rank(a) - rank(b) ||
    compareNumbers(a.span?.start, b.span?.start) ||
    compareNumbers(a.span?.end, b.span?.end) ||
    comparePositions(a.range?.start ?? NOWHERE, b.range?.start ?? NOWHERE) ||
    comparePositions(a.range?.end ?? NOWHERE, b.range?.end ?? NOWHERE) ||
    compareText(a.range?.unit ?? "utf-16", b.range?.unit ?? "utf-16")
  );
}

function rank({ span, range }: Location): number {
  return span ? 1 : range ? 2 : 0;
}

function compareText(a: string, b: string): number {
  return a === b ? 0 : a < b ? -1 : 1;
}
