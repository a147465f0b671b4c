import { EditError, quote } from "./errors.js";
import { orderOf } from "./sort-edits.js";
import { splitsPair } from "./text.js";
import type { Edit } from "./types.js";

/** Pieces are joined this many at a time, so that they die young and the collector never moves them. */
const BATCH = 1024;

/**
 * Applies edits that all refer to `text` as it is now. They may come in any order, and may touch.
 *
 * @throws {EditError} If an edit is out of range, overlaps another or splits a surrogate pair.
 *
 * @example
 * applyEdits("var a", [{ start: 0, end: 3, text: "let" }]); // "let a"
 */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = "";
  let pieces: string[] = [];
  let copied = 0;
  visitEdits(edits, text, (start, end, replacement) => {
    if (pieces.push(text.slice(copied, start), replacement) >= BATCH) {
      result += pieces.join("");
      pieces = [];
    }
    copied = end;
  });
  return result + pieces.join("") + text.slice(copied);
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

/** Sorted copies of edits. It refuses any that cannot be applied together: to `text`, where it is known. */
export function checkEdits(edits: readonly Edit[], text?: string): Edit[] {
  const sorted: Edit[] = [];
  visitEdits(edits, text, (start, end, replacement) =>
    sorted.push({ start, end, text: replacement }),
  );
  return sorted;
}

/** Calls `visit` with each edit in the order of application, until one has to be refused. */
function visitEdits(
  edits: readonly Edit[],
  text: string | undefined,
  visit: (start: number, end: number, replacement: string) => unknown,
): void {
  const name = (edit: Edit): string =>
    `edit ${edits.indexOf(edit)} (${edit.start}..${edit.end} to ${quote(edit.text)})`;
  const length = text?.length ?? Number.MAX_SAFE_INTEGER;
  const starts = new Float64Array(edits.length);
  const ends = new Float64Array(edits.length);
  // Ranges are checked before the sort, which a NaN would upset.
  const texts = edits.map((edit, index) => {
    // An untyped caller may write LSP's `newText`, which would insert "undefined".
    if (typeof edit.text !== "string") {
      throw new TypeError(`edit ${edits.indexOf(edit)} has no \`text\`: use "" to delete`);
    }
    const { start, end } = edit;
    const whole = Number.isInteger(start) && Number.isInteger(end);
    if (!whole || start < 0 || start > end || end > length) {
      const rule = `whole offsets with 0 <= start <= end <= ${length}`;
      throw new EditError(`${name(edit)} is out of range: expected ${rule}`, "out-of-range", [
        edit,
      ]);
    }
    starts[index] = start;
    ends[index] = end;
    return edit.text;
  });

  let previous = 0;
  let reached = 0;
  for (const index of orderOf(starts, ends)) {
    const start = starts[index] ?? 0;
    const end = ends[index] ?? 0;
    if (text !== undefined && (splitsPair(text, start) || splitsPair(text, end))) {
      const edit = edits[index] as Edit;
      const message = `${name(edit)} splits a character: take both halves of the surrogate pair or neither`;
      throw new EditError(message, "splits-character", [edit]);
    }
    if (start < reached) {
      const pair = [edits[previous], edits[index]] as Edit[];
      throw new EditError(
        `${pair.map(name).join(" overlaps ")}: edits may only touch`,
        "overlap",
        pair,
      );
    }
    visit(start, end, texts[index] ?? "");
    previous = index;
    reached = end;
  }
}
