import type { Position, Range, Span } from "./types.js";

/** A position of the Language Server Protocol: both numbers start at 0. */
export interface LspPosition {
  readonly line: number;
  readonly character: number;
}

/** A range of the Language Server Protocol. The end is exclusive. */
export interface LspRange {
  readonly start: LspPosition;
  readonly end: LspPosition;
}

/** Takes 1 from the line and the column. The column keeps its unit. */
export function toLspPosition({ line, column }: Position): LspPosition {
  return { line: line - 1, character: column - 1 };
}

/** Adds 1 to the line and the character. The column keeps its unit. */
export function fromLspPosition({ line, character }: LspPosition): Position {
  return { line: line + 1, column: character + 1 };
}

/** A range as the Language Server Protocol counts it. */
export function toLspRange({ start, end }: Range): LspRange {
  return { start: toLspPosition(start), end: toLspPosition(end) };
}

/** Reads a range of the Language Server Protocol. */
export function fromLspRange({ start, end }: LspRange): Range {
  return { start: fromLspPosition(start), end: fromLspPosition(end) };
}

/** A range as the `loc` of an ESTree node, whose lines start at 1 and columns at 0. */
export function toEstreeLoc(range: Range): Range {
  return moveColumns(range, -1, -1);
}

/** Reads the `loc` of an ESTree node, whose lines start at 1 and columns at 0. */
export function fromEstreeLoc(loc: Range): Range {
  return moveColumns(loc, 1, 1);
}

/**
 * A range whose end is its last column: `SELECT` is 1:1 to 1:6. An empty range ends one column
 * before it starts, and one that ends with a line break ends at column 0 of the next line.
 */
export function toInclusiveRange(range: Range): Range {
  return moveColumns(range, 0, -1);
}

/** Reads a range whose end is its last column. */
export function fromInclusiveRange(inclusive: Range): Range {
  return moveColumns(inclusive, 0, 1);
}

/** A span as its start and its length. */
export interface OffsetLength {
  readonly offset: number;
  readonly length: number;
}

/** A span as an offset and a length. */
export function toOffsetLength({ start, end }: Span): OffsetLength {
  return { offset: start, length: end - start };
}

/** Reads an offset and a length. */
export function fromOffsetLength({ offset, length }: OffsetLength): Span {
  return { start: offset, end: offset + length };
}

function moveColumns({ start, end }: Range, startBy: number, endBy: number): Range {
  return {
    start: { line: start.line, column: start.column + startBy },
    end: { line: end.line, column: end.column + endBy },
  };
}
