import { EditError, quote } from "./errors.js";
import { sortEdits } from "./sort-edits.js";
import { splitsPair } from "./text.js";
import type { Edit } from "./types.js";

/**
 * Applies edits that all refer to `text` as it is now. They may come in any order, and may touch.
 *
 * @throws {EditError} If an edit is out of range, overlaps another or splits a surrogate pair.
 */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = "";
  let copied = 0;
  for (const edit of checkEdits(edits, text)) {
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied);
}

/**
 * The sorted edits that turn `applyEdits(text, edits)` back into `text`.
 *
 * @throws {EditError} As `applyEdits` does.
 */
export function invertEdits(text: string, edits: readonly Edit[]): Edit[] {
  let growth = 0;
  return checkEdits(edits, text).map((edit) => {
    const start = edit.start + growth;
    growth += edit.text.length - (edit.end - edit.start);
    return { start, end: start + edit.text.length, text: text.slice(edit.start, edit.end) };
  });
}

/** Sorts edits, and refuses any that cannot be applied together: to `text`, where it is known. */
export function checkEdits(edits: readonly Edit[], text?: string): Edit[] {
  const name = (edit: Edit): string =>
    `edit ${edits.indexOf(edit)} (${edit.start}..${edit.end} to ${quote(edit.text)})`;
  const length = text?.length ?? Number.MAX_SAFE_INTEGER;
  // A NaN would upset the sort.
  for (const edit of edits) {
    const { start, end } = edit;
    // An untyped caller may write LSP's `newText`, which would insert "undefined".
    if (typeof edit.text !== "string") {
      throw new TypeError(`edit ${edits.indexOf(edit)} has no \`text\`: use "" to delete`);
    }
    const whole = Number.isInteger(start) && Number.isInteger(end);
    if (!whole || start < 0 || start > end || end > length) {
      const rule = `whole offsets with 0 <= start <= end <= ${length}`;
      throw new EditError(`${name(edit)} is out of range: expected ${rule}`, "out-of-range", [
        edit,
      ]);
    }
  }
  const sorted = sortEdits(edits);
  let previous: Edit | undefined;
  for (const edit of sorted) {
    const { start, end } = edit;
    if (text !== undefined && (splitsPair(text, start) || splitsPair(text, end))) {
      const message = `${name(edit)} splits a character: take both halves of the surrogate pair or neither`;
      throw new EditError(message, "splits-character", [edit]);
    }
    if (previous && start < previous.end) {
      const message = `${name(previous)} overlaps ${name(edit)}: edits may only touch`;
      throw new EditError(message, "overlap", [previous, edit]);
    }
    previous = edit;
  }
  return sorted;
}
