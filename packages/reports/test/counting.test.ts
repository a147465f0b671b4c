import { Source } from "@x/source";
import { describe, expect, it } from "vitest";
import { alignMarks, isQuoteOf, mayBeQuoteOf } from "../src/places/align.js";
import { indexAmongFixedTabs, indexAtCell, offsetAtCell, utf8Length } from "../src/places/cells.js";
import { offsetAtByte } from "../src/places/code-pages.js";
import { BYTES, CLANG, UTF_16 } from "../src/places/conventions.js";
import { labelOfRange, strictOffset, tokenAt } from "../src/places/tool-range.js";
import { unescapeC } from "../src/internal.js";

describe("counting", () => {
  it("measures characters", () => {
    expect([0x7f, 0x80, 0x7ff, 0x800, 0xffff, 0x10000].map(utf8Length)).toEqual([1, 2, 2, 3, 3, 4]);
    const text = "e\u0300\t漢😀\uffffx";
    const cells = [
      ["cells", 13],
      ["utf-8", 18],
      ["utf-16", 12],
      ["utf-32", 11],
    ] as const;
    expect(cells.map(([unit, cell]) => indexAtCell(text, cell, unit))).toEqual([7, 7, 7, 7]);
    expect([0, 1, 4, 5, 6, 7, 9].map((cell) => indexAmongFixedTabs("a\t漢b", cell, 4))).toEqual([
      0, 1, 1, 2, 2, 3, 4,
    ]);
    expect(unescapeC("\\303\\251\\n\\t\\\\")).toBe("é\n\t\\");
  });

  it("finds a cell of a long line, in any order", () => {
    const source = new Source("a", `x\n${"漢".repeat(1000)}`);
    const offsets = [1200, 512, 511, 1999, 5000, 1024].map((cell) =>
      offsetAtCell(source, source.lineSpan(2), cell),
    );
    expect(offsets).toEqual([602, 258, 257, 1001, 4002, 514]);
  });

  it.each([
    ["shift_jis", 5],
    ["euc-jp", 7],
    ["euc-kr", 7],
    ["gbk", 7],
    ["gb18030", 7],
    ["big5", 7],
    ["windows-1252", 4],
  ])("counts the bytes of %s", (encoding, byte) => {
    const source = { text: "-a\uff61\uff9f漢b", encoding } as Source;
    const offsets = [0, byte, byte + 3].map((each) =>
      offsetAtByte(source, { start: 1, end: 6 }, each),
    );
    expect(offsets).toEqual([1, 5, 8]);
  });

  it.each([
    [1, 0, UTF_16, undefined],
    [1, 1, BYTES, 1],
    [1, 2, BYTES, undefined],
    [1, 4, CLANG, 1],
    [1, 6, CLANG, 2],
    [1, 3, UTF_16, 3],
    [1, 4, UTF_16, undefined],
    [2, 2, UTF_16, 4],
    [2, 3, UTF_16, undefined],
    [3, 1, UTF_16, undefined],
  ])("puts an edit at %d:%d only where it can be", (line, column, convention, offset) => {
    expect(strictOffset(new Source("a", "\uFEFFé\nx"), { line, column }, convention)).toBe(offset);
  });

  it.each([
    [{ start: { line: 0 } }, undefined],
    [
      { start: { line: 2, column: 0 }, end: { line: 2, column: 3 } },
      { start: { line: 2 }, end: { line: 2 } },
    ],
    [
      { start: { line: 2, column: 1 }, end: { line: 1, column: 3 } },
      { start: { line: 2, column: 1 }, unit: "utf-8" },
    ],
    [
      { start: { line: 2, column: 1 }, end: { line: 3, column: 0 } },
      { start: { line: 2, column: 1 }, unit: "utf-8" },
    ],
  ])("keeps what makes sense of %j without a source", (given, range) => {
    expect(labelOfRange({ file: "a", source: undefined }, given, BYTES)).toEqual({
      file: "a",
      range,
    });
  });

  it.each([
    ["@ab c", "@ab"],
    ["abé c", "abé"],
    ['"a\\"b" c', '"a\\"b"'],
    ['"a', '"'],
    [" a", ""],
    ["😀a", "😀"],
  ])("finds the token that starts %j", (text, token) => {
    expect(tokenAt(`x${text}`, 1)).toEqual({ start: 1, end: 1 + token.length });
  });
});

describe("a quoted line", () => {
  it.each([
    ["ab  <U+200B>cd ef", true, true],
    ["...cd...", true, true],
    ["cd", false, false],
    ["…cd", false, true],
    ["ab...ef", false, true],
    ["ab...xy", false, false],
    ["ab<e9> c?d éef", false, true],
  ])("%j is the line: %s, and may be: %s", (quote, is, mayBe) => {
    const line = "ab\tcd ef";
    expect([isQuoteOf(quote, line), mayBeQuoteOf(quote, line)]).toEqual([is, mayBe]);
  });

  it.each([
    ["...cd e...", 3, 5, { start: 3, end: 5 }],
    ["...b cd", 0, 1, undefined],
    ["ab cd e ab", 2, 3, { start: 2, end: 2 }],
    ["ab cd e ab", 12, 13, { start: 10, end: 10 }],
    ["...ab", 3, 4, undefined],
    ["xy", 0, 1, undefined],
  ])("%j has its mark from %d to %d at %j", (quote, from, to, span) => {
    const mark = { from, to, primary: true, message: undefined };
    expect(alignMarks(quote, [mark], "ab cd e ab", "cells")[0]).toEqual(span);
  });
});
