import type { Label } from "@x/diag";
import { locate } from "@x/diag/internal";
import type { Lookup, Source } from "@x/source";
import type { PartialPosition, Position, Range, Unit } from "@x/span";

/** A label's place in the form that the formats need: a whole range, or none. */
export type LabelRange =
  | { readonly precision: "file" }
  /** `range` covers the lines' text. Where that is not known, it ends at column 1 of the last. */
  | { readonly precision: "line"; readonly range: Range; readonly hasText: boolean }
  | { readonly precision: "column"; readonly range: Range };

/** The range of a label in `unit`. Without its text, columns stay in the unit they came in. */
export function rangeOfLabel(label: Label, lookup: Lookup, unit: Unit): LabelRange {
  const { start, text } = locate(label, lookup);
  if (text && !text.isPartial) {
    const range = unit === "utf-16" ? text.range : text.source.rangeOf(text.span, unit);
    if (text.precision === "line") return { precision: "line", range, hasText: true };
    return { precision: "column", range };
  }
  return start && label.range ? fillIn(label.range.start, label.range.end) : { precision: "file" };
}

/** Offsets in an excerpt, and its hash, would mislead a reader that opens the file. */
export function isWholeFile(source: Source): boolean {
  return source.firstLine === 1;
}

/** A range for a reader that counts a byte order mark among the columns of the first line. */
export function afterBom(range: Range, source: Source | undefined, unit: Unit): Range {
  if (!source?.text.startsWith("\uFEFF")) return range;
  const move = ({ line, column }: Position): Position => ({
    line,
    column: line === 1 ? column + (unit === "utf-8" ? 3 : 1) : column,
  });
  return { start: move(range.start), end: move(range.end) };
}

function fillIn(start: PartialPosition, end: PartialPosition = start): LabelRange {
  const from: Position = { line: start.line, column: start.column ?? 1 };
  const to: Position = { line: end.line, column: end.column ?? 1 };
  const inOrder = (to.line - from.line || to.column - from.column) >= 0;
  const range = inOrder ? { start: from, end: to } : { start: to, end: from };
  // Without the text there is no telling where a line ends, so only the lines are certain.
  if (end.column === undefined) return { precision: "line", range, hasText: false };
  return { precision: "column", range };
}
