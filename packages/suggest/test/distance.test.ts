import fc from "fast-check";
import { distance as peerDistance } from "fastest-levenshtein";
import { describe, expect, test } from "vitest";
import { bitParallelDistance } from "../src/distance/bit-parallel.js";
import { toCodePoints } from "../src/distance/code-points.js";
import { diagonalDistance } from "../src/distance/diagonal.js";
import { damerauLevenshtein, levenshtein, similarity } from "../src/index.js";

/** The textbook table. */
function plainDistance(first: string, second: string, swaps: boolean): number {
  const [a, b] = [[...first], [...second]];
  const table = Array.from({ length: a.length + 1 }, (_, i) => [i]);
  table[0] = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      const swapped = swaps && i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      table[i][j] = Math.min(
        table[i - 1][j] + 1,
        table[i][j - 1] + 1,
        table[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? table[i - 2][j - 2] + 1 : Infinity,
      );
    }
  }
  return table[a.length][b.length];
}

const unit = fc.constantFrom("a", "b", "c", "漢", "😀", "😁", "\ud800");
const text = fc.oneof(
  fc.string({ unit, maxLength: 5 }),
  fc.string({ unit, maxLength: 110, size: "max" }),
);

describe.each([
  { measure: levenshtein, swaps: false },
  { measure: damerauLevenshtein, swaps: true },
])("with swaps: $swaps", ({ measure, swaps }) => {
  test("both methods agree with the textbook table", () => {
    fc.assert(
      fc.property(text, text, (a, b) => {
        const expected = plainDistance(a, b, swaps);
        expect(bitParallelDistance(toCodePoints(a), toCodePoints(b), swaps)).toBe(expected);
        expect(diagonalDistance(toCodePoints(a), toCodePoints(b), swaps, Infinity)).toBe(expected);
        expect(measure(a, b)).toBe(expected);
      }),
    );
  });

  test("a distance beyond the cut-off is one more than it", () => {
    fc.assert(
      fc.property(text, text, fc.nat(50), (a, b, maxDistance) => {
        const expected = Math.min(plainDistance(a, b, swaps), maxDistance + 1);
        expect(measure(a, b, { maxDistance })).toBe(expected);
      }),
    );
  });
});

test("agrees with fastest-levenshtein on long ASCII", () => {
  const long = fc.string({ maxLength: 600, size: "max" });
  fc.assert(fc.property(long, long, (a, b) => levenshtein(a, b) === peerDistance(a, b)));
});

test("a swap is one edit, across the edge of a strip too", () => {
  expect([levenshtein("retrun", "return"), damerauLevenshtein("retrun", "return")]).toEqual([2, 1]);
  for (let at = 0; at < 70; at++) {
    const [a, b] = ["ab", "ba"].map((pair) => toCodePoints("x".repeat(at) + pair + "y"));
    expect(bitParallelDistance(a, b, true)).toBe(1);
  }
});

test("counts whole characters", () => {
  expect(levenshtein("😀", "")).toBe(1);
  expect(damerauLevenshtein("😀😁", "😁😀")).toBe(1);
});

test("takes texts of a million characters that are nearly equal", () => {
  const long = "abcdefghij".repeat(100_000);
  expect(levenshtein(`x${long}y`, `${long}z`)).toBe(2);
});

test("refuses a cut-off that is no distance", () => {
  expect(() => levenshtein("a", "b", { maxDistance: -1 })).toThrow("must be 0 or more, but is -1");
  expect(() => levenshtein("a", "b", { maxDistance: NaN })).toThrow(RangeError);
});

test.each([
  ["", "", 1],
  ["same", "same", 1],
  ["abc", "xyz", 0],
  ["abc", "", 0],
  ["😀a😀a", "😀a😁a", 0.75],
])("similarity of %j and %j is %d", (a, b, expected) => {
  expect(similarity(a, b)).toBe(expected);
});
