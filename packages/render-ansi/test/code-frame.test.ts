import { Source } from "@x/source";
import { expect, it } from "vitest";
import { codeFrame } from "../src/index.js";
import { picture } from "./support/marked.js";

const text = Array.from({ length: 12 }, (_, index) => `line ${index + 1}\n`).join("");
const ninth = { start: { line: 9, column: 6 } };
const numbers = (frame) => Array.from(frame.matchAll(/^ *(\d+) /gm), ([, line]) => Number(line));

it("shows two lines of context by default", () => {
  expect(picture(codeFrame(text, ninth, { message: "here" }))).toMatchInlineSnapshot(`
    "
     7 | line 7
     8 | line 8
     9 | line 9
       |      ^ here
    10 | line 10
    11 | line 11
    "
  `);
});

it.each([
  [0, [9]],
  [1, [8, 9, 10]],
  [{ before: 0, after: 9 }, [9, 10, 11, 12]],
  [Infinity, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]],
])("takes a context of %o", (context, lines) => {
  expect(numbers(codeFrame(text, ninth, { context }))).toEqual(lines);
});

it("takes a text or a source, and a span, a node or a range", () => {
  const expected = "1 | a bc\n  |   ^^";
  expect(codeFrame("a bc", { start: 2, end: 4 })).toBe(expected);
  expect(codeFrame(new Source("a", "a bc"), { range: [2, 4] })).toBe(expected);
  expect(codeFrame("a bc", { start: { line: 1, column: 3 }, end: { line: 1, column: 5 } })).toBe(
    expected,
  );
});

it("takes other glyphs", () => {
  const theme = { glyphs: { gutter: "::", primary: "~", ellipsis: undefined } };
  expect(codeFrame("a bc", { start: 2, end: 4 }, { theme })).toBe("1 :: a bc\n  ::   ~~");
});
