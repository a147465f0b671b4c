import { resolveFix, type FileEdit, type Fix } from "@x/diag";
import type { Lookup, Source } from "@x/source";
import type { Position, Range, Span, Unit } from "@x/span";

/** An edit as lines and columns, and as offsets too where its source is known. */
export interface PlacedEdit {
  readonly file: string;
  readonly span?: Span;
  readonly range: Range;
  readonly text: string;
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
    if (fix.applicability === "display") return [];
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
  const placed: PlacedEdit[] = [];
  for (const { source, edits: sorted } of resolution.files) {
    // A look-up may give a source whose own name is another.
    const file = edits.find((edit) => lookup(edit.file)?.name === source.name)?.file ?? source.name;
    for (const { start, end, text } of sorted) {
      const from = exactPosition(start, source, unit);
      const to = exactPosition(end, source, unit);
      if (!from || !to) return undefined;
      placed.push({ file, span: { start, end }, range: { start: from, end: to }, text });
    }
  }
  return placed;
}

/** No position lies before a byte order mark or inside a CRLF. */
function exactPosition(offset: number, source: Source, unit: Unit): Position | undefined {
  const position = source.positionAt(offset, unit);
  return source.offsetAt(position, unit) === offset ? position : undefined;
}

/** Without its source, an edit can only be passed on, and only if it already counts in `unit`. */
function takeAsGiven(edits: readonly FileEdit[], unit: Unit): PlacedEdit[] | undefined {
  const placed: PlacedEdit[] = [];
  for (const { file, range, text } of edits) {
    if (!range || (range.unit ?? "utf-16") !== unit) return undefined;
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
