// A fast path for the longest reports that there are: tsc's, of one line a finding. It gives what
// the `msbuild` dialect gives, and leaves to that any line that may have more of its finding below.
import { blockOf } from "../text/block.js";
import { NEXT_LINE } from "../text/scene.js";
import { TSC } from "../text/tools.js";
import type { TextDialect } from "./dialect.js";

const HEADER = /^([\w@./\\-]{1,1024}\.[cm]?[jt]sx?)\((\d{1,9}),(\d{1,9})\): error (TS\d{1,8}): /;

export const tscRun: TextDialect = {
  name: "msbuild",
  shape: "",
  writers: "",
  begins: HEADER,
  *read(first, scene) {
    const next = yield NEXT_LINE;
    const match = next !== undefined && HEADER.test(next) ? HEADER.exec(first) : null;
    // MSBuild ends a line with its project.
    if (!match || first.endsWith("]")) return false;
    scene.giveBack();
    const header = {
      file: match[1],
      line: Number(match[2]),
      column: Number(match[3]),
      level: "error",
      code: match[4],
      message: first.slice(match[0].length).trim(),
      tool: TSC,
    };
    scene.report(blockOf(header));
    return true;
  },
};
