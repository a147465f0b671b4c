import { ARROW, readBody } from "../text/body.js";
import { isBoxOpening } from "../text/box-frame.js";
import { splitLevel, splitTags, type Tagged } from "../text/tags.js";
import { toolNamed } from "../text/tools.js";
import { NEXT_LINE } from "../text/scene.js";
import type { TextDialect } from "./dialect.js";

const BARE_LEVEL = /^ ?(ERROR|WARN) (.*)/;

function partsOf(line: string): Tagged {
  const [, code, afterCode] = /^([a-z]+(?:-[a-z]+)+): (?:\[\*\] )?(.*)/.exec(line) ?? [];
  if (afterCode !== undefined) return { code, message: afterCode };
  const [, level, message = line] = BARE_LEVEL.exec(line) ?? [];
  return splitLevel(line) ?? splitTags({ level: level?.toLowerCase(), message });
}

export const arrow: TextDialect = {
  name: "arrow",
  shape: "`CODE message` over `--> file:line:column`, or over a frame of box characters",
  writers: "Ruff, Solidity, and tools that use codespan, ariadne or annotate-snippets",
  // Waiting for the line after every line would hold up a log, so the message must have a lead.
  begins:
    /^(?:ERROR | ?WARN |[A-Z]{1,5}\d{3,4}:? |\[\w{1,20}\] \w{1,10}: |[A-Za-z][\w-]{1,60}(?:\[[\w/-]{1,100}\])?: )/,
  *read(first, scene) {
    const next = (yield NEXT_LINE) ?? "";
    const file = ARROW.exec(next)?.[1] ?? "";
    if (file === "" && !isBoxOpening(next)) return false;
    scene.giveBack();
    const parts = partsOf(first);
    const isRuffs = parts.code !== undefined && !BARE_LEVEL.test(first);
    const tool = isRuffs && /\.pyi?$/.test(file) ? toolNamed("ruff") : undefined;
    const [main, ...notes] = yield* readBody({ ...parts, tool }, 0, scene);
    scene.report(main, notes);
    return true;
  },
};
