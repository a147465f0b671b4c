import { ARROW, readBody } from "../text/body.js";
import { isBoxOpening } from "../text/box-frame.js";
import { splitLevel, splitTags } from "../text/tags.js";
import { toolNamed } from "../text/tools.js";
import { NEXT_LINE } from "../text/scene.js";
import type { TextDialect } from "./dialect.js";

export const arrow: TextDialect = {
  name: "arrow",
  shape: "`CODE message` over `--> file:line:column`, or over a frame of box characters",
  writers: "Ruff, Solidity, and tools that use codespan, ariadne or annotate-snippets",
  // Waiting for the line after every line would hold up a log, so the message must have a lead.
  begins:
    /^(?:[A-Z]{1,5}\d{3,4}:? |\[\w{1,20}\] \w{1,10}: |[A-Za-z][\w-]{1,60}(?:\[[\w/-]{1,100}\])?: )/,
  *read(first, scene) {
    const next = (yield NEXT_LINE) ?? "";
    const file = ARROW.exec(next)?.[1] ?? "";
    if (file === "" && !isBoxOpening(next)) return false;
    scene.giveBack();
    const [, code, message] = /^([a-z]+(?:-[a-z]+)+): (?:\[\*\] )?(.*)/.exec(first) ?? [];
    const parts =
      message === undefined
        ? (splitLevel(first) ?? splitTags({ message: first }))
        : { code, message };
    const tool = parts.code !== undefined && /\.pyi?$/.test(file) ? toolNamed("ruff") : undefined;
    const [main, ...notes] = yield* readBody({ ...parts, tool }, 0, scene);
    scene.report(main, notes);
    return true;
  },
};
