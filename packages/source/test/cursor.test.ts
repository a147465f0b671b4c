import fc from "fast-check";
import { expect, test } from "vitest";
import { checkPlace, Cursor, Source } from "../src/index.js";
import { anyText } from "./texts.js";

test("agrees with Source however the text is divided", () => {
  fc.assert(
    fc.property(anyText, fc.integer({ min: 1, max: 9 }), (text, size) => {
      const source = new Source("a", text);
      let cursor = new Cursor();
      while (cursor.offset < text.length) {
        cursor = cursor.clone().advance(text.slice(cursor.offset, cursor.offset + size));
        const isInside = checkPlace({ span: { start: 0, end: cursor.offset } }, source);
        if (!isInside) expect(cursor.position).toEqual(source.positionAt(cursor.offset));
      }
    }),
  );
});

test("counts tab stops and the caller's widths", () => {
  const widths = new Map([
    [0x6f22, 2],
    [0x1f600, 3],
    [0x301, 0],
  ]);
  const cursor = new Cursor({ tabWidth: 4, characterWidth: (code) => widths.get(code) ?? 1 });
  const pieces = ["abc\t", "\t", "漢", "e\u0301", "\ud83d", "\ude00", "\t"];
  const columns = pieces.map((piece) => cursor.advance(piece).position.column);
  expect(columns).toEqual([5, 9, 11, 12, 13, 15, 17]);
});

test("a clone moves alone", () => {
  const cursor = new Cursor().advance("a");
  cursor.clone().advance("\n");
  expect(cursor.position).toEqual({ line: 1, column: 2 });
});

test("refuses a tab width of 0", () => {
  expect(() => new Cursor({ tabWidth: 0 })).toThrow("tabWidth is 0");
});
