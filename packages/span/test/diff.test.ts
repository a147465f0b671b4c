import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { findChanges } from "../src/diff/changes.js";
import { splitLines } from "../src/diff/pieces.js";
import { applyEdits, computeEdits, computeHunks, invertEdits, unifiedDiff } from "../src/index.js";
import { anyText, editedText, marked, shuffle } from "./arbitraries.js";

const realLines = readFileSync(createRequire(import.meta.url).resolve("acorn"), "utf8").split(
  /(?<=\n)/,
);
const anyLines = fc.array(
  fc.constantFrom(..."aaabbcdefghijklm").map((letter) => `${letter}\n`),
  { maxLength: 60, size: "max" },
);

/** The least number of changed lines, by the textbook table. */
function leastChanges(a: string[], b: string[]): number {
  let row = new Array(b.length + 1).fill(0);
  for (const line of a) {
    const next = [0];
    b.forEach((other, y) => next.push(line === other ? row[y] + 1 : Math.max(row[y + 1], next[y])));
    row = next;
  }
  return a.length + b.length - 2 * row[b.length];
}

function countChanges(a: string[], b: string[]): number {
  return computeHunks(a.join(""), b.join(""), { context: 0 }).flatMap(({ lines }) => lines).length;
}

describe("the line diff", () => {
  test("is minimal below the cap", () => {
    fc.assert(
      fc.property(anyLines, anyLines, (a, b) => {
        expect(countChanges(a, b)).toBe(leastChanges(a, b));
      }),
    );
  });

  test("is still right when every search hits the cap", () => {
    fc.assert(
      fc.property(anyLines, anyLines, anyLines, fc.integer({ min: 1, max: 6 }), (x, y, z, cap) => {
        // The real lines give it anchors.
        const [before, after] = [x, y].map((own) =>
          [...own, ...realLines.slice(0, z.length), ...own].join(""),
        );
        const [a, b] = [splitLines(before), splitLines(after)];
        const edits = findChanges(a, b, cap).map(({ aStart, aEnd, bStart, bEnd }) => ({
          start: a.offset(aStart),
          end: a.offset(aEnd),
          text: b.text(bStart, bEnd),
        }));
        expect(applyEdits(before, edits)).toBe(after);
      }),
    );
  });

  const code = realLines.slice(1000, 3000);
  const moved = [...code.slice(500, 1500), ...code.slice(0, 500), ...code.slice(1500)];
  test.each([
    ["shuffled", code, shuffle(code)],
    ["unrelated", code, realLines.slice(3000, 5000)],
    ["moved", code, moved],
    ["moved and repeated", [...code, ...code], [...moved, ...moved]],
  ])("on %s code is within a twentieth of minimal", (_, a, b) => {
    expect(countChanges(a, b)).toBeLessThanOrEqual(leastChanges(a, b) * 1.05);
    expect(applyEdits(a.join(""), computeEdits(a.join(""), b.join("")))).toBe(b.join(""));
  });

  test("shows an inserted block in one piece", () => {
    const hunks = computeHunks("0\nf {\n}\nh\n1\n", "2\nf {\nif {\n}\nx\n}\nh\n3\n", {
      context: 0,
    });
    expect(hunks.map(({ lines }) => lines.map(({ text }) => text).join(""))).toEqual([
      "0\n2\n",
      "if {\n}\nx\n",
      "1\n3\n",
    ]);
  });
});

describe("computeEdits", () => {
  const alike = editedText.map(({ text, edits }) => [text, applyEdits(text, edits)]);

  test("gives the new text, and splits no character or CRLF of either text", () => {
    fc.assert(
      fc.property(fc.oneof(alike, fc.tuple(anyText, anyText)), ([before, after]) => {
        const edits = computeEdits(before, after);
        expect(applyEdits(before, edits)).toBe(after);
        for (const [text, spans] of [
          [before, edits],
          [after, invertEdits(before, edits)],
        ]) {
          for (const offset of spans.flatMap(({ start, end }) => [start, end])) {
            expect(text.slice(0, offset).isWellFormed()).toBe(true);
            expect(text[offset - 1] + text[offset]).not.toBe("\r\n");
          }
        }
      }),
    );
  });

  test("refines inside changed lines", () => {
    expect(computeEdits("f(one, b);\ng(c);\n", "f(two, b);\ng(cd);\n")).toEqual([
      { ...marked("f(^one^, b);"), text: "two" },
      { ...marked("f(one, b);\ng(c^);"), text: "d" },
    ]);
  });

  test("finds two small changes in a line of a megabyte", () => {
    const middle = realLines.join("").replaceAll("\n", " ").repeat(5);
    expect(computeEdits(`a;${middle};b`, `x;${middle};y`).map(({ text }) => text)).toEqual([
      "x",
      "y",
    ]);
  });
});

describe("hunks", () => {
  const header = { from: "a/f", to: "b/f" };

  test("are data", () => {
    expect(computeHunks("a\nb\nc\n", "a\nb\nx", { context: 1 })).toEqual([
      {
        before: { line: 2, count: 2 },
        after: { line: 2, count: 2 },
        lines: [
          { kind: "context", text: "b\n" },
          { kind: "removed", text: "c\n" },
          { kind: "added", text: "x" },
        ],
      },
    ]);
  });

  test.each([
    [0, 2],
    [1, 2],
    [2, 1],
    [Infinity, 1],
    [NaN, 2],
  ])("with context %d, changes four lines apart make %d", (context, count) => {
    expect(computeHunks("a\n1\n2\n3\n4\nb\n", "x\n1\n2\n3\n4\ny\n", { context })).toHaveLength(
      count,
    );
  });

  test("print as a unified diff, whose lines end only at LF", () => {
    expect(unifiedDiff("a\rb\nc", "a\rb\nc\n", header)).toBe(
      "--- a/f\n+++ b/f\n@@ -1,2 +1,2 @@\n a\rb\n-c\n\\ No newline at end of file\n+c\n",
    );
    expect(unifiedDiff("", "a\n", header)).toBe("--- a/f\n+++ b/f\n@@ -0,0 +1 @@\n+a\n");
    expect(unifiedDiff("a\n", "a\n", header)).toBe("");
  });
});

test("a diff of anything but strings is refused", () => {
  expect(() => computeEdits({ text: "a" }, "b")).toThrow("a diff needs two strings, not object");
});
