import { applyFixes } from "@x/diag";
import { Source, toLookup } from "@x/source";
import { expect, it } from "vitest";
import { parseReport } from "../src/index.js";
import { describeFinding } from "./support.js";

const lookup = toLookup(
  ["a.x", "a.cs", "my file.c"].map((name) => new Source(name, "one two\n\t漢 = ab; cd ef\n")),
);
const read = (text, options) =>
  parseReport(text, lookup, options).map((each) => describeFinding(each, lookup));

it.each([
  ["  a.x:1:5: odd", "a.x:1 ‹two› error"],
  ["a.x:1:5:odd", "a.x:1 ‹two› error"],
  ["a.x:1:5 warning: odd", "a.x:1 ‹two› warning"],
  ["a.x:1:E501 odd", "a.x:1 error E501"],
  ["[warn] a.x:1:5: odd", "a.x:1 ‹two› warning"],
  ["[ERROR] a.x:[1,5] odd", "a.x:1 ‹two› error"],
  ["w: a.x:1:5 odd", "a.x:1 ‹two› warning"],
  ["a.x: line 1, col 5, Warning - odd (a-rule)", "a.x:1 ‹two› warning a-rule"],
  ["a.x:1:1-1:8: error: odd", "a.x:1 ‹one two› error"],
  ["a.x:1: UserWarning: odd", "a.x:1 warning"],
  [
    "  1>a.cs(1,5): error CS1002: odd [C:\\p\\a.csproj]\n  a.cs(1,5): error CS1002: odd [C:\\p\\a.csproj]",
    "a.cs:1 ‹two› error CS1002",
  ],
  ["a.cs(1,1-4): fatal error C1004: odd", "a.cs:1 ‹one› fatal C1004"],
  ["a.cs(1-2): warning C4101: odd", "a.cs:1 warning C4101"],
  ["cc1plus: internal compiler error: odd", "fatal"],
  ["my file.c: error: bad", "my file.c error"],
  ["C:\\my app\\a.csproj : error NU1101: odd", "C:\\my app\\a.csproj error NU1101"],
  ["LINK : fatal error LNK1104: odd", "fatal LNK1104"],
  ["ld.lld: error: undefined symbol: f", "error"],
  ["/usr/bin/ld: cannot find -lx", "error"],
  ["ParserError: odd\n --> a.x:1:5", "a.x:1 ‹two› error"],
  ["Warning: odd in a.x on line 1", "a.x:1 warning"],
  ["::error::odd", "error"],
  [
    '{"message":"odd","location":{"path":"a.x","range":{"start":{"line":2,"column":8}}}}',
    "a.x:2 ‹ab› error",
  ],
])("reads %j", (text, expected) => {
  expect(read(text)).toEqual([expected]);
});

it.each([
  "example.com:8080: connection refused",
  "connecting to db.internal:5432 failed",
  "127.0.0.1:3000: error: reset",
  "GET https://a.example/a.js:80 done",
  "2026-01-02T12:30:45.123Z info: ready",
  "  12:30  building",
  "    a_test.go:12: a test's own log",
  "test_a.py:3: in test_sum",
  "Error: only logged\n    at f (/a.js:1:1)",
  "  × a failed test 7ms",
  "defined in a.x on line 1",
])("finds nothing in %j", (text) => {
  expect(read(text)).toEqual([]);
});

it("marks the line where the unit of a column matters and is not known", () => {
  expect(read("a.x:2:10: error: odd")).toEqual(["a.x:2 error"]);
  expect(read("a.x:2:10: error: odd", { columns: "utf-16" })).toEqual(["a.x:2 ‹cd› error"]);
  // In bytes, column 12 is `cd` and column 15 is `ef`. Neither is a token's start in another unit.
  expect(read("a.x:2:12: error: 'cd' is odd")).toEqual(["a.x:2 ‹cd› error"]);
  // With tab stops, column 16 is the semicolon.
  expect(read("a.x:2:16: error: odd")).toEqual(["a.x:2 error"]);
  expect(read("a.x:2:6: error: '=' or so")).toEqual(["a.x:2 error"]);
});

it("takes the base of a column from its caret", () => {
  expect(read("a.x:1:4: error: odd\none two\n    ^")).toEqual(["a.x:1 ‹two› error"]);
});

it("keeps a message of several lines in one finding", () => {
  const report =
    "a.x\n  1:1  error  first\n\nsecond  a-rule\n  1:5  error  Parsing error:\nmore\n  2:1  warning  last  b-rule\n";
  expect(
    parseReport(report, lookup).map(({ message, code, labels }) => [labels[0].file, message, code]),
  ).toEqual([
    ["a.x", "first\n\nsecond", "a-rule"],
    ["a.x", "Parsing error:\nmore", undefined],
    ["a.x", "last", "b-rule"],
  ]);
});

it.each([
  ['<checkstyle><file name="a.x">', "cut off"],
  [
    '<!DOCTYPE c [<!ENTITY e "x">]>\n<checkstyle><file name="&e;"/></checkstyle>',
    "undefined entity",
  ],
])("refuses the XML %j", (text, reason) => {
  expect(() => read(text)).toThrow(reason);
});

it("reads an error among the children of gcc's JSON, and a raw control character", () => {
  const child = '{"kind": "error", "message": "b\x01"}';
  const findings = parseReport(`[{"kind": "warning", "message": "a", "children": [${child}]}]`);
  expect(findings.map(({ severity, message }) => `${severity} ${message}`)).toEqual([
    "warning a",
    "error b\x01",
  ]);
});

const sarif = (run, driver = {}) =>
  JSON.stringify({ runs: [{ tool: { driver }, results: [], ...run }] });
const at = (uri, region) => [{ physicalLocation: { artifactLocation: { uri }, region } }];

it("counts cells in gcc's SARIF, unless a snippet shows otherwise", () => {
  const region = { startLine: 2, startColumn: 14, endColumn: 16 };
  const replacements = [{ deletedRegion: region, insertedContent: { text: "x" } }];
  const fixes = [{ artifactChanges: [{ artifactLocation: { uri: "a.x" }, replacements }] }];
  const quoted = { startLine: 2, startColumn: 8, endColumn: 10, snippet: { text: "ab" } };
  const results = [
    { ruleId: "fatal error", message: { text: "m" }, locations: at("a.x", region), fixes },
    { level: "warning", message: { text: "m" }, locations: at("a.x", quoted) },
  ];
  const report = sarif({ results }, { name: "GNU C17" });
  expect(read(report)).toEqual(["a.x:2 ‹ab› error fatal error", "a.x:2 ‹ab› warning"]);
  expect(applyFixes(parseReport(report, lookup), lookup, { unsafe: true }).files[0].text).toContain(
    "漢 = x;",
  );
});

it("takes a notification's text and level from the driver, and a frame from the artifacts", () => {
  const notifications = [
    {
      id: "N",
      defaultConfiguration: { level: "error" },
      messageStrings: { m: { text: "no {0}" } },
    },
  ];
  const invocations = [
    {
      toolExecutionNotifications: [
        { descriptor: { id: "N" }, message: { id: "m", arguments: ["rules"] } },
      ],
    },
  ];
  const artifacts = [{ location: { uri: "gone.x" }, contents: { text: "a\nb" } }];
  const results = [{ message: { text: "m" }, locations: at("gone.x", { startLine: 2 }) }];
  expect(parseReport(sarif({ invocations, artifacts, results }, { notifications }))).toMatchObject([
    { severity: "error", message: "no rules" },
    { labels: [{ excerpt: { line: 2, text: "b" } }] },
  ]);
});

it("finds many columns in cells on one long line", () => {
  const source = new Source("a.c", "漢 ab ".repeat(100_000));
  const report = Array.from(
    { length: 50_000 },
    (_, index) => `a.c:1:${index * 12 + 4}: error: m\n`,
  ).join("");
  const starts = parseReport(report, source, { from: "gcc" }).map(
    ({ labels }) => labels[0].span.start,
  );
  expect(starts).toEqual(starts.map((_, index) => index * 10 + 2));
});

it("renames the files of a stack too", () => {
  const stack = [{ location: { file: "./a.x" } }];
  const report = JSON.stringify({
    schema: "x.diagnostics/v1",
    diagnostics: [{ severity: "error", message: "m", stack }],
  });
  expect(parseReport(report, lookup)[0].stack).toEqual([{ location: { file: "a.x" } }]);
});

it.each([
  ["Use of uninitialized value $x at a.pl line 3.", "warning"],
  [`Argument "x" isn't numeric in addition (+) at a.pl line 3.`, "warning"],
  ["Subroutine f redefined at a.pl line 3.", "warning"],
  ["Illegal division by zero at a.pl line 3.", "error"],
  ["a.js (3:4): Use of eval is strongly discouraged", "warning"],
  ["a.js (3:4): Expression expected", "error"],
  ['error during build:\na.js (3:4): "b" is not exported by "b.js"', "error"],
])("takes the severity of %j from its words", (text, severity) => {
  expect(parseReport(text)).toMatchObject([{ severity }]);
  expect(parseReport(text, [], { severity: "hint" })).toMatchObject([{ severity: "hint" }]);
});
