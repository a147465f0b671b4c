import { JAVASCRIPT } from "../places/conventions.js";
import { hasGutter } from "../places/drawing.js";
import { blockOf } from "../text/block.js";
import { HEAD_LENGTH, numbersOf } from "../text/header.js";
import { looksLikePath } from "../text/names.js";
import { takeWhile } from "../text/scene.js";
import type { Tool } from "../text/tools.js";
import type { TextDialect } from "./dialect.js";

const PRETTIER: Tool = { name: "prettier", counts: JAVASCRIPT, warningExitCodes: [1] };
const PREFIX = "[error] ";
const FAILURE =
  /^\[error\] (?<file>(?:[A-Za-z]:)?[^:]{1,1024}): (?<message>\w*Error: .*?)(?: \((?<line>\d{1,9}):(?<column>\d{1,9})\))?$/;
const UNFORMATTED = /^\[warn\] (.+)/;

export const prettier: TextDialect = {
  name: "prettier",
  shape: "`[error] file: SyntaxError: message (line:column)`, and `[warn] file`",
  writers: "Prettier",
  begins: /^\[(?:error|warn)\] /,
  *read(first, scene) {
    if (first.length > HEAD_LENGTH) return false;
    const unformatted = UNFORMATTED.exec(first)?.[1];
    if (unformatted !== undefined) {
      const isFile =
        scene.exists(unformatted) || (looksLikePath(unformatted) && !unformatted.includes(":"));
      const header = { file: unformatted, level: "warning", message: "the file is not formatted" };
      if (isFile) scene.report(blockOf({ ...header, tool: PRETTIER }));
      return isFile;
    }
    const groups = FAILURE.exec(first)?.groups;
    if (!groups) return false;
    const isRow = (line: string): boolean =>
      line.startsWith(PREFIX) && /^[ >]/.test(line.slice(PREFIX.length));
    const rows = (yield* takeWhile(scene, isRow)).map((line) => line.slice(PREFIX.length));
    const { file, message = "" } = groups;
    const header = { file, message, level: "error", ...numbersOf(groups), tool: PRETTIER };
    scene.report(blockOf(header, rows.filter(hasGutter)));
    return true;
  },
};
