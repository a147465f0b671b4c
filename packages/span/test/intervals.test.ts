import fc from "fast-check";
import { expect, test } from "vitest";
import {
  between,
  compare,
  contains,
  cover,
  difference,
  equal,
  intersect,
  isEmpty,
  isWithin,
  overlaps,
  shift,
  union,
} from "../src/index.js";
import { anySpan, marked, offsetsOf, toGrid } from "./arbitraries.js";

test("spans behave as the sets of their characters", () => {
  fc.assert(
    fc.property(anySpan, anySpan, fc.nat(24), (a, b, offset) => {
      const inA = offsetsOf([a]);
      const inB = offsetsOf([b]);
      const shared = inA.filter((at) => inB.includes(at));
      expect(isEmpty(a)).toBe(inA.length === 0);
      expect(contains(a, offset)).toBe(inA.includes(offset));
      expect(overlaps(a, b)).toBe(shared.length > 0);
      expect(intersect(a, b)).toEqual(
        shared.length ? between(shared[0], shared.at(-1) + 1) : undefined,
      );
      expect(offsetsOf(difference(a, b))).toEqual(inA.filter((at) => !inB.includes(at)));
      expect(difference(a, b).some(isEmpty)).toBe(false);
      expect(offsetsOf(union(a, b))).toEqual([...new Set([...inA, ...inB])].sort((x, y) => x - y));
      if (inB.length > 0) expect(contains(a, b)).toBe(shared.length === inB.length);
      expect(isWithin(b, a)).toBe(contains(a, b));
      expect(equal(a, b)).toBe(compare(a, b) === 0);
    }),
  );
});

test("ranges behave as spans do", () => {
  fc.assert(
    fc.property(anySpan, anySpan, (a, b) => {
      const [x, y] = [toGrid(a), toGrid(b)];
      for (const holds of [equal, contains, isWithin, overlaps, isEmpty])
        expect(holds(x, y)).toBe(holds(a, b));
      for (const parts of [union, difference]) expect(parts(x, y)).toEqual(parts(a, b).map(toGrid));
      const shared = intersect(a, b);
      expect(intersect(x, y)).toEqual(shared && toGrid(shared));
      expect(contains(x, y.start)).toBe(contains(a, b.start));
      expect(Math.sign(compare(x, y))).toBe(Math.sign(compare(a, b)));
      expect(cover([x, y])).toEqual(toGrid(cover([a, b])));
      expect(between(x.end, x.start)).toEqual(x);
    }),
  );
});

test("compare orders by start, then by end", () => {
  const sorted = ["^a^bc", "^abc^", "a^bc", "a^b^c"].map(marked);
  expect(sorted.toReversed().sort(compare)).toEqual(sorted);
});

test("touching spans join but do not overlap", () => {
  expect(union(marked("ab^cd^"), marked("^ab^cd"))).toEqual([marked("^abcd^")]);
  expect(overlaps(marked("ab^cd^"), marked("^ab^cd"))).toBe(false);
});

test("a caret at the end is inside, and the character there is not", () => {
  expect(contains(marked("^ab^c"), marked("ab^c"))).toBe(true);
  expect(contains(marked("^ab^c"), 2)).toBe(false);
});

test("taking away an empty span does not split", () => {
  expect(difference(marked("^abc^"), marked("a^bc"))).toEqual([marked("^abc^")]);
});

test("cover takes any number, and passes over nodes without offsets", () => {
  const built = { type: "Identifier" };
  expect(cover([])).toBeUndefined();
  expect(cover([built, { range: [4, 6] }, built, marked("a^b^")])).toEqual({ start: 1, end: 6 });
  const many = Array.from({ length: 300_000 }, (_, start) => ({ start, end: start + 1 }));
  expect(cover(many)).toEqual({ start: 0, end: 300_000 });
});

test("shift moves columns only on a range's first line", () => {
  const at = (line: number, column: number) => ({ line, column });
  expect(shift(marked("ab^c^"), -2)).toEqual(marked("^c^"));
  expect(shift(between(at(1, 2), at(1, 4)), { columns: 3 })).toEqual(between(at(1, 5), at(1, 7)));
  expect(shift(between(at(1, 2), at(2, 4)), { lines: 2, columns: 3 })).toEqual(
    between(at(3, 5), at(4, 4)),
  );
});

test("mixing the two kinds is refused", () => {
  const span = marked("^a^");
  expect(() => overlaps(span, toGrid(span))).toThrow("only spans or only ranges");
  expect(() => shift(toGrid(span), 1)).toThrow("a span is shifted by a number");
});
