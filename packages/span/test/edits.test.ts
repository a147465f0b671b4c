import fc from "fast-check";
import { expect, test } from "vitest";
import {
  applyEdits,
  EditError,
  invertEdits,
  shrinkEdits,
  sortEdits,
  widenEdits,
} from "../src/index.js";
import { applyOneByOne, editedText, marked } from "./arbitraries.js";

const edit = (picture: string, text: string) => ({ ...marked(picture), text });

test.each([
  ["touching edits", "<k>", [edit("^<^k>", "["), edit("<^k>", "*")], "[*k>"],
  ["insertions at one place", "a", [edit("a^", "2"), edit("^a", "0"), edit("a^", "1")], "0a21"],
  [
    "insertions at a replacement's edges",
    "a",
    [edit("a^", ")"), edit("^a^", "b"), edit("^a", "(")],
    "(b)",
  ],
  ["a CRLF inside a span", "/*\r\nx\r\n*/y", [edit("^/*\r\nx\r\n*/^y", "_")], "_y"],
  ["deleting the CR of a CRLF", "a\r\n", [edit("a^\r^\n", "")], "a\n"],
  ["an empty text", "", [edit("^", "$&")], "$&"],
])("applies %s", (_, text, edits, expected) => {
  expect(applyEdits(text, Object.freeze(edits))).toBe(expected);
});

test.each([
  [-1, 0],
  [0, 4],
  [2, 1],
  [0.5, 1],
  [NaN, NaN],
])("refuses %d..%d", (start, end) => {
  const bad = { start, end, text: "x" };
  const error = expect.objectContaining({
    name: "EditError",
    reason: "out-of-range",
    edits: [bad],
  });
  expect(() => applyEdits("abc", [edit("ab^c^", ""), bad, edit("^a^", "")])).toThrow(error);
});

test("an overlap names both edits by their place in the input", () => {
  const edits = [edit("a^bc", "\u001b\u009b"), edit("^ab^c", "x")];
  expect(() => applyEdits("abc", edits)).toThrow(
    new EditError(
      'edit 1 (0..2 to "x") overlaps edit 0 (1..1 to "\\u001b\\u009b"): edits may only touch',
      "overlap",
      edits.toReversed(),
    ),
  );
});

test.each([applyEdits, invertEdits, shrinkEdits, widenEdits])(
  "%o refuses half a character",
  (use) => {
    expect(() => use("😀", [{ start: 1, end: 2, text: "" }])).toThrow(
      expect.objectContaining({ reason: "splits-character" }),
    );
  },
);

test("sorting is stable", () => {
  const [b, a, replacement] = [edit("^", "b"), edit("^", "a"), edit("^x^", "")];
  expect(sortEdits([replacement, b, a])).toEqual([b, a, replacement]);
});

test("apply agrees with one edit at a time, and invert undoes it", () => {
  fc.assert(
    fc.property(editedText, ({ text, edits }) => {
      const after = applyEdits(text, edits);
      expect(after).toBe(applyOneByOne(text, edits));
      expect(applyEdits(after, invertEdits(text, edits))).toBe(text);
    }),
  );
});

test.each([shrinkEdits, widenEdits])(
  "%o keeps the effect, and has no more to do after",
  (resize) => {
    fc.assert(
      fc.property(editedText, ({ text, edits }) => {
        const resized = resize(text, edits);
        expect(applyEdits(text, resized)).toBe(applyEdits(text, edits));
        expect(resize(text, resized)).toEqual(resized);
      }),
    );
  },
);

test.each([
  ["let a = 1", "let b = 1", [edit("let ^a^ = 1", "b")]],
  ["same", "same", []],
  ["😀", "😁", [edit("^😀^", "😁")]],
  ["😀", "🈀", [edit("^😀^", "🈀")]],
  ["a\r\n", "a\n", [edit("a^\r\n^", "\n")]],
])("shrinks %j to %j", (text, after, expected) => {
  expect(shrinkEdits(text, [edit(`^${text}^`, after)])).toEqual(expected);
});

test.each([
  ["a change in a line", [edit("ab\r\nc^d^\r\ne", "x")], [edit("ab\r\n^cd\r\n^e", "cx\r\n")]],
  ["two on one line", [edit("^a^", "x"), edit("ab^", "y")], [edit("^ab\r\n^", "xby\r\n")]],
  ["a joined line", [edit("ab^\r\n^", "")], [edit("^ab\r\ncd\r\n^", "abcd\r\n")]],
  ["a whole new line", [edit("ab\r\n^", "x\r\n")], [edit("ab\r\n^", "x\r\n")]],
  ["the end of the text", [edit("ab\r\ncd\r\ne^", "x")], [edit("ab\r\ncd\r\n^e^", "ex")]],
])("widens %s", (_, edits, expected) => {
  expect(widenEdits("ab\r\ncd\r\ne", edits)).toEqual(expected);
});

test("widening leaves the BOM out", () => {
  expect(widenEdits("\ufeffab", [edit("\ufeffa^b^", "")])).toEqual([edit("\ufeff^ab^", "a")]);
});

test("a long list sorts as a plain stable sort does, whatever its numbers", () => {
  const offset = fc.oneof(fc.nat(20), fc.constantFrom(-1, 0.5, 2 ** 30, 2 ** 40 + 1));
  const spans = fc.array(fc.tuple(offset, offset), { minLength: 60, maxLength: 150, size: "max" });
  fc.assert(
    fc.property(spans, (pairs) => {
      const edits = pairs.map(([start, end], index) => ({ start, end, text: String(index) }));
      const plain = edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
      expect(sortEdits(edits).map(({ text }) => text)).toEqual(plain.map(({ text }) => text));
    }),
  );
});

test("an edit without text is refused", () => {
  expect(() => applyEdits("a", [{ start: 0, end: 1, newText: "b" }])).toThrow(
    "edit 0 has no `text`",
  );
});
