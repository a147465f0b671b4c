import { formatJson } from "@x/render-json";
import { Source } from "@x/source";
import { describe, expect, it } from "vitest";
import { parseReport } from "../src/index.js";
import { REPORT_FORMATS } from "../src/internal.js";
import { filesOf, logs, outline, PLAIN, TEXT, under } from "./outline.js";

describe("a line that only resembles the start of a finding", () => {
  it.each([
    [["see SyntaxError: a.js: odd (12:14)"]],
    [["SyntaxError: a.js: odd (12:14) or so"]],
    [["see thread 'a' panicked at b:12:15:", "odd"]],
    [["a CMake Error at b:12:", "  odd"]],
    [["CMake Error at b:12:", "odd"]],
    [["so Error: odd", "  a.scss 12:15  root stylesheet"]],
    [["so Traceback (most recent call last):", "Odd"]],
    [["so Error: odd", "    at f (a.js:12:15)", "Node.js v22.0.0"]],
    [["Errors abound", "    at f (a.js:12:15)", "Node.js v22.0.0"]],
    [["In b line 12: so", "one", "^-- SC1000: odd"]],
    [["In b line 12:", "one", "so ^-- SC1000: odd"]],
    [["b.x", "so  12:15  error  odd"]],
    [["Error: odd", "  at word:12:15"]],
    [["Error: odd", "so  at a.x:12:15 in"]],
    [["Warning: odd", "so  --> b:12:15"]],
    [["Warning: odd", "  --> b:12:15 so"]],
    [["Warning: odd", "  ┌─ b:12:15 so"]],
    [["so Bail out!", "so TAP version 14", "so # Subtest: a"]],
    [['so File "b", line 12:', "Error: odd"]],
    [["see:here: error: odd", "  acme: error: odd"]],
  ])("is passed through: %j", (lines) => {
    expect(outline(lines)).toEqual(logs(...lines));
  });
});

describe("the end of a finding", () => {
  it.each([
    [
      ["a.ts:12:15 - error TS1: odd", "", `12 ${PLAIN}`, "so ~"],
      ["error TS1 by tsc a.ts:12 ‹beta›: odd", "> so ~"],
    ],
    [
      ["not ok 1 a", "  odd", "", "  so"],
      ["error breakdown: a: odd", ...logs("", "  so")],
    ],
    [
      ["not ok 1 a", "", "so"],
      ["error breakdown: a", ...logs("", "so")],
    ],
    [
      ["b.x:1: error: odd", "b.x:2: error: two", "^"],
      ["error b.x:1: odd", "error b.x:2: two\n^"],
    ],
    [
      ["b.x:1: error: odd", "  b.x:2: error: two"],
      ["error b.x:1: odd", "error b.x:2: two"],
    ],
    [["b.x:1: error: odd", "  b.x:2:3: two"], ["error b.x:1: odd\nb.x:2:3: two"]],
    [
      ["  b.x:1:3: odd", "  b.x:2:3: two"],
      ["error b.x:1:3 guessed: odd", "error b.x:2:3 guessed: two"],
    ],
    [
      ["b.x:1: error: odd", "b.x:2: note: two [SC1000]"],
      ["error b.x:1: odd", "info SC1000 by shellcheck b.x:2: two"],
    ],
    [
      ["b.x:1: error: odd", "  more [no-x]", "so = note: a"],
      ["error no-x b.x:1: odd\nmore", "> so = note: a"],
    ],
    [
      ["a.x:12: error: odd", "so", "other", "^"],
      ["error a.x:12: odd", ...logs("so", "other", "^")],
    ],
    [
      ["b.c:1: error: odd", "In file included from a.c:1:", "b.h:2: note: here"],
      ["error b.c:1: odd", "  note b.h:2: here"],
    ],
    [
      ["b.c:1: error: odd", "In file included from a.c:1:", "  so"],
      ["error b.c:1: odd", ...logs("In file included from a.c:1:", "  so")],
    ],
    [
      ["b.c:1: error: odd", 'fix-it:"a.c":{1:1-1:2}:"cut'],
      ["error b.c:1: odd", '> fix-it:"a.c":{1:1-1:2}:"cut'],
    ],
    [
      ["Traceback (most recent call last):", '  File "b.py", line 1', "Odd", "Makefile:1: so"],
      ["error by python b.py:1 breakdown: Odd\nMakefile:1: so"],
    ],
    [
      ["error: odd", "  --> a.rs:12:15", `12 | ${PLAIN}`, under("   | ", 15, "-----^^^^^")],
      ["error by rustc a.rs:12 ‹beta(gamma›: odd", "  label a.rs:12 ‹beta(›"],
    ],
    [["b.x:1: internal compiler error: odd"], ["fatal b.x:1 breakdown: odd"]],
  ])("is found in %j", (lines, expected) => {
    expect(outline(lines)).toEqual(expected);
  });
});

describe("a bad report", () => {
  it("names the formats that can be read", () => {
    const message = `cannot read "odd", only ${REPORT_FORMATS.join(", ")}`;
    expect(() => parseReport("", [], { from: "odd" })).toThrow(message);
  });

  it("can be read as each dialect by name", () => {
    const names = `auto text arrow biome black bundler checkstyle colons esbuild github gitlab json junit
      line-col loose miette msbuild node ocaml place-above place-below prettier prose python rdjson
      ruff-json sarif sass shellcheck shellcheck-json stylish tap unnumbered webpack javac jshint`;
    expect(REPORT_FORMATS).toEqual(expect.arrayContaining(names.split(/\s+/)));
    expect(REPORT_FORMATS).not.toContain("");
  });

  it.each([
    ["eslint", {}, "expected an array, found an object"],
    ["eslint", { results: [], metadata: { rulesMeta: 1 } }, "metadata.rulesMeta"],
    [
      "eslint",
      [{ filePath: "a", messages: [{ severity: -1 }] }],
      "expected a whole number from 0, found -1",
    ],
    ["gcc", [{ kind: "error" }], "[0].message"],
    ["rdjson", { other: 1 }, "diagnostics"],
    ["rdjson", { other: 1 }, "this field is missing"],
    ["shellcheck-json", { comments: 1 }, "comments"],
    ["shellcheck-json", { comments: 1 }, "expected an array, found 1"],
    ["rustc", { reason: "compiler-message", message: {} }, "message.message"],
    [
      "sarif",
      { runs: [{ tool: { driver: {} }, results: [{ message: 1 }] }] },
      "runs[0].results[0].message",
    ],
    ["sarif", { runs: [{ tool: { driver: {} } }] }, "runs[0].results"],
    ["sarif", { runs: [{ tool: { driver: {} } }] }, "the tool did not run"],
  ])("of %s, %j, has %j in its error", (from, value, part) => {
    expect(() => parseReport(JSON.stringify(value), [], { from })).toThrow(part);
  });
});

it.each([
  [TEXT, "safe"],
  ["other", "display"],
])("applies a fix of our own report only to the text that it was made for", (text, expected) => {
  const edits = [{ file: "a.x", span: { start: 0, end: 3 }, text: "x" }];
  const fixes = [{ message: "mend", applicability: "safe" as const, edits }];
  const diagnostic = { severity: "error" as const, message: "odd", fixes };
  const report = formatJson([diagnostic], new Source("a.x", TEXT));
  expect(parseReport(report, filesOf({ "a.x": text }))[0].fixes[0].applicability).toBe(expected);
});

it.each(["packages/web", "apps/web", "libs/web", "web"])(
  "finds a package in %s where folders cannot be listed",
  (folder) => {
    const lookup = filesOf({
      [`${folder}/package.json`]: '{"name":"@shop/web"}',
      [`${folder}/b.x`]: TEXT,
    });
    expect(outline(["@shop/web:check: b.x:12:15: error: odd"], { lookup })).toEqual([
      `error ${folder}/b.x:12 ‹beta›: odd`,
      "  note: from @shop/web:check",
    ]);
  },
);

it("names a task by all its prefixes, and keeps the lines of two tasks apart", () => {
  const lines = ["[0] @a/b:lint: b.x:1: error: odd", "[1] so", "[0] @a/b:lint:   more"];
  expect(outline(lines).sort()).toEqual([
    "  note: from [0] @a/b:lint",
    "> so",
    "error b.x:1: odd\nmore",
  ]);
});

it("keeps the first hundred calls of a stack", () => {
  const calls = Array.from({ length: 101 }, (_, index) => `    at f (b.js:${index + 1}:1)`);
  const [{ stack }] = parseReport(["Error: odd", ...calls, "Node.js v22.0.0"].join("\n"));
  expect(stack.map(({ location }) => location.range.start.line)).toEqual(
    calls.slice(1).map((_, index) => index + 1),
  );
});
