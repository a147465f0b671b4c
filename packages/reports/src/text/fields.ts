import { blockOf, type Block } from "./block.js";
import { isLibrary } from "./names.js";

const CALL = /^\s+at (?:.*\()?([^()]*)\)?(?: \{|,)?$/;
const ELIDED_CALLS = /^\s+\.\.\. \d+ lines matching cause stack trace \.\.\.$/;
const HEAD_LENGTH = 1024;

/** Whether a row of a JavaScript stack is a call in a library or in the runtime. */
export function isLibraryCall(row: string): boolean {
  if (row.length > HEAD_LENGTH) return false;
  const place = CALL.exec(row)?.[1];
  return place === undefined ? ELIDED_CALLS.test(row) : isLibrary(place);
}

/** A note for each field and cause that Node prints after an error's stack, two blanks in. */
export function notesOfFields(rows: readonly string[]): Block[] {
  const fields: string[][] = [];
  for (const row of rows) {
    if (!row.startsWith("  ") || row.trim() === "" || isLibraryCall(row)) continue;
    const text = row.slice(2);
    const open = /^[\s\]})]/.test(text) ? fields.at(-1) : undefined;
    if (open) open.push(text);
    else fields.push([text]);
  }
  return fields.map((lines) => blockOf({ message: lines.join("\n").replace(/,$/, "") }));
}
