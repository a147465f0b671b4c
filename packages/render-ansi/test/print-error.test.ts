import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { Collector } from "@x/diag";
import { Source } from "@x/source";
import { afterAll, expect, it } from "vitest";
import { printError } from "../src/node.js";

const folder = mkdtempSync(join(tmpdir(), "print error (1) "));
afterAll(() => rmSync(folder, { recursive: true }));

function printed(thrown, options) {
  let text = "";
  printError(thrown, { ...options, color: false, stream: { write: (chunk) => (text += chunk) } });
  return text.replaceAll(folder, "");
}

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

it("draws the first call in the user's own files, for the error and for its cause", () => {
  const files = {
    "node_modules/dep/index.js": "module.exports = () => { throw new TypeError('deep'); };",
    "main.cjs": `const dep = require("dep");\r\ntry { "😀", dep(); }\r\ncatch (cause) { throw new Error("outer", { cause }); }`,
  };
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  const error = thrownBy(() => createRequire(import.meta.url)(join(folder, "main.cjs")));
  expect(`\n${printed(error, { stack: false, context: 0 })}`).toMatchInlineSnapshot(`
    "
    error: outer
     --> /main.cjs:3:23
      |
    3 | catch (cause) { throw new Error("outer", { cause }); }
      |                       ^
    caused by: error: TypeError: deep
     --> /main.cjs:2:13
      |
    2 | try { "😀", dep(); }
      |             ^
    "
  `);
  expect(printed(error)).toContain("= stack: at Object.<anonymous> (/main.cjs:3:23)");
  expect(printed(error)).not.toContain("node:internal");
});

it("draws a parser's error at its place, without a stack", () => {
  const source = new Source("a.json", "[1,\n 2,]");
  const text = printed(
    thrownBy(() => JSON.parse(source.text)),
    { source },
  );
  expect(text).toContain("--> a.json:2:4");
  expect(text).not.toContain("stack");
});

it("draws every diagnostic of an error from the lines that it kept", () => {
  const source = new Source("gone.txt", "one\ntwo");
  const file = new Collector().forFile(source);
  file.error({ start: 4, end: 7 }, "second");
  file.error({ start: 0, end: 3 }, "first");
  expect(printed(file.toError(source))).toMatch(/first[^]*1 \| one[^]*second[^]*2 \| two/);
});

it.each([undefined, null, "text", { a: 1 }, Symbol("s")])("draws the thrown value %o", (value) => {
  expect(printed(value)).toMatch(/^error: .+\n$/);
});
