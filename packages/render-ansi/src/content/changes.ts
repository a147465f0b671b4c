import type { SourceEdits } from "@x/diag";
import type { Located } from "@x/diag/internal";
import type { Source } from "@x/source";
import type { Edit, Span } from "@x/span";
import { shrinkEdit } from "@x/span/internal";
import { linesOf, revealed, type ChangedLine } from "./changed-lines.js";

/** Neighbouring lines that a fix changes. */
export interface Change {
  /** Where its first edit starts. */
  readonly place: Located;
  readonly source: Source;
  readonly edits: readonly Edit[];
  readonly removed: readonly ChangedLine[];
  readonly added: readonly ChangedLine[];
  /** The last line of the file, before the fix, that this reaches. */
  readonly lastLine: number;
  /** How far the changes before it have moved its lines. */
  readonly shift: number;
}

/** Edits that share lines, and the text from the first to the last of them. */
interface Run {
  readonly edits: Edit[];
  readonly start: number;
  end: number;
}

/** The lines that edits change. No row shows text farther than `reach` from an edit. */
export function changesOf(files: readonly SourceEdits[], reach: number): Change[] {
  const changes: Change[] = [];
  const shifts = new Map<string, number>();
  for (const { source, edits } of files) {
    for (const run of runsOf(source, edits)) {
      const shift = shifts.get(source.name) ?? 0;
      const change = changeOf(run, source, shift, reach);
      shifts.set(source.name, shift + change.added.length - change.removed.length);
      if (change.added.length + change.removed.length > 0) changes.push(change);
    }
  }
  return changes;
}

/** An LF that comes to stand after a lone CR joins it, so that line is changed too. */
function firstLineAt(offset: number, source: Source): number {
  return source.lineAt(source.text[offset - 1] === "\r" ? offset - 1 : offset);
}

function runsOf(source: Source, edits: readonly Edit[]): Run[] {
  const runs: Run[] = [];
  for (const edit of edits) {
    const last = runs.at(-1);
    if (last && firstLineAt(edit.start, source) <= source.lineAt(last.end)) {
      last.edits.push(edit);
      last.end = edit.end;
    } else {
      runs.push({ edits: [edit], start: edit.start, end: edit.end });
    }
  }
  return runs;
}

function changeOf(run: Run, source: Source, shift: number, reach: number): Change {
  const { text } = source;
  const firstLine = firstLineAt(run.start, source);
  const lastLine = source.lineAt(run.end);
  const lineStart = Math.min(source.lineSpan(firstLine).start, run.start);
  const lineEnd = source.hasLine(lastLine + 1) ? source.lineSpan(lastLine + 1).start : text.length;
  // The rest of a huge line is never copied.
  const from = Math.max(lineStart, run.start - reach);
  const to = Math.min(lineEnd, run.end + reach);

  const isBlankOnly = run.edits.every((edit) => changesOnlyBlanks(text, edit));
  const edits = isBlankOnly ? run.edits.flatMap((edit) => shrinkEdit(text, edit) ?? []) : run.edits;
  const oldSpans: Span[] = [];
  const newSpans: Span[] = [];
  let after = "";
  let done = from;
  for (const edit of edits) {
    after += text.slice(done, edit.start);
    oldSpans.push({ start: edit.start - from, end: edit.end - from });
    newSpans.push({ start: after.length, end: after.length + edit.text.length });
    after += edit.text;
    done = edit.end;
  }
  const removed = linesOf(text.slice(from, to), oldSpans, firstLine);
  const added = linesOf(after + text.slice(done, to), newSpans, firstLine + shift);
  dropUnchanged(removed, added);

  const shown = (own: ChangedLine[], other: ChangedLine[]): ChangedLine[] =>
    own.map((line, index) => revealed(line, other[index], isBlankOnly));
  return {
    place: { file: source.name, start: source.positionAt(run.start) },
    source,
    edits,
    removed: shown(removed, added),
    added: shown(added, removed),
    lastLine,
    shift,
  };
}

function changesOnlyBlanks(text: string, edit: Edit): boolean {
  const ink = (part: string): string => part.replace(/\s+/g, "");
  return ink(text.slice(edit.start, edit.end)) === ink(edit.text);
}

/** Adding or removing whole lines leaves their neighbours as they were. */
function dropUnchanged(removed: ChangedLine[], added: ChangedLine[]): void {
  const isSame = (a: ChangedLine | undefined, b: ChangedLine | undefined): boolean => {
    if (!a || a.text !== b?.text) return false;
    // The last line of a file gains a break when lines are added after it.
    const isLast = a.lineBreak === "" || b.lineBreak === "";
    return a.lineBreak === b.lineBreak || (isLast && removed.length !== added.length);
  };
  while (isSame(removed.at(-1), added.at(-1))) {
    removed.pop();
    added.pop();
  }
  let same = 0;
  while (isSame(removed[same], added[same])) same++;
  removed.splice(0, same);
  added.splice(0, same);
}
