import { ReportError } from "@x/render-json";
import { SaxesParser } from "saxes";
import { blockOf } from "../text/block.js";
import { numbersOf } from "../text/header.js";
import { NEXT_LINE, isBlank } from "../text/scene.js";
import type { TextDialect } from "./dialect.js";

const ROOT = /<checkstyle(?:[\s>/]|$)/;
const CLOSING = /<\/checkstyle\s*>|<checkstyle[^<>]{0,200}\/>/;

export const checkstyle: TextDialect = {
  name: "checkstyle",
  shape: "Checkstyle XML",
  writers: "Checkstyle, and most linters on request",
  begins: /^\s{0,64}<(?:\?xml |checkstyle)/,
  isDocument: true,
  *read(first, scene) {
    // The root may stand below the declaration.
    let line: string | undefined = first;
    for (let left = 4; !ROOT.test(line); left--) {
      line = yield NEXT_LINE;
      if (line === undefined || left === 0 || !(isBlank(line) || line.includes("<"))) return false;
    }

    // It expands no entity that a DTD declares, and fetches nothing.
    const parser = new SaxesParser();
    let file: string | undefined;
    parser.on("error", ({ message }) => {
      throw new ReportError(`the Checkstyle XML is broken: ${message.replace(/^\d+:\d+: /, "")}`);
    });
    parser.on("opentag", ({ name, attributes }) => {
      const { severity: level, source, message = "" } = attributes;
      if (name === "file") file = attributes.name;
      if (name === "exception")
        scene.report(
          blockOf({
            file,
            level: "error",
            message: "the tool failed on this file",
            isBreakdown: true,
          }),
        );
      if (name !== "error" || level === "ignore") return;
      const code = source === "" ? undefined : source;
      scene.report(
        blockOf({ file, ...numbersOf(attributes), level, code, message, rest: message }),
      );
    });

    for (line = line.slice(line.search(ROOT)); line !== undefined; line = yield NEXT_LINE) {
      const closing = CLOSING.exec(line);
      parser.write(`${closing ? line.slice(0, closing.index + closing[0].length) : line}\n`);
      if (!closing) continue;
      parser.close();
      const rest = line.slice(closing.index + closing[0].length);
      // Reports that were joined with `cat` may share a line.
      if (!isBlank(rest)) scene.giveBackRest(rest);
      return true;
    }
    throw new ReportError("the Checkstyle XML is cut off");
  },
};
