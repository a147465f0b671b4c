import { findChanges } from "./changes.js";
import type { Region } from "./myers.js";
import { type Pieces, splitLines } from "./pieces.js";

/** One line of a hunk. `text` has its line end, unless it is a last line without one. */
export interface HunkLine {
  readonly kind: "context" | "removed" | "added";
  readonly text: string;
}

/** Changed lines that lie close together, with the unchanged lines around them. */
export interface Hunk {
  /** The first line in the old text, from 1, and how many. With none, the line that comes next. */
  readonly before: { readonly line: number; readonly count: number };
  /** The same for the new text. */
  readonly after: { readonly line: number; readonly count: number };
  readonly lines: readonly HunkLine[];
}

/** How much to show around a change. */
export interface HunkOptions {
  /** Unchanged lines on each side: 3 by default, and `Infinity` for all. */
  readonly context?: number | undefined;
}

/** A line diff as data. As in `patch`, only LF ends a line. Equal texts give no hunks. */
export function computeHunks(before: string, after: string, options: HunkOptions = {}): Hunk[] {
  const { context: wanted = 3 } = options;
  const context = wanted > 0 ? Math.floor(wanted) : 0;
  const a = splitLines(before);
  const b = splitLines(after);
  const changes = findChanges(a, b);

  const hunks: Hunk[] = [];
  let lines: HunkLine[] = [];
  let opening: Region | undefined;
  const add = (kind: HunkLine["kind"], from: Pieces, start: number, end: number): void => {
    for (let line = start; line < end; line++) lines.push({ kind, text: from.text(line) });
  };
  changes.forEach((change, index) => {
    const lead = Math.min(context, (opening ?? change).aStart);
    if (!opening) add("context", a, change.aStart - lead, change.aStart);
    opening ??= change;
    add("removed", a, change.aStart, change.aEnd);
    add("added", b, change.bStart, change.bEnd);

    const next = changes[index + 1];
    if (next && next.aStart - change.aEnd <= 2 * context) {
      add("context", a, change.aEnd, next.aStart);
      return;
    }
    const trail = Math.min(context, a.count - change.aEnd);
    add("context", a, change.aEnd, change.aEnd + trail);
    hunks.push({
      before: toLines(opening.aStart - lead, change.aEnd + trail),
      after: toLines(opening.bStart - lead, change.bEnd + trail),
      lines,
    });
    lines = [];
    opening = undefined;
  });
  return hunks;
}

function toLines(start: number, end: number): Hunk["before"] {
  return { line: start + 1, count: end - start };
}
