import fc from "fast-check";
import { expect, test } from "vitest";
import { Area, formatArea, parseArea, type Span, SpanError } from "../src/index.js";
import { anySpan, offsetsOf, toGrid } from "./arbitraries.js";

const shortSpan = fc
  .tuple(fc.nat(24), fc.nat(4))
  .map(([start, length]) => ({ start, end: start + length }));
const anySpans = fc.array(shortSpan, { maxLength: 8 });

const toBits = (spans: Span[]) =>
  offsetsOf(spans).reduce((bits, offset) => bits | (1 << offset), 0);
const runsOf = (bits: number) =>
  [...[...bits.toString(2)].reverse().join("").matchAll(/1+/g)].map((run) => ({
    start: run.index,
    end: run.index + run[0].length,
  }));

test.each([
  ["spans", (span: Span) => span],
  ["ranges", toGrid],
])("an area of %s behaves as a bit set", (_, convert) => {
  fc.assert(
    fc.property(anySpans, anySpans, shortSpan, (a, b, probe) => {
      const [x, y] = [new Area(a.map(convert)), new Area(b.map(convert))];
      const [p, q] = [toBits(a), toBits(b)];
      const parts = (bits: number) => runsOf(bits).map(convert);
      expect([...x]).toEqual(parts(p));
      expect([...x.union(y)]).toEqual(parts(p | q));
      expect([...x.intersect(y)]).toEqual(parts(p & q));
      expect([...x.difference(y)]).toEqual(parts(p & ~q));
      expect([x.start, x.end]).toEqual([parts(p)[0]?.start, parts(p).at(-1)?.end]);
      expect(x.contains(convert(probe).start)).toBe((p & (1 << probe.start)) !== 0);
      // A caret needs a character on either side of it.
      const inside =
        probe.start < probe.end
          ? (toBits([probe]) & ~p) === 0
          : ((p | (p << 1)) & (1 << probe.start)) !== 0;
      expect(x.contains(convert(probe))).toBe(inside);
    }),
  );
});

test("text and JSON read back as the same area", () => {
  fc.assert(
    fc.property(
      fc.oneof(
        fc.array(anySpan),
        anySpans.map((spans) => spans.map(toGrid)),
      ),
      (parts) => {
        const area = new Area(parts);
        expect(parseArea(formatArea(area)).parts).toEqual(area.parts);
        expect(new Area(JSON.parse(JSON.stringify(area))).parts).toEqual(area.parts);
      },
    ),
  );
});

test.each([
  ["[1:1-1:2,1:3-1:7]", "[1:1-1:2,1:3-1:7]"],
  ["\ufeff[ #4-#6, #0-#4 ]\r\n", "[#0-#6]"],
  ["[ ]", "[]"],
])("%j reads as %s", (text, expected) => {
  expect(formatArea(parseArea(text))).toBe(expected);
});

test.each([
  ["1:1-1:2", "expected an area in brackets"],
  ["[1:1-1:2,]", 'part 1 of the area is ""'],
  ["[#1-#2,1:1-1:2]", "expected a span such as"],
  ["[0:1-1:2]", "lines and columns from 1"],
  ["[#5-#2]", "starts at 5, after its end at 2"],
])("%s is refused", (text, message) => {
  expect(() => parseArea(text)).toThrow(SpanError);
  expect(() => parseArea(text)).toThrow(message);
});

test("the other kind is refused", () => {
  expect(() => parseArea("[#1-#2]", { kind: "range" })).toThrow("expected a range");
  const span = { start: 0, end: 1 };
  expect(() => new Area([span, toGrid(span)])).toThrow("mixes offsets with lines");
});

test("an area shares nothing with its input", () => {
  const parts = [
    { start: 0, end: 2 },
    { start: 1, end: 3 },
  ];
  const area = new Area(parts);
  expect(parts[0].end).toBe(2);
  parts[0].start = 1;
  expect(formatArea(area)).toBe("[#0-#3]");
});
