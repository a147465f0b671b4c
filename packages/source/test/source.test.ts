import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import { Source, toLookup } from "../src/index.js";
import { anyText, anyUnit, cleanText } from "./texts.js";

const of = (text: string) => new Source("a.txt", text);
const documentOf = (text: string) => TextDocument.create("a.txt", "text", 1, text);
const roundDown = (text: string, offset: number) =>
  (text.codePointAt(offset - 1) ?? 0) > 0xffff ? offset - 1 : offset;

describe("against vscode-languageserver-textdocument", () => {
  test("every offset has the same position", () => {
    fc.assert(
      fc.property(cleanText, (text) => {
        const [source, document] = [of(text), documentOf(text)];
        const offsets = Array.from({ length: text.length + 3 }, (_, index) => index - 1);
        const expected = offsets.map((offset) => {
          const { line, character } = document.positionAt(roundDown(text, offset));
          return { line: line + 1, column: character + 1 };
        });
        expect(offsets.map((offset) => source.positionAt(offset))).toEqual(expected);
        expect(source.lineCount).toBe(document.lineCount);
      }),
    );
  });

  test("positions, in range or not, have the same offset", () => {
    fc.assert(
      fc.property(cleanText, fc.nat(20), fc.nat(90), (text, line, character) => {
        const expected = roundDown(text, documentOf(text).offsetAt({ line, character }));
        expect(of(text).offsetAt({ line: line + 1, column: character + 1 })).toBe(expected);
      }),
    );
  });
});

describe("lines", () => {
  test("do not depend on the order of the questions, in a text of many chunks", () => {
    fc.assert(
      fc.property(cleanText, fc.array(fc.nat(60_000)), (piece, questions) => {
        const text = piece.repeat(Math.ceil(50_000 / (piece.length + 1)));
        const [source, document] = [of(text), documentOf(text)];
        const lines = text.split(/\r\n|\r|\n/);
        for (const question of questions) {
          const line = question >> 4;
          if (question % 2)
            expect(source.lineAt(question)).toBe(document.positionAt(question).line + 1);
          else expect(source.lineText(line + 1)).toBe(lines[line] ?? lines.at(-1));
          expect(source.hasLine(line >> 3)).toBe(line >> 3 > 0 && line >> 3 <= lines.length);
        }
      }),
    );
  });

  test.each(["\r\n", "\r", "\n"])("a %j at any power of two is one break", (lineEnd) => {
    for (let power = 4; power < 18; power++) {
      for (const length of [-2, -1, 0, 1].map((step) => 2 ** power + step)) {
        const text = `${"a".repeat(length)}${lineEnd}b`;
        expect(of(text).lineSpan(1)).toEqual({ start: 0, end: length });
        expect(of(text).positionAt(text.length - 1)).toEqual({ line: 2, column: 1 });
        expect(of(text).lineCount).toBe(2);
      }
    }
  });

  test("an empty text has one line, and a final break starts another", () => {
    expect(of("").positionAt(0)).toEqual({ line: 1, column: 1 });
    expect([of("").lineCount, of("a").lineCount, of("a\n").lineCount]).toEqual([1, 1, 2]);
  });

  test("a column past the line stops before the CR", () => {
    expect(of("hi\r\nyo").offsetAt({ line: 1, column: 50 })).toBe(2);
  });

  test("a byte order mark counts in offsets and not in columns", () => {
    const source = of("\ufeffb;");
    expect(source.offsetAt({ line: 1, column: 1 })).toBe(1);
    expect([0, 1, 2].map((offset) => source.positionAt(offset, "utf-8").column)).toEqual([1, 1, 2]);
    expect(source.lineText(1)).toBe("b;");
    expect(source.toByteOffset(1)).toBe(3);
  });
});

describe("units", () => {
  function mismatches(text: string): number[] {
    const source = of(text);
    const wrong: number[] = [];
    let [offset, byte, index] = [0, 0, 0];
    for (const character of text) {
      const size = Buffer.byteLength(character);
      const last = offset + character.length - 1;
      const isRight =
        source.toByteOffset(offset) === byte &&
        source.toByteOffset(last) === byte &&
        source.fromByteOffset(byte) === offset &&
        source.fromByteOffset(byte + size - 1) === offset &&
        source.toCodePointOffset(last) === index &&
        source.fromCodePointOffset(index) === offset;
      if (!isRight) wrong.push(offset);
      [offset, byte, index] = [last + 1, byte + size, index + 1];
    }
    expect(source.toByteOffset(Infinity)).toBe(Buffer.byteLength(text));
    expect(source.fromByteOffset(byte + 9)).toBe(text.length);
    expect([source.fromByteOffset(-1), source.fromByteOffset(NaN)]).toEqual([0, 0]);
    return wrong;
  }

  test("offsets agree with Buffer on random text", () => {
    fc.assert(fc.property(anyText, (text) => void expect(mismatches(text)).toEqual([])));
  });

  test("offsets agree with Buffer on the first plane, and across all the others", () => {
    const codes = Array.from({ length: 0x10000 }, (_, code) => [
      code,
      0x10000 + code * 16 + (code % 16),
    ]);
    const all = codes.flat().map((code) => String.fromCodePoint(code));
    expect(mismatches(all.join(""))).toEqual([]);
  });

  test("columns count the line's text before them, and lead back to it", () => {
    fc.assert(
      fc.property(anyText, fc.nat(200), anyUnit, (text, offset, unit) => {
        const source = of(text);
        const { line, column } = source.positionAt(offset);
        const before = source.lineText(line).slice(0, column - 1);
        const counts = {
          "utf-8": Buffer.byteLength(before),
          "utf-16": before.length,
          "utf-32": [...before].length,
        };
        const position = source.positionAt(offset, unit);
        expect(position).toEqual({ line, column: counts[unit] + 1 });
        expect(source.offsetAt(position, unit)).toBe(source.lineSpan(line).start + before.length);
      }),
    );
  });
});

test("a label keeps nothing of its node", () => {
  const node = { type: "Identifier", start: 1, end: 2, name: "b" };
  const span = { start: 1, end: 2 };
  expect(of("abc").label(node, "here")).toStrictEqual({ file: "a.txt", span, message: "here" });
  expect(of("abc").label(node)).toStrictEqual({ file: "a.txt", span });
});

test("an edit keeps the text that it replaces, and no node", () => {
  const node = { type: "Name", start: 4, end: 5 };
  expect(new Source("a.js", "var a").editAt(node, "b")).toStrictEqual({
    file: "a.js",
    span: { start: 4, end: 5 },
    text: "b",
    oldText: "a",
  });
});

test("an untyped caller's slips are named", () => {
  expect(() => new Source("only text")).toThrow("needs a name and then a string");
  expect(() => new Source("a", new Uint8Array(1))).toThrow("decodeSource takes bytes");
  expect(() => toLookup("the text")).toThrow("not a string");
  expect(() => toLookup(Promise.resolve())).toThrow("not a promise");
  expect(() => toLookup({ color: true })).toThrow("not an object");
});

test("a large text rounds down inside a pair or a CRLF, wherever its first pair is", () => {
  const plain = "a".repeat(2 ** 20);
  const source = new Source("a", `${plain}\r\n${plain}😀`);
  expect(source.positionAt(plain.length + 1)).toEqual({ line: 1, column: plain.length + 1 });
  expect(source.positionAt(source.text.length - 1)).toEqual({ line: 2, column: plain.length + 1 });
});
