import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { dialectRows } from "../src/dialect-table.js";
import { root } from "../src/repo.js";

test("the manual lists every dialect as its row describes it", () => {
  const page = readFileSync(join(root, "docs/reading.md"), "utf8").replace(/ +/g, " ");
  const table = /<!-- dialects -->\n\n([^]*?)\n\n<!-- end -->/.exec(page)?.[1] ?? "";
  expect(table.split("\n").slice(2), "run `npm run dialects`").toEqual(dialectRows());
});
