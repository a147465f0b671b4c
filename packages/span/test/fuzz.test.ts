import { readFileSync } from "node:fs";
import { tokenizer } from "acorn";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  applyEdits,
  Area,
  computeEdits,
  formatArea,
  formatLocation,
  formatMarkers,
  matchReplacement,
  parseArea,
  parseLocation,
  parseMarkers,
  SpanError,
  SpanMap,
  widenEdits,
} from "../src/index.js";

const NOISE = [
  ...'0:#-,^$"`[](){} \t\r\n\0\ufeff😀',
  "\ud83d",
  "\ude00",
  "9".repeat(17),
  "1e999",
  ".5",
  "null",
  '"__proto__":{},',
];

/** Real inputs, each with a few pieces cut out, put in or repeated. */
function mutated(...samples: string[]) {
  const mutation = fc.tuple(fc.nat(), fc.nat(3), fc.option(fc.constantFrom("", ...NOISE)));
  return fc
    .tuple(fc.constantFrom(...samples), fc.array(mutation, { maxLength: 4 }))
    .map(([sample, mutations]) =>
      mutations.reduce((text, [place, length, noise]) => {
        const at = place % (text.length + 1);
        return text.slice(0, at) + (noise ?? text.slice(at)) + text.slice(at + length);
      }, sample),
    );
}

/** Real JSON with one value, at any depth, replaced by any other. */
function corrupted(value: unknown): fc.Arbitrary<unknown> {
  const anyValue = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.maxSafeInteger(), fc.nat(9));
  if (typeof value !== "object" || value === null) return anyValue;
  const inside = Object.entries(value).map(([key, child]) =>
    corrupted(child).map((other) => Object.assign(structuredClone(value), { [key]: other })),
  );
  return fc.oneof(anyValue, ...inside.map((arbitrary) => ({ arbitrary, weight: 2 })));
}

/** A reader either throws our own error, or gives a value that survives writing and reading. */
function fuzz<In, Out>(
  input: fc.Arbitrary<In>,
  read: (input: In) => Out,
  write: (value: Out) => In,
) {
  fc.assert(
    fc.property(input, (given) => {
      let value: Out;
      try {
        value = read(given);
      } catch (error) {
        expect(error).toBeInstanceOf(SpanError);
        return;
      }
      expect(JSON.stringify(read(write(value)))).toBe(JSON.stringify(value));
    }),
  );
}

const toJson = (value: unknown) => JSON.parse(JSON.stringify(value));

test("locations", () => {
  const samples = [
    "src/a.ts:3:7-4:2",
    "C:\\w\\a.ts(3,7)",
    "a[3, 7]",
    "file:///w/a.ts:#10-#20",
    '"log:1":2-3',
  ];
  fuzz(mutated(...samples), parseLocation, formatLocation);
});

test("areas", () => {
  fuzz(mutated("[1:1-1:2,1:3-1:7]", "[#0-#1, #12-#16]", "[]"), parseArea, formatArea);
  const saved = ["[1:1-1:2,1:3-1:7]", "[#0-#1,#2-#6]"].map((text) =>
    corrupted(toJson(parseArea(text))),
  );
  fuzz(fc.oneof(...saved), (json) => new Area(json), toJson);
});

test("markers", () => {
  fuzz(mutated("values (^foo^)", "[1,^"), parseMarkers, formatMarkers);
});

test("span maps", () => {
  const saved = JSON.parse(
    readFileSync(new URL("samples/span-map-v1.json", import.meta.url), "utf8"),
  );
  fuzz(corrupted(saved), SpanMap.fromJSON, toJson);
});

const code = "function f(a) {\n  // why\n  return `x\n  ${a}`;\n}\n";
const quoted = "// why\nreturn `x\n  ${a}`;\n";
const loosest = {
  allow: ["indentation", "whitespace", "tokens", "first-line"],
  tokenize: (text: string) => tokenizer(text, { ecmaVersion: "latest" }),
};

test("a matched replacement always applies", () => {
  fc.assert(
    fc.property(mutated(code), mutated(quoted), mutated(quoted), (text, oldText, newText) => {
      const result = matchReplacement(text, { oldText, newText }, loosest);
      if (result.status === "one") expect(() => applyEdits(text, [result.edit])).not.toThrow();
    }),
  );
});

test("diffs, with lone surrogates", () => {
  fc.assert(
    fc.property(mutated(code), mutated(code), (before, after) => {
      expect(applyEdits(before, computeEdits(before, after))).toBe(after);
    }),
  );
});

// Work that grew with the square of the length would not end within the time limit.
test.each(["1", ":1", "(1,", " ", "漢"])("a line of two million units of %j", (unit) => {
  const line = "".padEnd(2_000_000, unit);
  expect(parseLocation(`${line}x`).range).toBeUndefined();
  expect(() => parseArea(`[${line}x]`)).toThrow(SpanError);
  expect(parseMarkers(`${line}^`).span.start).toBe(line.length);
  const oldText = `${line.slice(line.length / 2)}x`;
  expect(matchReplacement(line, { oldText, newText: "" }, { allow: ["whitespace"] }).status).toBe(
    "none",
  );
  const edits = Array.from({ length: 50_000 }, (_, i) => ({
    start: i * 40,
    end: i * 40,
    text: "x",
  }));
  expect(widenEdits(line, edits)).toHaveLength(1);
});

test("a word of several megabytes", () => {
  const word = "漢".repeat(4_000_000);
  expect(computeEdits(`${word}a`, `${word}b`)).toEqual([
    { start: word.length, end: word.length + 1, text: "b" },
  ]);
});
