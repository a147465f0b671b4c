import type { Diagnostic, FileEdit, Fix, Label } from "@x/diag";
import { isExcerptOf, rewritePlaces } from "@x/diag/internal";
import type { Lookup, Source } from "@x/source";
import { compact } from "../core/compact.js";
import type { Emit, Evidence } from "../core/context.js";
import { mayBeQuoteOf } from "../places/align.js";
import { MAX_EXCERPT } from "../places/excerpt.js";

/** What a report has shown to differ in a source: the text that it quotes, by line. */
type OldLines = Map<number, string>;

/**
 * Keeps findings off text that has changed since the report. A label gets the line that the report
 * quotes, a note says so, and a fix becomes `display` only. Whoever gets the diagnostics next no
 * longer has the report's evidence, and would draw and apply them as they are.
 */
export function guardChangedFiles(lookup: Lookup, emit: Emit): Emit {
  const changed = new WeakMap<Source, OldLines>();
  let hasChanges = false;

  const noteEvidence = ({ file, proves, line, text }: Evidence): void => {
    const source = lookup(file);
    if (!source) return;
    const oldLines = changed.get(source) ?? new Map<number, string>();
    changed.set(source, oldLines);
    hasChanges = true;
    if (line === undefined || text === undefined || /[\r\n]/.test(text.trimEnd())) return;
    const isRedrawn =
      proves === "nothing" && source.hasLine(line) && mayBeQuoteOf(text, source.lineText(line));
    if (!isRedrawn) oldLines.set(line, text.trimEnd());
  };

  const guard = (diagnostic: Diagnostic): Diagnostic => {
    const files = new Set<string>();
    const label = (given: Label): Label => {
      const source = lookup(given.file);
      const oldLines = source && changed.get(source);
      const old = oldLines && onOldText(given, source, oldLines);
      if (old) files.add(given.file);
      return old ?? given;
    };
    const moved = rewritePlaces(diagnostic, { label, edit: (edit) => edit, call: (call) => call });
    const isStale = ({ file }: FileEdit): boolean => {
      const source = lookup(file);
      return source !== undefined && changed.has(source);
    };
    const fixes = moved.fixes?.map((fix): Fix =>
      fix.edits.some(isStale) ? { ...fix, applicability: "display" } : fix,
    );
    const notes = [...files].map((file) => {
      emit({ kind: "changed", file });
      return { kind: "note", message: `${file} has changed since the report` } as const;
    });
    return compact({ ...moved, fixes, notes: [...(moved.notes ?? []), ...notes] });
  };

  return (entry) => {
    if (entry.kind === "evidence" && !entry.matches) noteEvidence(entry);
    const isAffected = hasChanges && entry.kind === "diagnostic";
    emit(isAffected ? { ...entry, diagnostic: guard(entry.diagnostic) } : entry);
  };
}

/** A label on the line that the report quotes, if the source no longer has that line. */
function onOldText(label: Label, source: Source, oldLines: OldLines): Label | undefined {
  if (label.excerpt) return isExcerptOf(label.excerpt, source) ? undefined : label;
  const line = label.range?.start.line;
  const text = line === undefined ? undefined : oldLines.get(line);
  if (line === undefined || text === undefined) return undefined;
  // The column was worked out on the new text, and a drawn line has lost its tabs.
  const excerpt = { line, text: text.slice(0, MAX_EXCERPT) };
  return compact({ ...label, span: undefined, range: { start: { line } }, excerpt });
}
