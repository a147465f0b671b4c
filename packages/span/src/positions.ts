import { quote, SpanError } from "./errors.js";
import type { PartialPosition, Position } from "./types.js";

/**
 * Negative if `a` comes first, positive if `b` does, and 0 for the same place. A line without a
 * column comes before its columns.
 *
 * @example
 * positions.sort(comparePositions);
 */
export function comparePositions(a: PartialPosition, b: PartialPosition): number {
  return compareNumbers(a.line, b.line) || compareNumbers(a.column, b.column);
}

/** An absent number and `NaN` come first, which keeps the order total. */
export function compareNumbers(a = NaN, b = NaN): number {
  return a < b ? -1 : a > b ? 1 : Number(Number.isNaN(b)) - Number(Number.isNaN(a));
}

/** A position as `3:7`, or as `3` if it has no column. */
export function formatPosition({ line, column }: PartialPosition): string {
  return column === undefined ? `${line}` : `${line}:${column}`;
}

/**
 * Reads `3:7`, with any white space around it.
 *
 * @throws {SpanError} If the text is not a line and a column, both from 1.
 */
export function parsePosition(text: string): Position {
  const [, line, column] = /^([1-9]\d{0,14}):([1-9]\d{0,14})$/.exec(text.trim()) ?? [];
  if (line === undefined) {
    throw new SpanError(`expected a position such as 3:7, found ${quote(text)}`);
  }
  return { line: Number(line), column: Number(column) };
}
