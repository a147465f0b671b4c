import assert from "node:assert/strict";
import { stripVTControlCharacters } from "node:util";
import type { Word } from "./inputs.js";

/** Each row of carets or tildes must sit exactly under its word. Babel gives CJK one cell each. */
export function checkUnderlines(frames: string, words: readonly Word[], isInCells = true): void {
  const plain = stripVTControlCharacters(frames);
  const rows = (isInCells ? plain.replace(/[\u3041-\u9fff]/g, "__") : plain).split("\n");
  const underlined = rows.flatMap((row, at) => {
    const marks = /^([ \t|]*)[~^]+/.exec(row);
    return marks ? [rows[at - 1]?.slice(marks[1]?.length, marks[0].length)] : [];
  });
  const wanted = words.map((word) => word.text);
  assert.deepEqual(underlined, wanted);
}
