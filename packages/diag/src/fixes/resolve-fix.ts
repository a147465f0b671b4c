import { toLookup, type Lookup, type Source, type Sources } from "@x/source";
import type { Edit, Position, Span, Unit } from "@x/span";
import type { FileEdit, Fix } from "../model/diagnostic.js";

/** Why a fix does not fit its sources. */
export type FixFault = "missing-source" | "out-of-range" | "splits-character" | "stale" | "overlap";

/** The edits to one file: sorted, within its text, and not overlapping. */
export interface SourceEdits {
  readonly source: Source;
  readonly edits: readonly Edit[];
}

/** A fix as exact offsets in each of its files, or the reason why it has none. */
export type FixResolution =
  | { readonly ok: true; readonly files: readonly SourceEdits[] }
  | { readonly ok: false; readonly reason: FixFault; readonly message: string };

type Refusal = Extract<FixResolution, { ok: false }>;

/**
 * Resolves every edit of a fix against its source, strictly: nothing is clamped or widened, and one
 * bad edit refuses the whole fix. It does not look at the applicability.
 */
export function resolveFix(fix: Fix, sources: Sources | undefined): FixResolution {
  return resolveWith(fix, toStableLookup(sources));
}

/** A look-up that gives one object for a file, however often and under whichever name it is asked. */
export function toStableLookup(sources: Sources | undefined): Lookup {
  const lookup = toLookup(sources);
  const byRequest = new Map<string, Source | undefined>();
  const byName = new Map<string, Source>();
  return (file) => {
    if (byRequest.has(file)) return byRequest.get(file);
    let source = lookup(file);
    if (source) {
      const known = byName.get(source.name);
      if (known?.text === source.text) source = known;
      else byName.set(source.name, source);
    }
    byRequest.set(file, source);
    return source;
  };
}

/** `resolveFix`, for a caller that shares one stable look-up among many fixes. */
export function resolveWith(fix: Fix, lookup: Lookup): FixResolution {
  const bySource = new Map<Source, Edit[]>();
  for (const edit of fix.edits) {
    const source = lookup(edit.file);
    if (!source) return refuse("missing-source", `the text of ${edit.file} is not available`);
    const span = resolveEdit(edit, source);
    if ("reason" in span) return span;
    const resolved = { start: span.start, end: span.end, text: edit.text };
    const earlier = bySource.get(source);
    if (earlier) earlier.push(resolved);
    else bySource.set(source, [resolved]);
  }

  const files: SourceEdits[] = [];
  for (const [source, edits] of bySource) {
    edits.sort((a, b) => a.start - b.start || a.end - b.end);
    let reached = 0;
    for (const { start, end } of edits) {
      if (start < reached) {
        return refuse("overlap", `two of its edits overlap at ${formatOffset(source, start)}`);
      }
      reached = end;
    }
    files.push({ source, edits });
  }
  return { ok: true, files };
}

/** An offset as `file:line:column`. */
export function formatOffset(source: Source, offset: number): string {
  const { line, column } = source.positionAt(offset);
  return `${source.name}:${line}:${column}`;
}

function resolveEdit(edit: FileEdit, source: Source): Span | Refusal {
  const start = edit.span
    ? checkOffset(edit.span.start, source)
    : resolvePosition(edit.range.start, edit.range.unit, source);
  if (typeof start !== "number") return start;
  const end = edit.span
    ? checkOffset(edit.span.end, source)
    : resolvePosition(edit.range.end, edit.range.unit, source);
  if (typeof end !== "number") return end;

  if (end < start) {
    const place = formatOffset(source, start);
    return refuse("out-of-range", `the edit at ${place} ends before it starts`);
  }
  const { oldText } = edit;
  if (oldText === undefined) return { start, end };
  const found = source.text.slice(start, end);
  if (found === oldText) return { start, end };
  const place = formatOffset(source, start);
  return refuse("stale", `expected ${quote(oldText)} at ${place}, but found ${quote(found)}`);
}

function checkOffset(offset: number, { name, text }: Source): number | Refusal {
  if (!Number.isInteger(offset) || offset < 0 || offset > text.length) {
    return refuse("out-of-range", `offset ${offset} is not in ${name} (0 to ${text.length})`);
  }
  const splitsPair = (text.codePointAt(offset - 1) ?? 0) > 0xffff;
  return splitsPair
    ? refuse("splits-character", `offset ${offset} of ${name} is inside a character`)
    : offset;
}

function resolvePosition(
  { line, column }: Position,
  unit: Unit | undefined,
  source: Source,
): number | Refusal {
  // `offsetAt` clamps and rounds, so a position is exact only if it comes back unchanged.
  const offset = source.offsetAt({ line, column }, unit);
  const back = source.positionAt(offset, unit);
  if (back.line === line && back.column === column) return offset;

  const place = `${source.name}:${line}:${column}`;
  if (back.line !== line) {
    return refuse("out-of-range", `${place} is not in the file (lines 1 to ${source.lineCount})`);
  }
  const last = source.positionAt(source.lineSpan(line).end, unit).column;
  return Number.isInteger(column) && column > 1 && column < last
    ? refuse("splits-character", `${place} is inside a character`)
    : refuse("out-of-range", `${place} is not in its line (columns 1 to ${last})`);
}

function quote(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}...` : text);
}

function refuse(reason: FixFault, message: string): Refusal {
  return { ok: false, reason, message };
}
