import { Source } from "@x/source";
import { expect, it } from "vitest";
import { alignMarks, isQuoteOf, mayBeQuoteOf } from "../src/places/align.js";
import { indexAmongFixedTabs, indexAtCell, utf8Length } from "../src/places/cells.js";
import { offsetAtByte } from "../src/places/code-pages.js";
import { BYTES, CLANG, GCC, JAVASCRIPT, RUSTC, UTF_16 } from "../src/places/conventions.js";
import { withLineEndsOf } from "../src/places/lines.js";
import { editOfRange, labelOfRange, strictOffset, tokenAt } from "../src/places/tool-range.js";
import { coversTokens } from "../src/places/unknown-unit.js";
import { isInstalled, isLibrary, looksLikePath, mayBePath } from "../src/text/names.js";
import { programOf, toolOfProgram } from "../src/text/identify.js";

const LONG = "a".repeat(60);

it.each([
  ["one two", "\tone  two", true, true],
  ["two", "one two", false, false],
  ["...two", "one two", true, true],
  ["one...", "one two", true, true],
  ["one...three", "one two three", false, true],
  ["one...four", "one two three", false, false],
  ["…two", "one two", false, true],
  ["caf<e9> ?", "café 漢", false, true],
  [LONG, `${LONG} b`, false, true],
  [LONG.slice(1), `${LONG} b`, false, false],
])("tells whether %j is a quote of %j", (quote, line, is, mayBe) => {
  expect([isQuoteOf(quote, line), mayBeQuoteOf(quote, line)]).toEqual([is, mayBe]);
});

it.each([
  ["  a = b", 6, 7, "\ta = b", { start: 5, end: 6 }],
  ["a    b", 3, 4, "a    b", { start: 3, end: 3 }],
  ["a    b", 4, 5, "a\tb", { start: 2, end: 2 }],
  ["a", 4, 5, "a", { start: 1, end: 1 }],
  ["...c d", 5, 6, "a b c d", { start: 6, end: 7 }],
  ["...c d", 0, 1, "c d e", undefined],
  ["...c", 3, 4, "c c", undefined],
  ["<U+202E>a", 8, 9, "\u202Ea", { start: 1, end: 2 }],
])("finds the mark under %j from %i to %i in %j", (quote, from, to, line, span) => {
  const mark = { from, to, primary: true, message: undefined };
  expect(alignMarks(quote, [mark], line, "cells")[0]).toEqual(span);
});

it("measures characters as compilers do", () => {
  const codes = [0x7f, 0x80, 0x7ff, 0x800, 0xffff, 0x10000];
  expect(codes.map(utf8Length)).toEqual([1, 2, 2, 3, 3, 4]);
  const text = "a\te\u0301漢😀z";
  const cellsOfZ = { cells: 13, "utf-32": 12, "utf-16": 13, "utf-8": 18 };
  for (const [unit, cell] of Object.entries(cellsOfZ)) {
    expect([cell - 1, cell, cell + 3].map((each) => indexAtCell(text, each, unit))).toEqual([
      5, 7, 10,
    ]);
  }
  expect([0, 1, 4, 5, 6, 7, 9].map((cell) => indexAmongFixedTabs("a\t漢b", cell, 4))).toEqual([
    0, 1, 1, 2, 2, 3, 4,
  ]);
});

it.each([
  ["shift_jis", 4, 3],
  ["euc-jp", 5, 3],
  ["shift_jis", 7, 6],
  ["windows-1252", 3, 3],
])("finds in %s the byte %i", (encoding, byte, offset) => {
  const source = new Source("a", "a漢ｱb", { encoding });
  expect(offsetAtByte(source, source.lineSpan(1), byte)).toBe(offset);
});

it.each([
  [1, 1, BYTES, 1],
  [1, 2, BYTES, undefined],
  [1, 3, BYTES, 2],
  [1, 2, CLANG, 1],
  [1, 6, CLANG, 2],
  [1, 0, UTF_16, undefined],
  [1, 5, UTF_16, 5],
  [1, 6, UTF_16, undefined],
  [2, 3, RUSTC, 7],
  [4, 1, JAVASCRIPT, 9],
  [4, 1, UTF_16, undefined],
])("takes %i:%i for an edit only where it is exact", (line, column, convention, offset) => {
  const source = new Source("a", "\uFEFFéa\r\nb\rc\u2028d");
  expect(strictOffset(source, { line, column }, convention)).toBe(offset);
});

it("keeps a tool's own numbers where there is no source", () => {
  const target = { file: "a", source: undefined };
  const at = (line, column?) => (column === undefined ? { line } : { line, column });
  const rangeOf = (start, end, convention = GCC) =>
    labelOfRange(target, { start, end }, convention).range;
  expect(rangeOf(at(2, 3), at(2, 5), RUSTC)).toEqual({
    start: at(2, 3),
    end: at(2, 5),
    unit: "utf-32",
  });
  expect(rangeOf(at(2, 3), at(1, 5))).toEqual({ start: at(2, 3) });
  expect(rangeOf(at(2, 3), at(3, 0))).toEqual({ start: at(2, 3) });
  expect(rangeOf(at(2, 0), at(3, 4))).toEqual({ start: at(2), end: at(3) });
  const range = { start: at(1, 1), end: at(1, 2) };
  expect(editOfRange(target, range, "", BYTES).range).toEqual({ ...range, unit: "utf-8" });
  expect(editOfRange(target, range, "", GCC).range).toEqual(range);
});

it("covers whole lines where a range has no columns", () => {
  const target = { file: "a", source: new Source("a", "a\nb\nc") };
  const range = { start: { line: 1 }, end: { line: 3 } };
  expect(labelOfRange(target, range, UTF_16).range).toEqual(range);
  expect(
    labelOfRange(target, { start: { line: 2, column: 1 }, end: { line: 9 } }, UTF_16).span,
  ).toEqual({ start: 2, end: 5 });
});

it.each([
  ["$a_1 b", "$a_1"],
  ["@été b", "@été"],
  ['"a\\"b" c', '"a\\"b"'],
  ['"open', '"'],
  ["😀😀", "😀"],
  [" a", ""],
])("takes the token at the start of %j", (text, token) => {
  expect(text.slice(0, tokenAt(text, 0).end)).toBe(token);
});

it("tells whole tokens from parts of them", () => {
  const spans = [
    [0, 3],
    [0, 7],
    [0, 2],
    [1, 3],
    [0, 4],
    [3, 7],
  ];
  expect(spans.map(([start, end]) => coversTokens("one two", { start, end }))).toEqual([
    true,
    true,
    false,
    false,
    false,
    false,
  ]);
});

it("gives new text the line ends of its file", () => {
  const sources = [new Source("a", "a\r\nb\n"), new Source("a", "a\nb\r\n"), undefined];
  expect(sources.map((source) => withLineEndsOf(source, "\n\r\n"))).toEqual([
    "\r\n\r\n",
    "\n\r\n",
    "\n\r\n",
  ]);
});

it.each([
  [
    mayBePath,
    ["a.c", "file:///a.c", "my file", "v123", "a.com.c", "localhost.c"],
    [
      "",
      "12",
      "[9",
      "2026-01-02T12",
      "https://a/b",
      "at localhost",
      "me@a.example",
      "10.0.0.1",
      "[::1]",
      "a: b",
    ],
  ],
  [
    looksLikePath,
    ["a.c", "a.java", "a/b", "a\\b", "<stdin>"],
    ["a", "a b.c", "a.1", "a.c!", "<a>b", "a<b>"],
  ],
  [
    isLibrary,
    [
      "node:fs",
      "ext:core",
      "<string>",
      "[eval]",
      "node_modules/a.js",
      "/a/site-packages/b.py",
      "/a/lib/python3.11/b.py",
    ],
    ["my_node_modules/a.js", "app/[id].ts", "a/node:b"],
  ],
  [
    isInstalled,
    [
      "/usr/local/include/a.h",
      "/usr/lib64/a.h",
      "../../usr/include/a.h",
      "/a/MacOSX.sdk/b.h",
      "C:\\a\\Windows Kits\\b.h",
      "/a/go/pkg/mod/b.go",
      "/a/gems/3.1.0/b.rb",
    ],
    ["usr/include/a.h", "/usr/src/a.c", "<stdin>", "gems/a.rb"],
  ],
])("sorts names by %o", (test, yes, no) => {
  expect([...yes, ...no].filter((name) => test(name))).toEqual(yes);
});

it.each([
  ["npx -y eslint@9 .", "eslint"],
  ["python3.11 -m pylint", "pylint"],
  ["C:\\bin\\vue-tsc.CMD", "tsc"],
  ["/usr/bin/x86_64-linux-gnu-g++-12", "gcc"],
  ["clang++-19", "clang"],
  ["uv run dmypy", "mypy"],
  ["standardrb", "rubocop"],
  ["node bin/markdownlint-cli2.mjs", "markdownlint"],
  ["runner tsc", undefined],
  ["my-tsc", undefined],
  ["npx", undefined],
])("knows the tool that %j runs", (command, tool) => {
  expect(toolOfProgram(programOf(command.split(" ")))).toBe(tool);
});
