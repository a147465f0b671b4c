import { resolveFix, type FileEdit, type Fix } from "@x/diag";
import { isApplicable } from "@x/diag/internal";
import type { Lookup, Source } from "@x/source";
import type { Position, Range, Span, Unit } from "@x/span";
import { isWholeFile } from "./ranges.js";

/** An edit as lines and columns, and as offsets too where its whole file is known. */
export interface PlacedEdit {
  readonly file: string;
  readonly span?: Span | undefined;
  readonly range: Range;
  readonly text: string;
  /** What it replaces, if the fix is to apply only over the text that it was made for. */
  readonly oldText?: string | undefined;
}

/**
 * The fixes that another program can be trusted to apply, each with its edits in order within a
 * file. Those programs clamp what does not fit, so a fix is left out unless all of it is exact.
 */
export function offeredFixes(
  fixes: readonly Fix[] | undefined,
  lookup: Lookup,
  unit: Unit,
): { fix: Fix; edits: PlacedEdit[] }[] {
  return (fixes ?? []).flatMap((fix) => {
    if (!isApplicable(fix, { unsafe: true })) return [];
    const known = fix.edits.filter(({ file }) => lookup(file));
    const unknown = fix.edits.filter(({ file }) => !lookup(file));
    const resolved = resolveEdits(known, lookup, unit);
    const given = takeAsGiven(unknown, unit);
    return resolved && given && fix.edits.length > 0 ? { fix, edits: resolved.concat(given) } : [];
  });
}

/** Edits to known sources, or nothing if one is stale, out of place or cannot be a range. */
export function resolveEdits(
  edits: readonly FileEdit[],
  lookup: Lookup,
  unit: Unit,
): PlacedEdit[] | undefined {
  const resolution = resolveFix({ message: "", applicability: "safe", edits }, lookup);
  if (!resolution.ok) return undefined;
  // A look-up may give a source whose own name is another.
  const names = new Map(edits.map(({ file }) => [lookup(file)?.name, file]));
  const isGuarded = edits.some(({ oldText }) => oldText !== undefined);
  const placed: PlacedEdit[] = [];
  for (const { source, edits: sorted } of resolution.files) {
    const file = names.get(source.name) ?? source.name;
    for (const { start, end, text } of sorted) {
      const from = exactPosition(start, source, unit);
      const to = exactPosition(end, source, unit);
      if (!from || !to) return undefined;
      const oldText = isGuarded ? source.text.slice(start, end) : undefined;
      const span = isWholeFile(source) ? { start, end } : undefined;
      placed.push({ file, span, range: { start: from, end: to }, text, oldText });
    }
  }
  return placed;
}

/** No position lies before a byte order mark or inside a CRLF. */
function exactPosition(offset: number, source: Source, unit: Unit): Position | undefined {
  const position = source.positionAt(offset, unit);
  return source.offsetAt(position, unit) === offset ? position : undefined;
}

/**
 * Without its source, an edit can only be passed on: if it already counts in `unit`, and has no
 * `oldText`, which nobody would check.
 */
function takeAsGiven(edits: readonly FileEdit[], unit: Unit): PlacedEdit[] | undefined {
  const placed: PlacedEdit[] = [];
  for (const { file, range, text, oldText } of edits) {
    if (!range || oldText !== undefined || (range.unit ?? "utf-16") !== unit) return undefined;
    placed.push({ file, range: { start: range.start, end: range.end }, text });
  }
  placed.sort((a, b) => compare(a.range.start, b.range.start) || compare(a.range.end, b.range.end));
  const reached = new Map<string, Position>();
  for (const { file, range } of placed) {
    const { start, end } = range;
    if (compare(start, reached.get(file) ?? start) < 0 || compare(end, start) < 0) return undefined;
    reached.set(file, end);
  }
  return placed;
}

function compare(a: Position, b: Position): number {
  return a.line - b.line || a.column - b.column;
}
