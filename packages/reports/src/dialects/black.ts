import { CODE_POINTS } from "../places/conventions.js";
import { isCaretRow } from "../places/drawing.js";
import { blockOf } from "../text/block.js";
import { numbersOf } from "../text/header.js";
import { take, takeWhile } from "../text/scene.js";
import type { Tool } from "../text/tools.js";
import type { TextDialect } from "./dialect.js";

const BLACK: Tool = { name: "black", counts: CODE_POINTS, isFromZero: true };
const FAILURE =
  /^error: cannot format (?<file>.{1,1024}?): (?<message>Cannot parse[^:]{0,100}): (?<line>\d{1,9}):(?<column>\d{1,9})(?:: |$)/;

export const black: TextDialect = {
  name: "black",
  shape: "`error: cannot format file: Cannot parse: line:column`",
  writers: "Black",
  begins: FAILURE,
  *read(first, scene) {
    const { 0: prefix = "", groups } = FAILURE.exec(first) ?? {};
    // Older releases end the line with the source's, or with the reason.
    const rest = first.slice(prefix.length);
    const drawing = yield* takeWhile(scene, (row) => row.startsWith("    "), 2);
    const reason = yield* take(scene, /^\w+Error: /);
    const message = [groups?.message, rest.trim(), reason?.input].filter(Boolean).join(": ");
    const header = {
      file: groups?.file,
      ...numbersOf(groups),
      level: "error",
      message,
      tool: BLACK,
    };
    scene.report(blockOf(header, drawing.some(isCaretRow) ? drawing : []));
    return true;
  },
};
