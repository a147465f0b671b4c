import { indentOf } from "../places/lines.js";
import { readBody } from "../text/body.js";
import { parsePlaced } from "../text/header.js";
import { takeWhile } from "../text/scene.js";
import { toolNamed } from "../text/tools.js";
import type { TextDialect } from "./dialect.js";

const PLACE = /[:,] line (?<line>\d{1,9})(?:,? col(?:umn)? (?<column>\d{1,9})[,:]?|:)/;

export const lineCol: TextDialect = {
  name: "line-col",
  shape: "`file: line 2, col 10, message`",
  writers: "JSHint, the `compact` formats of ESLint and stylelint, Bash",
  begins: PLACE,
  *read(first, scene) {
    const header = parsePlaced(first, PLACE, (file) => scene.exists(file));
    if (!header) return false;
    // Of the tools that write this, only JSHint gives no severity.
    const isJsHint = header.level === undefined && /\.[cm]?js$/.test(header.file ?? "");
    const tool = isJsHint ? toolNamed("jshint") : undefined;
    const [main, ...notes] = yield* readBody({ ...header, tool }, indentOf(first), scene);
    // Bash quotes the line that does not parse behind the same place.
    const quoting = `${first.slice(0, first.length - (header.rest?.length ?? 0))} \``;
    const [quote] = yield* takeWhile(
      scene,
      (row) => row.startsWith(quoting) && row.endsWith("'"),
      1,
    );
    if (quote !== undefined)
      main.rows.push(`${header.line ?? ""} | ${quote.slice(quoting.length, -1)}`);
    scene.report(main, notes);
    return true;
  },
};
