import { Source } from "@x/source";
import { readSourceSync } from "@x/source/node";
import { describe, expect, test } from "vitest";
import { toDiagnostic } from "../src/index.js";

const source = new Source("a.txt", "one\ntwo @ three\nfour\n");
const errorOf = (message: string, fields: object = {}) => Object.assign(new Error(message), fields);
const point = (start: number) => ({ file: "a.txt", span: { start, end: start } });
const onLine = (line: number) => ({ file: "a.txt", range: { start: { line } } });
const file = { file: "a.txt" };
const at = { offset: 8, line: 2, column: 5 };

test.each<[string, object, object]>([
  ["on itself", at, point(8)],
  ["under loc", { loc: at }, point(8)],
  ["under location", { location: at }, point(8)],
  ["under start", { start: at }, point(8)],
  ["under span", { span: { start: at, end: at } }, point(8)],
  [
    "under token",
    { offset: 2, token: { ...at, text: "@" } },
    { ...file, span: { start: 8, end: 9 } },
  ],
  ["under result", { result: { index: at } }, point(8)],
  ["with an offset and what it found", { index: 8, found: "@" }, point(8)],
  ["with a column and what it found", { line: 2, col: 4, found: "@" }, point(8)],
  ["with an end in doubt", { begin: 8, end: 9, line: 2, col: 4 }, point(8)],
  ["with numbers that disagree", { ...at, offset: 2 }, file],
  ["as Babel's, counted from a block", { pos: 2, loc: { line: 2, column: 1, index: 2 } }, file],
  ["with an offset alone", { index: 8 }, file],
  ["with two ends alone", { span: { start: 8, end: 9 } }, file],
  ["with a line and a column alone", { line: 2, column: 5 }, onLine(2)],
  ["with them under locator", { locator: { lineNumber: 2, columnNumber: 5 } }, onLine(2)],
  ["with a token on another line", { line: 3, token: { ...at, text: "@" } }, onLine(3)],
  ["with a line that the text lacks", { line: 9, column: 1 }, file],
  ["with a column that its line lacks", { line: 1, column: 9 }, file],
  ["with a line from 0", { line: 0, column: 1 }, file],
  ["that names this file", { line: 2, fileName: "/src/a.txt" }, onLine(2)],
  ["that names another", { line: 2, column: 1, fileName: "b.txt" }, file],
  ["as Safari makes every error", { line: 2, column: 1, sourceURL: "https://h/app.js" }, file],
])("an error %s", (_, fields, label) => {
  expect(toDiagnostic(errorOf("bad", fields), { source }).labels).toEqual([label]);
});

test.each<[string, object, object]>([
  ["Unexpected token '@' at line 2, column 5", {}, point(8)],
  ["Unexpected token @", { line: 2, column: 5 }, point(8)],
  ["Unexpected symbol <@> at 2:5", {}, point(8)],
  ["Expected '@' at line 2, column 5", {}, file],
  ["bad (2:5)", { pos: 8 }, point(8)],
  ["bad at line 2 col 5 in: two @ three", {}, onLine(2)],
  ["bad at row 3, col 1", { line: 2, col: 0 }, file],
  ["[vue/compiler-sfc] bad (1:2)", { pos: 2, loc: { line: 1, column: 2 } }, file],
])("the message %j is evidence too", (message, fields, label) => {
  expect(toDiagnostic(errorOf(message, fields), { source }).labels).toEqual([label]);
});

test.each([
  ["bad (2:4)", "bad"],
  ["[2:4-2:5]: bad", "bad"],
  ["Line 2: bad", "bad"],
  [
    "bad at line 2, column 5:\n\n  1 | one\n> 2 | two @ three\n    |     ^\n  3 | four\n\nTry less",
    "bad\nTry less",
  ],
  ["bad, line:2, col:5\n  two @ three\n      ^", "bad"],
  ["bad, unlike the one on line 1", "bad, unlike the one on line 1"],
])("an exact error loses the place in %j", (message, expected) => {
  expect(toDiagnostic(errorOf(message, at), { source }).message).toBe(expected);
});

test("one with only its line keeps its column", () => {
  const error = errorOf("bad at 2:5", { line: 2, column: 5 });
  expect(toDiagnostic(error, { source }).message).toBe("bad at 2:5");
});

test("a warning stays one, and a link to its page is its url", () => {
  const warning = { name: "CompileWarning", message: "bad\nhttps://example.com/e", ...at };
  expect(toDiagnostic(warning, { source })).toMatchObject({
    severity: "warning",
    message: "CompileWarning: bad",
    url: "https://example.com/e",
  });
});

test("a finding with one of our severities keeps a place of its own kind", () => {
  expect(toDiagnostic({ severity: "hint", message: "bad", ...at }, { source })).toEqual({
    severity: "hint",
    message: "bad",
    labels: [point(8)],
  });
});

describe("an ESLint message", () => {
  const said = {
    ruleId: "no-at",
    severity: 1,
    message: "bad",
    line: 2,
    column: 5,
    endLine: 2,
    endColumn: 6,
  };

  test("keeps its place, code and severity", () => {
    const labels = [{ ...file, span: { start: 8, end: 9 } }];
    expect(toDiagnostic(said, { source })).toEqual({
      severity: "warning",
      code: "no-at",
      message: "bad",
      labels,
    });
    expect(toDiagnostic(said).labels?.[0]?.range?.start).toEqual({ line: 2, column: 5 });
  });

  test("may have no rule and no line", () => {
    const ignored = { ruleId: null, severity: 2, message: "bad" };
    expect(toDiagnostic(ignored, { source })).toEqual({
      severity: "error",
      message: "bad",
      labels: [file],
    });
  });

  test("counts a line at U+2028", () => {
    const other = new Source("a.txt", source.text.replace("\n", "\u2028"));
    expect(toDiagnostic(said, { source: other }).labels?.[0]?.span).toEqual({ start: 8, end: 9 });
  });
});

test("a warning of stylelint keeps its place, code and severity", () => {
  const said = { rule: "no-at", severity: "warning", text: "bad (no-at)", line: 2, column: 5 };
  const expected = { severity: "warning", code: "no-at", message: "bad", labels: [point(8)] };
  expect(toDiagnostic(said, { source })).toEqual(expected);
});

test("an LSP diagnostic keeps all that it says", () => {
  const range = { start: { line: 1, character: 4 }, end: { line: 1, character: 5 } };
  const said = {
    ...{ range, message: "bad", severity: 4, code: 7, source: "x", tags: [2] },
    codeDescription: { href: "https://example.com/7" },
    relatedInformation: [{ message: "see", location: { uri: "file:///b.txt", range } }],
  };
  const ours = { start: { line: 2, column: 5 }, end: { line: 2, column: 6 } };
  expect(toDiagnostic(said, { source })).toEqual({
    ...{ severity: "hint", message: "bad", code: "7", tool: "x", tags: ["deprecated"] },
    url: "https://example.com/7",
    labels: [{ ...file, span: { start: 8, end: 9 } }],
    notes: [{ kind: "note", message: "see", labels: [{ file: "/b.txt", range: ours }] }],
  });
  expect(toDiagnostic({ range, message: "bad", code: "E1" })).toMatchObject({
    severity: "error",
    code: "E1",
  });
});

test("a missing file is one sentence", () => {
  expect.assertions(1);
  try {
    readSourceSync("absent.txt");
  } catch (error) {
    const message = "cannot read absent.txt: no such file or directory";
    expect(toDiagnostic(error)).toEqual({ severity: "error", message });
  }
});
