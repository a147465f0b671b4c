import type { Label } from "@x/diag";
import { resolvePlace, Source, type Lookup, type ResolvedPlace } from "@x/source";
import type { PartialPosition, PartialRange, Position, Range, Unit } from "@x/span";

/** Where a label is, as far as that can be known. */
export type Located =
  | { readonly precision: "file" }
  /** `range` covers the lines' text. Where that is not known, it ends at column 1 of the last. */
  | { readonly precision: "line"; readonly range: Range; readonly hasText: boolean }
  | { readonly precision: "column"; readonly range: Range };

/** A label's place in a text that holds it: its source, or else its excerpt. */
export interface InText extends ResolvedPlace {
  readonly source: Source;
  /** How many lines of the file come before the text. */
  readonly skipped: number;
}

/** Resolves a label against its source or its excerpt, if there is one. */
export function findText(label: Label, lookup: Lookup): InText | undefined {
  const file = lookup(label.file);
  if (file) return { source: file, skipped: 0, ...resolvePlace(label, file) };
  const { excerpt, range } = label;
  if (!excerpt || !range) return undefined;

  const source = new Source(label.file, excerpt.text);
  const skipped = excerpt.line - 1;
  const start = moveDown(range.start, -skipped);
  const end = range.end && moveDown(range.end, -skipped);
  if (!source.hasLine(start.line) || (end && !source.hasLine(end.line))) return undefined;
  return { source, skipped, ...resolvePlace({ range: { ...range, start, end } }, source) };
}

/** The lines and columns of a label. Without its text, columns stay in the unit they came in. */
export function locate(label: Label, lookup: Lookup, unit: Unit): Located {
  const found = findText(label, lookup);
  if (!found) return label.range ? asGiven(label.range) : { precision: "file" };
  const { source, skipped, span, precision } = found;
  if (precision === "file") return { precision };
  const { start, end } = unit === "utf-16" ? found.range : source.rangeOf(span, unit);
  const range = { start: moveDown(start, skipped), end: moveDown(end, skipped) };
  return precision === "line" ? { precision, range, hasText: true } : { precision, range };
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

function asGiven({ start, end = start }: PartialRange): Located {
  const from: Position = { line: start.line, column: start.column ?? 1 };
  const to: Position = { line: end.line, column: end.column ?? 1 };
  const inOrder = (to.line - from.line || to.column - from.column) >= 0;
  const range = inOrder ? { start: from, end: to } : { start: to, end: from };
  // Without the text there is no telling where a line ends, so only the lines are certain.
  if (end.column === undefined) return { precision: "line", range, hasText: false };
  return { precision: "column", range };
}

function moveDown<P extends PartialPosition>(position: P, lines: number): P {
  return { ...position, line: position.line + lines };
}
