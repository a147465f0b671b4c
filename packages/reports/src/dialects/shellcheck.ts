import { blockOf } from "../text/block.js";
import { NEXT_LINE, isBlank, take, takeWhile } from "../text/scene.js";
import { SHELLCHECK } from "../text/tools.js";
import type { TextDialect } from "./dialect.js";

const HEADING = /^In (.{1,4096}) line (\d{1,9}):$/;
const REMARK = /^( *)(\^-*\^|\^--) (SC\d{4})(?: \((\w+)\))?: (.*)/;

export const shellcheck: TextDialect = {
  name: "shellcheck",
  shape: "`In file line N:` over the line and its carets",
  writers: "ShellCheck",
  begins: HEADING,
  *read(first, scene) {
    const [, file, line] = HEADING.exec(first) ?? [];
    const quote = yield NEXT_LINE;
    const remarks = yield* takeWhile(scene, (row) => REMARK.test(row));
    if (quote === undefined || remarks.length === 0) return false;
    yield* takeWhile(scene, isBlank);
    const isSuggested = yield* take(scene, /^Did you mean: ?$/);
    const suggestion = isSuggested ? yield* takeWhile(scene, (row) => !isBlank(row)) : [];
    yield* takeWhile(scene, isBlank);

    remarks.forEach((remark, index) => {
      const [, padding = "", mark = "", code, level, message = ""] = REMARK.exec(remark) ?? [];
      const carets = "^".repeat(mark.endsWith("^") ? mark.length : 1);
      const header = { file, line: Number(line), level, code, message, tool: SHELLCHECK };
      // One suggestion mends all the findings of its line.
      const hasHelp = index === 0 && suggestion.length > 0;
      const help = blockOf({ level: "help", message: "did you mean this?" }, suggestion);
      scene.report(blockOf(header, [quote, padding + carets]), hasHelp ? [help] : []);
    });
    return true;
  },
};
