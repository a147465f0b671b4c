import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkPlace, Fragment, fromByteSpan, linesOf, resolvePlace, Source } from "../src/index.js";
import { anyText, anyUnit, wildNumber } from "./texts.js";

const source = new Source("a.txt", "one\r\na漢😀b\nthree");
const at = (line: number, column?: number) => ({ line, column });
const textOf = ({ start, end }) => source.text.slice(start, end);

const position = fc.record({ line: wildNumber, column: wildNumber }, { requiredKeys: ["line"] });
const anyPlace = fc.oneof(
  fc.record({ span: fc.record({ start: wildNumber, end: wildNumber }) }),
  fc.record({
    range: fc.record(
      { start: position, end: position, unit: anyUnit },
      { requiredKeys: ["start"] },
    ),
  }),
);

describe("resolvePlace", () => {
  test.each([
    ["a file", {}, source.text, "file"],
    ["a line", { range: { start: at(1) } }, "one", "line"],
    ["lines", { range: { start: at(2), end: at(3) } }, "a漢😀b\nthree", "line"],
    ["reversed lines", { range: { start: at(3), end: at(2) } }, "a漢😀b\nthree", "line"],
    ["a line past the last", { range: { start: at(9) } }, "three", "line"],
    ["a point", { range: { start: at(1, 2) } }, "", "column"],
    ["an end without a column", { range: { start: at(1, 2), end: at(1) } }, "ne", "column"],
    ["reversed columns", { range: { start: at(1, 3), end: at(1, 1) } }, "on", "column"],
    ["bytes", { range: { start: at(2, 3), end: at(2, 6), unit: "utf-8" } }, "漢😀", "column"],
    ["code points", { range: { start: at(2, 4), end: at(2, 5), unit: "utf-32" } }, "b", "column"],
    ["half a pair", { span: { start: 7, end: 8 } }, "😀", "column"],
    ["half a CRLF", { span: { start: 2, end: 4 } }, "e\r\n", "column"],
    ["a reversed span", { span: { start: 3, end: -5 } }, "one", "column"],
    ["an end that is no number", { span: { start: 3, end: NaN } }, "", "column"],
    ["both", { span: { start: 0, end: 1 }, range: { start: at(3) } }, "o", "column"],
  ])("of %s", (_, place, text, precision) => {
    const resolved = resolvePlace(place, source);
    expect([textOf(resolved.span), resolved.precision]).toEqual([text, precision]);
  });

  test("gives a sound span, and a range that agrees with it", () => {
    fc.assert(
      fc.property(anyText, anyPlace, anyUnit, (text, place, unit) => {
        const source = new Source("a", text);
        const { span, range } = resolvePlace(place, source);
        expect(checkPlace({ span }, source)).toBeUndefined();
        expect(checkPlace({ range }, source)).toBeUndefined();
        const first = text.startsWith("\ufeff") ? 1 : 0;
        const visible = { start: Math.max(span.start, first), end: Math.max(span.end, first) };
        expect(source.spanOf(range)).toEqual(visible);
        expect(source.spanOf({ ...source.rangeOf(span, unit), unit })).toEqual(visible);
      }),
    );
  });
});

describe("checkPlace", () => {
  test.each([
    [
      { span: { start: 0, end: 17 } },
      "out-of-range",
      "offset 17 is not in the text, which has offsets 0 to 16",
    ],
    [
      { span: { start: 0.5, end: 1 } },
      "out-of-range",
      "offset 0.5 is not in the text, which has offsets 0 to 16",
    ],
    [{ span: { start: 2, end: 1 } }, "reversed", "the span ends at 1, before its start at 2"],
    [{ span: { start: 8, end: 9 } }, "splits-character", "offset 8 is inside a character"],
    [{ span: { start: 0, end: 4 } }, "splits-line-break", "offset 4 is between a CR and its LF"],
    [
      { range: { start: at(0) } },
      "out-of-range",
      "line 0 is not in the text, which has lines 1 to 3",
    ],
    [
      { range: { start: at(1, 5) } },
      "out-of-range",
      "column 5 is not on line 1, which has columns 1 to 4",
    ],
    [
      { range: { start: at(2, 3), unit: "utf-8" } },
      "splits-character",
      "2:3 is inside a character",
    ],
    [
      { range: { start: at(2, 1), end: at(1) } },
      "reversed",
      "the range ends at line 1, before its start at 2:1",
    ],
  ])("reports %j", (place, reason, message) => {
    expect(checkPlace(place, source)).toEqual({ reason, message });
  });

  test("passes a span exactly when resolving leaves it alone", () => {
    fc.assert(
      fc.property(anyText, wildNumber, wildNumber, (text, start, end) => {
        const source = new Source("a", text);
        const { span } = resolvePlace({ span: { start, end } }, source);
        const isSame = span.start === start && span.end === end;
        expect(checkPlace({ span: { start, end } }, source) === undefined).toBe(isSame);
      }),
    );
  });
});

test("linesOf leaves out a line that the span only touches", () => {
  expect(linesOf({ start: 0, end: 5 }, source)).toEqual({ first: 1, last: 1 });
  expect(linesOf({ start: 0, end: 6 }, source)).toEqual({ first: 1, last: 2 });
  expect(linesOf({ start: 5, end: 5 }, source)).toEqual({ first: 2, last: 2 });
});

test("fromByteSpan widens to whole characters", () => {
  const wide = new Source("a", "a漢😀\r\n");
  expect(fromByteSpan({ start: 2, end: 3 }, wide)).toEqual({ start: 1, end: 2 });
  expect(fromByteSpan({ start: 5, end: 4 }, wide)).toEqual({ start: 2, end: 4 });
  expect(fromByteSpan({ start: 8, end: 9 }, wide)).toEqual({ start: 4, end: 5 });
  expect(fromByteSpan({ start: 2, end: 2 }, wide)).toEqual({ start: 1, end: 1 });
  expect(fromByteSpan({ start: -1, end: 99 }, wide)).toEqual({ start: 0, end: 6 });
});

describe("Fragment", () => {
  const page = new Source("a.html", "<p>\n<script>one(\n  `two`)</script>");
  const script = new Fragment(page, { start: 12, end: 25 });

  test("shifts columns on its first line only", () => {
    expect(script.text).toBe("one(\n  `two`)");
    expect(script.resolve({ range: { start: at(1, 2) } }).range.start).toEqual(at(2, 10));
    expect(script.resolve({ range: { start: at(2, 3) } }).range.start).toEqual(at(3, 3));
  });

  test("clamps to itself", () => {
    const label = { file: "a.html", span: script.span, message: "all" };
    expect(script.label({ start: -4, end: 99 }, "all")).toEqual(label);
  });

  test("nests", () => {
    const template = new Fragment(script, { start: 8, end: 11 });
    const { start, end } = template.label({ start: 1, end: 3 }).span;
    expect([template.text, page.text.slice(start, end)]).toEqual(["two", "wo"]);
    expect(template.source).toBe(page);
  });
});

test("a node without offsets has the span that its type promises, and marks the file", () => {
  const label = source.label({ type: "Id" });
  expect(label.span).toEqual({ start: NaN, end: NaN });
  expect(resolvePlace(label, source).precision).toBe("file");
  expect(source.label({ other: 1 })).toEqual({ file: "a.txt" });
});
