import { Source } from "@x/source";
import { describe, expect, it } from "vitest";
import { parseReport } from "../src/index.js";
import { anchors } from "./helpers.js";

const at = (file: string, line: number, column?: number, unit?: string) => [
  { file, range: { start: column ? { line, column } : { line }, ...(unit && { unit }) } },
];

it.each([
  [
    "a.go:3:7: undefined: x",
    { severity: "error", message: "undefined: x", labels: at("a.go", 3, 7, "utf-8") },
  ],
  ["a.py:3: warning: odd", { severity: "warning", message: "odd", labels: at("a.py", 3) }],
  [
    "a.py:3:0: C0114: bare",
    { severity: "error", code: "C0114", message: "bare", labels: at("a.py", 3) },
  ],
  [
    "a.py:1:80: E501 too long",
    { severity: "error", code: "E501", message: "too long", labels: at("a.py", 1, 80, "utf-32") },
  ],
  [
    "a.py:2: error: bad  [arg-type]",
    { severity: "error", code: "arg-type", message: "bad", labels: at("a.py", 2) },
  ],
  [
    "a.ts[3, 7]: no semicolon",
    { severity: "error", message: "no semicolon", labels: at("a.ts", 3, 7) },
  ],
  ["a.yml:1:1: [warning] odd", { severity: "warning", message: "odd", labels: at("a.yml", 1, 1) }],
  ["a.js:1:2: Warning: odd", { severity: "warning", message: "odd", labels: at("a.js", 1, 2) }],
  [
    "C:\\my code\\a.js:3:7: info: hi",
    { severity: "info", message: "hi", labels: at("C:\\my code\\a.js", 3, 7) },
  ],
  [
    "  a.cs(3,7): error CS1002: no ;",
    { severity: "error", code: "CS1002", message: "no ;", labels: at("a.cs", 3, 7) },
  ],
  [
    "a.js:0: error: whole file",
    { severity: "error", message: "whole file", labels: [{ file: "a.js" }] },
  ],
  ["a.toml: error: empty", { severity: "error", message: "empty", labels: [{ file: "a.toml" }] }],
  [
    "a.js:1:2: error: see b.js(3,4): x",
    { severity: "error", message: "see b.js(3,4): x", labels: at("a.js", 1, 2) },
  ],
  [
    "\x1b[1ma.js:1:2: \x1b[31merror:\x1b[0m red",
    { severity: "error", message: "red", labels: at("a.js", 1, 2) },
  ],
  [
    "__proto__:1: error: odd name",
    { severity: "error", message: "odd name", labels: at("__proto__", 1) },
  ],
])("reads %j", (line, diagnostic) => {
  expect(parseReport(line)).toEqual([diagnostic]);
});

it.each([
  "12:30:45: building",
  "[12:30:45] Starting compilation in watch mode...",
  "2026-01-02 12:30:45: error: in a server's log",
  "12:30:45 PM - Found 0 errors. Watching for file changes.",
  "http://localhost:8080: ready",
  "localhost:8080: ready",
  "make: *** [Makefile:2: all] Error 1",
  "    at run (/app/a.js:3:7)",
  "    at /app/a.js:3:7",
  "a.js:3:const found = byGrep;",
  "[1/3] Building",
  "{ an: 'object' }",
  "{\n  an: 'object'\n}",
  'starting\n{"level":30,"msg":"a JSON log"}',
  'starting\n{"level":30,"msg":"a JSON log that was trunc\ndone',
  'starting\n{"value": undefined}',
  "[\n  'a list'\n]",
])("finds no diagnostic in %j", (line) => {
  expect(parseReport(line)).toEqual([]);
});

it("takes an odd name for a file if there is such a source", () => {
  const line = "Makefile:1: *** missing separator.";
  expect(parseReport(line, new Source("Makefile", "x"))).toHaveLength(1);
  expect(parseReport(line)).toEqual([]);
});

it("joins notes and continuation lines, until another line comes between", () => {
  const report = "a.x:1: error: one\n  two\n    three\nb.x:2: note: why\n\nb.x:3: note: alone";
  expect(parseReport(report)).toMatchObject([
    {
      message: "one\ntwo\n  three",
      notes: [{ kind: "note", message: "why", labels: at("b.x", 2) }],
    },
    { severity: "info", message: "alone" },
  ]);
});

it.each(["{", '{"a", 1},'])("does not take the quoted line %s for a bad report", (line) => {
  const report = `a.c:1:1: error: bad\n${line}\n^\n`.repeat(2);
  expect(parseReport(report, [], { from: "clang" })).toHaveLength(2);
});

it("follows make into its directories, and out again", () => {
  const sources = ["a.c", "lib/a.c", "b.c"].map((name) => new Source(name, "x"));
  const report = `make[1]: Entering directory 'lib'
a.c:1: error: inside
b.c:1: error: not there
make[1]: Leaving directory 'lib'
a.c:1: error: outside`;
  const files = parseReport(report, sources).map(({ labels }) => labels[0].file);
  expect(files).toEqual(["lib/a.c", "b.c", "a.c"]);
});

it.each([
  ["web:build", "src/a.ts"],
  ["apps/web build", "apps/web/src/a.ts"],
])("sees a diagnostic behind the prefix %j", (task, file) => {
  const source = new Source("apps/web/src/a.ts", "x");
  expect(parseReport(`${task}: src/a.ts(1,1): error TS1: bad`, source)).toMatchObject([
    { labels: [{ file }], notes: [{ message: `from ${task}` }] },
  ]);
});

describe("columns", () => {
  const line = "\té漢😀 here there";
  const find = (report: string, columns?, name = "a.x") => {
    const source = new Source(name, `\uFEFF${line}\r\n`);
    return anchors(parseReport(report, source, { columns }), () => source)[0];
  };

  it.each([
    ["utf-8", 12],
    ["utf-16", 7],
    ["utf-32", 6],
    ["cells", 15],
  ])("can count %s", (unit, column) => {
    expect(find(`a.x:1:${column}: error: bad`, unit)).toBe("here");
    expect(find(`a.x[1, ${column}]: bad`, unit)).toBe("here");
  });

  it("yield to the tool's own unit, and that to a caret row", () => {
    expect(find("a.x(1,7): error TS1: bad", "utf-8")).toBe("here");
    expect(find(`a.x(1,7): error TS1: bad\n${line}\n\t           ^~~`, "utf-8")).toBe("the");
  });

  it("give way to the line when nothing tells, even if one reading lands on a quoted name", () => {
    expect(find("a.x:1:12: error: bad")).toBe(line);
    expect(find("a.x:1:12: error: 'here' is bad")).toBe(line);
  });

  it("count a code page's bytes as they are on disk", () => {
    const source = new Source("a.c", "/* éé */ here", { encoding: "windows-1252" });
    expect(
      anchors(parseReport("a.c:1:10: error: bad", source, { from: "clang" }), () => source),
    ).toEqual(["here"]);
  });
});

it("decodes the octal escapes of a fix-it", () => {
  const report = 'a.c:1:1: error: bad\nfix-it:"a.c":{1:1-1:2}:"\\346\\274\\242\\"\\n"';
  expect(parseReport(report, new Source("a.c", "x"))[0].fixes[0].edits).toEqual([
    { file: "a.c", span: { start: 0, end: 1 }, text: '漢"\n' },
  ]);
});
