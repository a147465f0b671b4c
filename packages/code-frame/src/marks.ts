// Which lines a location shows and marks. Snapshots hold Babel's habits, so the odd ones are kept.
import type { Lines } from "./lines.js";
import type { BabelCodeFrameOptions, SourceLocation } from "./types.js";

/** A location whose lines count from the top of the text. A column may be anything at all. */
export interface Marked {
  readonly firstLine: number;
  readonly lastLine: number;
  readonly startColumn: number;
  readonly endColumn: number;
}

/** The carets under one line, in UTF-16 units. They may reach past its end. */
export interface Carets {
  readonly offset: number;
  readonly count: number;
}

/** Stands for a line that was not given: the frame then runs to that end of the text. */
const NO_LINE = -1;

/** `skipped` is the number of lines that come before the text in its file. */
export function markedBy(location: SourceLocation, skipped: number): Marked {
  const start = { line: NO_LINE, column: 0, ...(location.start as object) };
  const end = { ...start, ...(location.end as object) };
  return {
    firstLine: start.line - skipped,
    lastLine: end.line - skipped,
    startColumn: start.column,
    endColumn: end.column,
  };
}

/** The first and last line to show. The last may lie before the first, or be no number. */
export function shownLines(
  { firstLine, lastLine }: Marked,
  lines: Lines,
  { linesAbove = 2, linesBelow = 3 }: BabelCodeFrameOptions,
): { first: number; last: number } {
  const first = firstLine === NO_LINE ? 1 : Math.max(Math.ceil(firstLine - linesAbove) || 1, 1);
  const wanted = lastLine === NO_LINE ? Infinity : Math.floor(lastLine + linesBelow);
  return { first, last: wanted > 0 ? lines.reach(wanted) : wanted };
}

/** Whether a line lies between the first and the last that are marked. */
export function isInner(line: number, { firstLine, lastLine }: Marked): boolean {
  return firstLine < line && line < lastLine;
}

/** The carets under a marked line. Without a column it has none. */
export function caretsOn(line: number, marked: Marked, lines: Lines): Carets | undefined {
  const { firstLine, lastLine, startColumn, endColumn } = marked;
  const offset = Math.max(startColumn - 1, 0) || 0;
  if (firstLine === lastLine) {
    const isBare = !startColumn && startColumn === endColumn;
    return isBare ? undefined : caretsOf(offset, endColumn - startColumn);
  }
  if (!startColumn) return undefined;
  if (line === firstLine) return caretsOf(offset, lines.lengthOf(line) - startColumn + 1);
  // Babel gives every inner line as many carets as the first of them has characters.
  return caretsOf(0, line === lastLine ? endColumn : lines.lengthOf(firstLine + 1));
}

/** Babel throws where the count is negative. A frame must not hide the error that it is for. */
function caretsOf(offset: number, count: number): Carets {
  return { offset: Math.floor(offset), count: count >= 1 ? Math.floor(count) : 1 };
}
