import fc from "fast-check";
import stringWidth from "string-width";
import { expect, it } from "vitest";
import { codeFrameColumns, highlight } from "../src/index.js";

/** The frame of the place between `«` and `»`. */
function frameOf(marked, options) {
  const pointAt = (before) => {
    const lines = before.split("\n");
    return { line: lines.length, column: lines.at(-1).length + 1 };
  };
  const [before, inside, after] = marked.split(/[«»]/);
  const place = { start: pointAt(before), end: pointAt(before + inside) };
  return `\n${codeFrameColumns(before + inside + after, place, options)}`;
}

it("puts carets under the cells of any characters", () => {
  const unit = fc.constantFrom("a", " ", "é", "e\u0301", "漢", "한", "😀", "👩‍👩‍👧", "🇫🇷", "𝒳");
  const part = fc.string({ unit, minLength: 1 });
  fc.assert(
    fc.property(part, part, part, (before, inside, after) => {
      const carets = " ".repeat(stringWidth(before)) + "^".repeat(stringWidth(inside));
      const text = before + inside + after;
      expect(frameOf(`${before}«${inside}»${after}`)).toBe(`\n> 1 | ${text}\n    | ${carets}`);
    }),
  );
});

it("keeps tabs before the carets, and gives a byte order mark no cell", () => {
  expect(frameOf("\ufeff漢\t«a»")).toBe("\n> 1 | \ufeff漢\ta\n    |   \t^");
});

it("widens a place inside a character to all of it", () => {
  expect(codeFrameColumns("a😀b", { start: { line: 1, column: 3 } })).toBe("> 1 | a😀b\n    |  ^^");
});

it("underlines the whole of an inner line that has wide characters", () => {
  expect(frameOf("«a\nb\n漢字\n»c")).toContain("> 3 | 漢字\n    | ^^^^\n");
});

it("shows controls, in the text and in the message", () => {
  expect(frameOf("\x1b[2J\u202e«\0»", { message: "a\x1b[2J\r\x1b[1mb" })).toBe(`
> 1 | ␛[2J<U+202E>␀
    |             ^ a␛[2J␍\x1b[1mb`);
});

it("cuts a line of over 1,000 characters to a window around its mark", () => {
  const [a, b] = ["a".repeat(5000), "b".repeat(5000)];
  expect(frameOf(`${b}\n${a}«X»${b}`)).toBe(`
  1 | ${"b".repeat(120)}...
> 2 | ...${"a".repeat(40)}X${"b".repeat(79)}...
    |    ${" ".repeat(40)}^`);
  expect(frameOf(`${a}«X»`)).toBe(`\n> 1 | ...${"a".repeat(119)}X\n    |    ${" ".repeat(119)}^`);
  expect(frameOf(`«${a}\n${a}\nb\n${a}»${b}`).length).toBeLessThan(900);
  expect(frameOf(`«a»${"b".repeat(999)}`)).not.toContain("...");
  expect(frameOf(`«a»${"b".repeat(1000)}`)).toContain("...");
});

it("never cuts a long line inside a character", () => {
  const frame = frameOf(`${"👩‍👩‍👧".repeat(200)}a«X»${"😀".repeat(200)}`);
  const [, row, carets] = frame.split("\n");
  expect(row).toMatch(/^> 1 \| \.\.\.(👩‍👩‍👧)+aX(😀)+\.\.\.$/u);
  expect(carets.indexOf("^")).toBe(stringWidth(row.slice(0, row.indexOf("X"))));
});

it("draws a frame where Babel throws", () => {
  const at = (from, to) => ({ start: { line: 1, column: from }, end: { line: 1, column: to } });
  expect(codeFrameColumns("abc", at(3, 1))).toBe("> 1 | abc\n    |   ^");
  expect(codeFrameColumns("abc", at(2, Infinity))).toBe("> 1 | abc\n    |  ^^");
  expect(() => codeFrameColumns(Buffer.from("a"), at(1, 1))).toThrow("as a string");
});

it("takes no apostrophe in JSX for a string", () => {
  expect(highlight("<p>It's late</p>; const b")).toMatch(/It's late.*\x1b\[36mconst/);
});

it("knows that a line far into a file lies in a comment", () => {
  const text = `/*${"\nlet a;".repeat(20_000)}`;
  const frame = codeFrameColumns(text, { start: { line: 19_000 } }, { forceColor: true });
  expect(frame).toContain("\x1b[90mlet a;\x1b[39m");
});
