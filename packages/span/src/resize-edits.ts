import { checkEdits } from "./edits.js";
import {
  commonPrefixLength,
  commonSuffixLength,
  isLineStart,
  lineStart,
  nextLineStart,
  splitsPairOrCrlf,
} from "./text.js";
import type { Edit } from "./types.js";

/**
 * Sorted edits with the same effect, each cut down to the part that changes, but never to half a
 * surrogate pair or CRLF. Edits that change nothing are left out.
 *
 * @throws {EditError} As `applyEdits` does.
 */
export function shrinkEdits(text: string, edits: readonly Edit[]): Edit[] {
  return checkEdits(edits, text).flatMap((edit) => shrinkEdit(text, edit) ?? []);
}

/** The part of a valid edit that changes something, if any does. */
export function shrinkEdit(text: string, edit: Edit): Edit | undefined {
  const old = text.slice(edit.start, edit.end);
  if (old === edit.text) return undefined;
  const splits = (oldOffset: number, newOffset: number): boolean =>
    splitsPairOrCrlf(text, oldOffset) || splitsPairOrCrlf(edit.text, newOffset);

  let head = commonPrefixLength(old, edit.text);
  if (head > 0 && splits(edit.start + head, head)) head--;
  let tail = commonSuffixLength(old.slice(head), edit.text.slice(head));
  if (tail > 0 && splits(edit.end - tail, edit.text.length - tail)) tail--;
  return {
    start: edit.start + head,
    end: edit.end - tail,
    text: edit.text.slice(head, edit.text.length - tail),
  };
}

/**
 * Sorted edits with the same effect that replace whole lines by whole lines, line ends included.
 * Edits that share a line become one.
 *
 * @throws {EditError} As `applyEdits` does.
 */
export function widenEdits(text: string, edits: readonly Edit[]): Edit[] {
  const sorted = checkEdits(edits, text);
  const widened: Edit[] = [];
  let open: { start: number; text: string; endsLine: boolean } | undefined;
  let copied = 0;
  // Remembered, so that many edits on one long line do not each search for its end.
  let nextLine = 0;

  sorted.forEach((edit, index) => {
    if (!open) {
      copied = lineStart(text, edit.start);
      open = { start: copied, text: "", endsLine: true };
    }
    const added = text.slice(copied, edit.start) + edit.text;
    open.text += added;
    if (added !== "") open.endsLine = added.endsWith("\n") || added.endsWith("\r");
    copied = edit.end;

    if (nextLine <= copied) nextLine = nextLineStart(text, copied);
    const limit = open.endsLine && isLineStart(text, copied) ? copied : nextLine;
    const following = sorted[index + 1];
    if (following && following.start < limit) return;
    const end = Math.min(limit, text.length);
    widened.push({ start: open.start, end, text: open.text + text.slice(copied, end) });
    open = undefined;
  });
  return widened;
}
