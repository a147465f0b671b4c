import { ARROW, readBody } from "../text/body.js";
import { splitLevel, splitTags } from "../text/tags.js";
import { toolNamed } from "../text/tools.js";
import { NEXT_LINE } from "../text/scene.js";
import type { TextDialect } from "./dialect.js";

export const arrow: TextDialect = {
  name: "arrow",
  shape: "`CODE message` over `--> file:line:column`",
  writers: "Ruff, Solidity",
  // Waiting for the line after every line would hold up a log, so the message must have a lead.
  begins: /^(?:[A-Z]{1,5}\d{3,4}:? |[A-Za-z][\w-]{1,60}(?:\[[\w/-]{1,100}\])?: )/,
  *read(first, scene) {
    const file = ARROW.exec((yield NEXT_LINE) ?? "")?.[1];
    if (file === undefined) return false;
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
