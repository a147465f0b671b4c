import { shrinkEdit } from "../resize-edits.js";
import type { Edit } from "../types.js";
import { findChanges, findWordChanges } from "./changes.js";
import type { Region } from "./myers.js";
import { type Pieces, splitLines, splitWords } from "./pieces.js";

/** Lower than for lines: words are many, and past this cost few of their matches mean anything. */
const MAX_WORD_COST = 64;

/**
 * Sorted edits that turn `before` into `after`. It compares lines, then the words of changed lines,
 * and trims each edit to what differs. No edit splits a surrogate pair or a CRLF.
 */
export function computeEdits(before: string, after: string): Edit[] {
  const oldLines = splitLines(before);
  const newLines = splitLines(after);
  const edits: Edit[] = [];
  for (const lines of findChanges(oldLines, newLines)) {
    if (lines.aStart === lines.aEnd || lines.bStart === lines.bEnd) {
      edits.push(toEdit(oldLines, newLines, lines));
      continue;
    }
    const a = splitWords(before, oldLines.offset(lines.aStart), oldLines.offset(lines.aEnd));
    const b = splitWords(after, newLines.offset(lines.bStart), newLines.offset(lines.bEnd));
    for (const words of joinAcrossSpaces(a, findWordChanges(a, b, MAX_WORD_COST))) {
      const edit = shrinkEdit(before, toEdit(a, b, words));
      if (edit) edits.push(edit);
    }
  }
  return edits;
}

function toEdit(a: Pieces, b: Pieces, { aStart, aEnd, bStart, bEnd }: Region): Edit {
  return { start: a.offset(aStart), end: a.offset(aEnd), text: b.text(bStart, bEnd) };
}

/** A rewritten phrase is one change, though the spaces between its words happen to match. */
function joinAcrossSpaces(words: Pieces, changes: readonly Region[]): Region[] {
  const joined: Region[] = [];
  for (const change of changes) {
    const previous = joined.at(-1);
    if (previous && words.text(previous.aEnd, change.aStart) === " ") {
      joined[joined.length - 1] = { ...previous, aEnd: change.aEnd, bEnd: change.bEnd };
    } else {
      joined.push(change);
    }
  }
  return joined;
}
