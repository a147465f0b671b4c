import { checkPlace, toLookup } from "@x/source";
import type { Lookup, PlaceProblem, Source, Sources } from "@x/source";
import type { Edit, Position, Span, Unit } from "@x/span";
import type { EditRange, FileEdit, Fix } from "../model/diagnostic.js";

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
  const span = edit.span ? exactSpan(edit.span, source) : exactRange(edit.range, source);
  if ("reason" in span) return span;
  const place = (): string => formatOffset(source, span.start);

  if (span.end < span.start) {
    return refuse("out-of-range", `the edit at ${place()} ends before it starts`);
  }
  if (strandsCarriageReturn(span, edit.text, source)) {
    return refuse("splits-character", `the edit at ${place()} parts a CR from its LF`);
  }
  const { oldText } = edit;
  if (oldText === undefined) return span;
  const found = source.text.slice(span.start, span.end);
  if (found === oldText) return span;
  return refuse("stale", `expected ${quote(oldText)} at ${place()}, but found ${quote(found)}`);
}

/**
 * An edit may reach into a CRLF, since that is how formatters turn one into an LF. It may not leave
 * the CR behind without an LF, as one does that was made by splitting the text at LFs alone.
 */
function strandsCarriageReturn({ start, end }: Span, text: string, source: Source): boolean {
  const following = text[0] ?? source.text[end];
  return following !== "\n" && faultAt(start, source) === "splits-line-break";
}

function faultAt(offset: number, source: Source): PlaceProblem["reason"] | undefined {
  return checkPlace({ span: { start: offset, end: offset } }, source)?.reason;
}

function exactSpan({ start, end }: Span, source: Source): Span | Refusal {
  return refuseOffset(start, source) ?? refuseOffset(end, source) ?? { start, end };
}

function exactRange(given: Partial<EditRange> | undefined, source: Source): Span | Refusal {
  // A caller without types can leave out what a label may lack but an edit may not.
  const { start, end, unit } = given ?? {};
  if (start?.column === undefined || end?.column === undefined) {
    return refuse("out-of-range", `an edit of ${source.name} has no span and no whole range`);
  }
  const refusal = refusePosition(start, unit, source) ?? refusePosition(end, unit, source);
  return refusal ?? { start: source.offsetAt(start, unit), end: source.offsetAt(end, unit) };
}

function refuseOffset(offset: number, source: Source): Refusal | undefined {
  const { name, text } = source;
  const reason = faultAt(offset, source);
  if (reason === "out-of-range") {
    return refuse(reason, `offset ${offset} is not in ${name} (0 to ${text.length})`);
  }
  if (reason !== "splits-character") return undefined;
  return refuse(reason, `offset ${offset} of ${name} is inside a character`);
}

function refusePosition(
  position: Position,
  unit: Unit | undefined,
  source: Source,
): Refusal | undefined {
  const reason = checkPlace({ range: { start: position, unit } }, source)?.reason;
  if (reason === undefined) return undefined;
  const { line, column } = position;
  const place = `${source.name}:${line}:${column}`;
  if (reason === "splits-character") return refuse(reason, `${place} is inside a character`);
  if (!source.hasLine(line)) {
    const lines = `${source.firstLine} to ${source.lineAt(source.text.length)}`;
    return refuse("out-of-range", `${place} is not in the file (lines ${lines})`);
  }
  const last = source.positionAt(source.lineSpan(line).end, unit).column;
  return refuse("out-of-range", `${place} is not in its line (columns 1 to ${last})`);
}

function quote(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}...` : text);
}

function refuse(reason: FixFault, message: string): Refusal {
  return { ok: false, reason, message };
}
