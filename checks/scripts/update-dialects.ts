// Rewrites the table of dialects in docs/reading.md.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { format } from "prettier";
import { dialectRows } from "../src/dialect-table.js";
import { root } from "../src/repo.js";

const page = join(root, "docs/reading.md");
const table = ["| Dialect | Shape | Written by |", "| - | - | - |", ...dialectRows()].join("\n");
const text = readFileSync(page, "utf8").replace(
  /(?<=<!-- dialects -->)[^]*?(?=<!-- end -->)/,
  () => `\n\n${table}\n\n`,
);
writeFileSync(page, await format(text, { filepath: page }));
