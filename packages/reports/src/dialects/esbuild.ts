import { blockOf, type Block } from "../text/block.js";
import { numbersOf } from "../text/header.js";
import { isBlank, isIndentedOrBlank, takeWhile } from "../text/scene.js";
import { splitTags } from "../text/tags.js";
import { ESBUILD } from "../text/tools.js";
import type { TextDialect } from "./dialect.js";

const MESSAGE = /^[✘▲X] \[(ERROR|WARNING)\] /;
const PLACE = /^ {4}(?<file>\S.{0,4096}):(?<line>\d{1,9}):(?<column>\d{1,9}):$/;
const DRAWING = /^ {4,}(\d{1,9} )?[│╵] ?(.*)/;

export const esbuild: TextDialect = {
  name: "esbuild",
  shape: "`✘ [ERROR] message` over `file:line:column:`",
  writers: "esbuild, tsup, Angular",
  begins: MESSAGE,
  *read(first, scene) {
    const [prefix = "", level] = MESSAGE.exec(first) ?? [];
    const main = blockOf({
      ...splitTags({ level, message: first.slice(prefix.length) }),
      tool: ESBUILD,
    });
    const notes: Block[] = [];
    let followsBlank = false;
    for (const line of yield* takeWhile(scene, isIndentedOrBlank)) {
      const block = notes.at(-1) ?? main;
      const place = PLACE.exec(line)?.groups;
      const [drawing, number, text = ""] = DRAWING.exec(line) ?? [];
      if (place) {
        block.header = { ...block.header, file: place.file, ...numbersOf(place) };
      } else if (drawing !== undefined) {
        // A row of other text is a suggestion.
        if (number !== undefined) block.rows.push(`${number}| ${text}`);
        else if (!/[^ ~^]/.test(text)) block.rows.push(`  | ${text.replaceAll("~", "^")}`);
      } else if (!isBlank(line)) {
        if (followsBlank) notes.push(blockOf({ message: line.trim() }));
        else block.rows.push(line);
      }
      followsBlank = isBlank(line);
    }
    scene.report(main, notes);
    return true;
  },
};
