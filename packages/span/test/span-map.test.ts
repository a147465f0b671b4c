import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  applyEdits,
  between,
  EditError,
  formatMarkers,
  parseMarkers,
  SpanError,
  SpanMap,
} from "../src/index.js";
import { editedText, marked } from "./arbitraries.js";

const spansOf = (text: string) =>
  Array.from({ length: text.length }, (_, start) =>
    [1, 2, 5].map((length) => between(start, Math.min(start + length, text.length))),
  ).flat();

test("a span is gone exactly where an edit reaches into it, and otherwise holds the same text", () => {
  fc.assert(
    fc.property(editedText, ({ text, edits }) => {
      const after = applyEdits(text, edits);
      const map = SpanMap.fromEdits(edits);
      const real = edits.filter((edit) => edit.start < edit.end || edit.text !== "");
      for (const span of spansOf(text)) {
        const touched = real.some(({ start, end }) => start < span.end && end > span.start);
        const moved = map.mapSpan(span);
        expect(moved && after.slice(moved.start, moved.end)).toBe(
          touched ? undefined : text.slice(span.start, span.end),
        );
      }
    }),
  );
});

test("a map from two texts keeps a span's text, also after saving and loading", () => {
  fc.assert(
    fc.property(editedText, ({ text, edits }) => {
      const after = applyEdits(text, edits);
      const map = SpanMap.fromTexts(text, after);
      const loaded = SpanMap.fromJSON(JSON.parse(JSON.stringify(map)));
      for (const span of spansOf(text)) {
        const moved = map.mapSpan(span);
        expect(loaded.mapSpan(span)).toEqual(moved);
        if (moved)
          expect(after.slice(moved.start, moved.end)).toBe(text.slice(span.start, span.end));
      }
    }),
  );
});

test("a name survives changes on its own line", () => {
  const { text, span } = parseMarkers("let a = ^total^ + 1;\n");
  const after = "// sum\nconst a = total + 2;\n";
  expect(formatMarkers({ text: after, span: SpanMap.fromTexts(text, after).mapSpan(span) })).toBe(
    "// sum\nconst a = ^total^ + 2;\n",
  );
});

test("the side decides only at an insertion", () => {
  const map = SpanMap.fromEdits([
    { ...marked("a^bcd"), text: "++" },
    { ...marked("a^bc^d"), text: "x" },
  ]);
  const offsets = [0, 1, 2, 3, 4, NaN];
  expect(offsets.map((at) => map.mapOffset(at))).toEqual([0, 3, undefined, 4, 5, undefined]);
  expect(offsets.map((at) => map.mapOffset(at, { side: "before" }))).toEqual([
    0,
    1,
    undefined,
    4,
    5,
    undefined,
  ]);
  expect(map.mapSpan(marked("a^bcd"), { side: "before" })).toEqual(marked("a^++xd"));
  expect(map.mapSpan(marked("^a^bcd"))).toEqual(marked("^a^++xd"));
});

test("overlapping edits are refused", () => {
  const edit = { start: 0, end: 2, text: "" };
  expect(() => SpanMap.fromEdits([edit, edit])).toThrow(EditError);
});

// Users hold files like this one. Never change it: a new format gets a new sample beside it.
test("reads the saved sample of version 1", () => {
  const saved = JSON.parse(
    readFileSync(new URL("samples/span-map-v1.json", import.meta.url), "utf8"),
  );
  const map = SpanMap.fromJSON(saved);
  expect(map.mapSpan(marked("let ^a^ = 1 + 2;"))).toEqual(marked("// note\nconst ^a^ = 2;"));
  expect(map.mapSpan(marked("let a = 1 + ^2^;"))).toEqual(marked("// note\nconst a = ^2^;"));
  expect(map.mapSpan(marked("let a = ^1^ + 2;"))).toBeUndefined();
  expect(SpanMap.fromJSON({ ...saved, note: "ignored" }).toJSON()).toEqual(saved);
});

const schema = "x.spanmap/v1";
test.each([
  [null, "found none"],
  [{ schema: "x.spanmap/v2", changes: [] }, 'found "x.spanmap/v2"'],
  [{ schema, changes: [1, 2] }, "three numbers a change"],
  [{ schema, changes: [1, -2, 3] }, "`changes[1]` must be a whole number"],
  [{ schema, changes: [2 ** 52, 2 ** 52, 0] }, "past 2^53"],
])("refuses %j", (json, message) => {
  expect(() => SpanMap.fromJSON(json)).toThrow(SpanError);
  expect(() => SpanMap.fromJSON(json)).toThrow(message);
});

test.each([" ", ",", ", ", "\t", "/"])(
  "fromTexts keeps a word rather than the %j beside it",
  (gap) => {
    const before = ["keep", "drop", "stay"].join(gap);
    const after = ["new", "keep", "stay"].join(gap);
    const wordIn = (text: string) => ({
      start: text.indexOf("keep"),
      end: text.indexOf("keep") + 4,
    });
    expect(SpanMap.fromTexts(before, after).mapSpan(wordIn(before))).toEqual(wordIn(after));
    expect(SpanMap.fromTexts(after, before).mapSpan(wordIn(after))).toEqual(wordIn(before));
  },
);
