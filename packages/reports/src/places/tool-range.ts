import type { FileEdit, Label } from "@x/diag";
import type { Source } from "@x/source";
import { strayBytes } from "@x/source/internal";
import type { PartialPosition, PartialRange, Position, Span } from "@x/span";
import { compact } from "../core/compact.js";
import type { Target } from "../core/context.js";
import { indexAmongFixedTabs, offsetAtCell } from "./cells.js";
import { offsetAmongStrays, offsetAtByte } from "./code-pages.js";
import type { Convention } from "./conventions.js";
import { toolLine } from "./lines.js";

/** Lines and columns in a tool's own numbers. */
export interface ToolRange {
  readonly start: PartialPosition;
  readonly end?: PartialPosition | undefined;
}

/**
 * The offset of a tool's line and column, or nothing where the source lacks the line. A column past
 * the end of the line stops there, unless `overrun` lets it count on into the line break.
 */
export function offsetOf(
  source: Source,
  { line, column = 1 }: PartialPosition,
  convention: Convention,
  overrun = false,
): number | undefined {
  const span = toolLine(source, line, convention.breaks);
  if (!span) return undefined;
  const start = line === 1 && convention.countsBom ? 0 : span.start;
  const offset = moveBy(source, { start, end: span.end }, Math.max(column - 1, 0), convention);
  return Math.max(span.start, overrun ? offset : Math.min(offset, span.end));
}

function moveBy(source: Source, line: Span, count: number, { unit, tabWidth }: Convention): number {
  if (tabWidth)
    return (
      line.start + indexAmongFixedTabs(source.text.slice(line.start, line.end), count, tabWidth)
    );
  if (unit === "cells") return offsetAtCell(source, line, count);
  if (unit === "utf-16") return line.start + count;
  if (!source.encoding.startsWith("utf-")) {
    // Tools count the bytes on disk, and no character of a code page needs two UTF-16 units.
    return unit === "utf-8" ? offsetAtByte(source, line, count) : line.start + count;
  }
  if (unit === "utf-8" && strayBytes.has(source)) return offsetAmongStrays(source, line, count);
  return unit === "utf-8"
    ? source.fromByteOffset(source.toByteOffset(line.start) + count)
    : source.fromCodePointOffset(source.toCodePointOffset(line.start) + count);
}

/** A label with both its span and its range. */
export function spanLabel(file: string, source: Source, span: Span): Label {
  return { file, span, range: source.rangeOf(span) };
}

/**
 * A label for a tool's range. A start without an end becomes the token that begins there. Where the
 * source is missing or too short, the tool's numbers are kept.
 */
export function labelOfRange(target: Target, range: ToolRange, convention: Convention): Label {
  const { file, source } = target;
  const { start, end } = range;
  if (start.line < 1) return { file };
  const from = source && offsetOf(source, start, convention);
  if (!source || from === undefined) return { file, range: keep(range, convention) };

  // Several tools write column 0 for a whole line.
  if (!start.column) {
    const last = (end && offsetOf(source, { line: end.line }, convention)) ?? from;
    const lines = { start: { line: source.lineAt(from) }, end: { line: source.lineAt(last) } };
    return { file, range: last > from ? lines : { start: lines.start } };
  }
  if (!end) return spanLabel(file, source, tokenAt(source.text, from));
  const to = offsetOf(source, { line: end.line, column: end.column ?? Infinity }, convention);
  return spanLabel(file, source, { start: from, end: Math.max(from, to ?? source.text.length) });
}

function keep({ start, end }: ToolRange, { unit }: Convention): PartialRange {
  const hasEnd = end !== undefined && end.line >= start.line;
  if (!start.column) {
    return compact({ start: { line: start.line }, end: hasEnd ? { line: end.line } : undefined });
  }
  return compact({
    start,
    end: hasEnd && end.column !== 0 ? compact(end) : undefined,
    unit: unit === "utf-8" || unit === "utf-32" ? unit : undefined,
  });
}

/** An edit for a tool's range. Nothing is clamped, so that the fixer can refuse a bad one. */
export function editOfRange(
  { file, source }: Target,
  range: { readonly start: Position; readonly end: Position },
  text: string,
  convention: Convention,
): FileEdit {
  const [start, end] = [range.start, range.end].map(
    (position) => source && strictOffset(source, position, convention),
  );
  if (start !== undefined && end !== undefined) return { file, span: { start, end }, text };
  const unit = convention.unit === "cells" ? undefined : convention.unit;
  return { file, range: compact({ ...range, unit }), text };
}

/** A column may count its line's break, but goes no further and splits no character. */
export function strictOffset(
  source: Source,
  at: Position,
  convention: Convention,
): number | undefined {
  const offset = offsetOf(source, at, convention, true);
  if (offset === undefined || at.column < 1) return undefined;
  const limit = toolLine(source, at.line + 1, convention.breaks)?.start ?? source.text.length;
  if (offset > limit) return undefined;
  // A column that was rounded down, or stopped by the end of the text, lands where the last did.
  const before = offsetOf(source, { line: at.line, column: at.column - 1 }, convention, true);
  const isInBom = convention.countsBom && at.line === 1 && offset === source.lineSpan(1).start;
  const isLineStart = at.column === 1 || isInBom;
  return before === offset && !isLineStart ? undefined : offset;
}

const LONGEST_TOKEN = 256;
/** Not a literal, whose Unicode tables would be loaded at every start. */
const TOKEN = String.raw`^(?:[$#@]?[\p{L}\p{N}\p{M}_$]+|(["'\x60])(?:(?!\1)[^\\\r\n]|\\.)*\1|\S)`;
let token: RegExp | undefined;

/** The word, quoted string or other single character at an offset. Empty at a blank. */
export function tokenAt(text: string, start: number): Span {
  const rest = text.slice(start, start + LONGEST_TOKEN);
  // Unicode's classes take milliseconds to compile, and most tokens are plain words.
  const word = /^[$#@]?[\w$]+(?![\w$\x80-\uFFFF])/.exec(rest);
  if (word) return { start, end: start + word[0].length };
  token ??= new RegExp(TOKEN, "u");
  const length = token.exec(rest)?.[0].length ?? 0;
  return { start, end: start + length };
}
