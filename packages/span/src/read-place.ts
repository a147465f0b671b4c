import type { PartialPosition, PartialRange, Span } from "./types.js";

/** What a value says of its place. With neither a span nor a range, it was not understood. */
export interface FoundPlace {
  readonly span?: Span | undefined;
  readonly range?: PartialRange | undefined;
  /** Where the span starts, from a parser whose offsets may leave out a byte order mark. */
  readonly witness?: PartialPosition | undefined;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- every field is checked as it is read
type Loose = any;
/* eslint-disable @typescript-eslint/no-unsafe-member-access, @typescript-eslint/no-unsafe-assignment, @typescript-eslint/no-unsafe-call, @typescript-eslint/no-unsafe-return -- as above */

const isNumber = (value: unknown): value is number => typeof value === "number" && !isNaN(value);

/** The fields in which nodes keep their location. */
const HOLDERS = ["span", "range", "position", "sourceCodeLocation", "location", "loc", "source"];

/**
 * The one table of the shapes that a place can have. Offsets win over lines and columns, since
 * they have no base to disagree about. It keeps no node alive, and never throws.
 */
export function readPlace(value: Loose): FoundPlace {
  if (!value || typeof value !== "object") return {};
  // swc's `span` counts bytes from 1, and would pass for one of ours.
  if ("ctxt" in value) return {};
  const own = readOffsets(value, value);
  if (own) return own;
  for (const key of HOLDERS) {
    const found = value[key] && readOffsets(value[key], value);
    if (found) return found as FoundPlace;
  }
  // ESTree counts columns from 0. A bare `loc` shows it only if it is acorn's, by a method.
  const isEstree = typeof value.type === "string" && value.loc;
  const range = isEstree
    ? readRange(value.loc, 1)
    : readRange(value.range ?? value, typeof value.start?.offset === "function" ? 1 : 0);
  return { range };
}

function readOffsets(at: Loose, node: Loose): FoundPlace | undefined {
  const { start, end, offset, startOffset, endOffset } = at;
  // Chevrotain's end is its last character. parse5's, under the same name, is the one after.
  const isInclusive = "image" in node || node.children || at.startColumn;
  return (
    // tree-sitter
    between(at.startIndex, at.endIndex) ??
    (at.getStart ? readTypeScript(at) : undefined) ??
    // ESLint and yaml. Some of ESLint's parsers leave a stale `start` beside it.
    between(at.range?.[0], at.range?.[1]) ??
    // Ours, acorn, Babel and graphql, and TypeScript's diagnostics
    between(start, end ?? (isNumber(start) ? start + Number(at.length ?? 0) : NaN)) ??
    // Lezer
    between(at.from, at.to) ??
    // Ohm
    between(at.startIdx, at.endIdx) ??
    // parse5
    (at.startCol ? between(startOffset, endOffset) : undefined) ??
    // Chevrotain
    (isInclusive ? between(startOffset, endAfter(endOffset, startOffset, at.image)) : undefined) ??
    // moo, and Chevrotain's lexing errors
    between(offset, Number(offset) + Number(at.length ?? at.text?.length)) ??
    readPoints(start ?? at, end ?? start ?? at, "source" in at)
  );
}

function endAfter(last: unknown, start: unknown, image: Loose): number {
  return isNumber(last) ? last + 1 : Number(start) + Number(image?.length);
}

/** Points that have an offset beside their line: Babel's, Peggy's, unist's and PostCSS's. */
function readPoints(start: Loose, end: Loose, isPeggy: boolean): FoundPlace | undefined {
  if (!isNumber(start.line)) return undefined;
  const found = between(start.offset, end.offset);
  if (found && !isPeggy) return { ...found, witness: readPosition(start, 0) };
  return found ?? between(start.index, end.index);
}

function readTypeScript(node: Loose): FoundPlace | undefined {
  // A node that was built rather than parsed.
  if (node.pos < 0) return undefined;
  try {
    return between(node.getStart(), node.end);
  } catch {
    // Without parent pointers a node cannot reach its text to skip the comments before it.
    return between(node.pos, node.end);
  }
}

function between(start: unknown, end: unknown): FoundPlace | undefined {
  return isNumber(start) && isNumber(end) ? { span: { start, end } } : undefined;
}

/** A range, a position, or a position with `endLine` and `endColumn` as linters give it. */
function readRange(at: Loose, shift: number): PartialRange | undefined {
  const start = readPosition(at.start ?? at, shift);
  const end = readPosition(at.end ?? { line: at.endLine, column: at.endColumn }, shift);
  return start && { start, ...(end && { end }), ...(at.unit && { unit: at.unit }) };
}

function readPosition(
  { line, column, character }: Loose,
  shift: number,
): PartialPosition | undefined {
  // `character` marks a position of LSP, whose lines count from 0.
  if (!isNumber(line) || character !== undefined) return undefined;
  return isNumber(column) ? { line, column: column + shift } : { line };
}
