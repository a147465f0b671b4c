import type { PartialPosition, PartialRange, Span, Unit } from "@x/span";
import { fieldsOf, hasOnly, isNumber, isObject, readOffsets, type Fields } from "@x/span/internal";
import type { Place } from "./place.js";
import { isRough } from "./rough-line.js";

/** The fields of our places, and of the labels, edits and findings that hold one. */
const OWN_FIELDS =
  /^(start|end|span|range|line|column|end(Line|Column)|unit|precision|file|message|primary|excerpt|severity|code)$/;

/** A `Span`, with or without the `text` of an `Edit`, without a look at any other shape. */
export function bareSpan(value: Fields): Span | undefined {
  const { start, end } = value;
  if (!isNumber(start) || !isNumber(end)) return undefined;
  for (const name in value) {
    if (name !== "start" && name !== "end" && name !== "text") return undefined;
  }
  return { start, end };
}

/**
 * The place of one of our own values, which is taken at its word. One that has a stranger's fields
 * is not ours, unless it names its file as a label does, or a rule as a linter's message does.
 */
export function ownPlace(value: Fields): Place | undefined {
  // Some lexers name the file on each token, and call its column by another name.
  const isLabel = typeof value.file === "string" && !("col" in value);
  const isLinters = "ruleId" in value || ("rule" in value && "severity" in value);
  // An error's own fields are not enumerable.
  const isOurs = hasOnly(value, OWN_FIELDS) && !("stack" in value);
  if (!isOurs && !isLabel && !isLinters) return undefined;
  const { start, span, range } = value;
  const given = bareSpan(fieldsOf(span));
  if (given) return { span: given };
  if (isRough(range)) return { range };
  const at = isObject(range) ? range : value;
  // A point with an `offset` is a parser's: unist's and Peggy's number, or acorn's method.
  if (fieldsOf(at.start).offset !== undefined) return undefined;
  if ((!isOurs || span || isNumber(start)) && readOffsets(value)) return undefined;
  const read = readRange(at);
  return read && { range: read };
}

/** A range, a position, or a position with `endLine` and `endColumn` as linters give it. */
export function readRange(at: Fields): PartialRange | undefined {
  const { start: from, end: to, unit } = at;
  if (isObject(from) && !hasOnly(from, /^(line|column|offset)$/)) return undefined;
  const start = readPosition(fieldsOf(from ?? at));
  const end = readPosition(fieldsOf(to ?? { line: at.endLine, column: at.endColumn }));
  return start && { start, ...(end && { end }), ...(!!unit && { unit: unit as Unit }) };
}

function readPosition({ line, column, character }: Fields): PartialPosition | undefined {
  // `character` marks a position of LSP, whose lines count from 0.
  if (!isNumber(line) || character !== undefined) return undefined;
  return isNumber(column) ? { line, column } : { line };
}
