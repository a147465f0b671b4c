import { Source } from "@x/source";
import type { Edit, Span } from "@x/span";
import type { View } from "../frame/mark.js";
import type { EditSpot } from "./edits.js";
import type { Spot } from "./spots.js";

/** A line before or after a fix, with the parts that the fix removes or adds. */
export interface ChangedLine {
  readonly line: number;
  readonly text: string;
  readonly spans: readonly Span[];
}

/** Neighbouring lines that a fix changes. */
export interface Change {
  readonly spot: Spot;
  readonly removed: readonly ChangedLine[];
  readonly added: readonly ChangedLine[];
  /** The last line of the file, before the fix, that this reaches. */
  readonly lastLine: number;
}

function linesOf(text: string, spans: readonly Span[], firstLine: number): ChangedLine[] {
  const source = new Source("", text);
  const lines = Array.from({ length: source.lineCount }, (_, index) => ({
    line: firstLine + index,
    text: source.lineText(index + 1),
    spans: [] as Span[],
  }));
  for (const { start, end } of spans) {
    for (let line = source.lineAt(start); line <= source.lineAt(end); line++) {
      const whole = source.lineSpan(line);
      const within = (offset: number): number =>
        Math.min(Math.max(offset, whole.start), whole.end) - whole.start;
      lines[line - 1]?.spans.push({ start: within(start), end: within(end) });
    }
  }
  return lines;
}

interface Run {
  readonly spot: Spot;
  readonly edits: Edit[];
  readonly start: number;
  end: number;
}

function changeOf(
  { spot, edits, start, end }: Run,
  { source, skipped }: View,
  shift: number,
  reach: number,
): Change {
  const firstLine = source.lineAt(start);
  const lastLine = source.lineAt(end);
  // No window gets farther than `reach` from an edit, so the rest of a huge line is never copied.
  const from = Math.max(Math.min(source.lineSpan(firstLine).start, start), start - reach);
  const to = Math.min(Math.max(source.lineSpan(lastLine).end, end), end + reach);
  const oldSpans: Span[] = [];
  const newSpans: Span[] = [];
  let after = "";
  let done = from;
  for (const edit of edits) {
    after += source.text.slice(done, edit.start);
    oldSpans.push({ start: edit.start - from, end: edit.end - from });
    newSpans.push({ start: after.length, end: after.length + edit.text.length });
    after += edit.text;
    done = edit.end;
  }
  const line = firstLine + skipped;
  const removed = linesOf(source.text.slice(from, to), oldSpans, line);
  const added = linesOf(after + source.text.slice(done, to), newSpans, line + shift);

  // Adding or removing whole lines leaves their neighbours as they were.
  while (removed.length > 0 && removed.at(-1)?.text === added.at(-1)?.text) {
    removed.pop();
    added.pop();
  }
  let same = 0;
  while (same < removed.length && removed[same]?.text === added[same]?.text) same++;
  return {
    spot,
    removed: removed.slice(same),
    added: added.slice(same),
    lastLine: lastLine + skipped,
  };
}

/**
 * The lines that a fix changes, file by file, and the edits that cannot be drawn because their text
 * is unknown or they overlap another.
 */
export function changesOf(
  all: readonly EditSpot[],
  width: number,
): { changes: Change[]; undrawn: EditSpot[] } {
  const runsByFile = new Map<string, Map<number, { view: View; runs: Run[] }>>();
  for (const { spot } of all) runsByFile.set(spot.file, new Map());
  const undrawn: EditSpot[] = [];
  const spanOf = ({ spot }: EditSpot): Span => spot.text?.place.span ?? { start: 0, end: 0 };
  const sorted = [...all].sort(
    (a, b) => spanOf(a).start - spanOf(b).start || spanOf(a).end - spanOf(b).end,
  );
  for (const editSpot of sorted) {
    const { edit, spot } = editSpot;
    const { start, end } = spanOf(editSpot);
    const view = spot.text?.view;
    const byExcerpt = runsByFile.get(spot.file);
    const runs = (view && byExcerpt?.get(view.skipped)?.runs) ?? [];
    const last = runs.at(-1);
    if (!view || (last && start < last.end)) {
      undrawn.push(editSpot);
    } else if (last && view.source.lineAt(start) === view.source.lineAt(last.end)) {
      last.edits.push({ start, end, text: edit.text });
      last.end = end;
    } else {
      runs.push({ spot, edits: [{ start, end, text: edit.text }], start, end });
      byExcerpt?.set(view.skipped, { view, runs });
    }
  }

  const changes: Change[] = [];
  for (const byExcerpt of runsByFile.values()) {
    let shift = 0;
    for (const { view, runs } of [...byExcerpt.values()].sort(
      (a, b) => a.view.skipped - b.view.skipped,
    )) {
      for (const run of runs) {
        const change = changeOf(run, view, shift, width * 32);
        shift += change.added.length - change.removed.length;
        if (change.added.length + change.removed.length > 0) changes.push(change);
      }
    }
  }
  return { changes, undrawn };
}
