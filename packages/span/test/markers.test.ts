import fc from "fast-check";
import { expect, test } from "vitest";
import { formatMarkers, parseMarkers, SpanError } from "../src/index.js";
import { editedText } from "./arbitraries.js";

test.each([
  ["values (^foo^)", { start: 8, end: 11 }],
  ["^values (foo)", { start: 0, end: 0 }],
  ["values (foo)^", { start: 12, end: 12 }],
  ["values (foo)", undefined],
])("%s goes both ways", (picture, span) => {
  expect(parseMarkers(picture)).toEqual({ text: "values (foo)", span });
  expect(formatMarkers({ text: "values (foo)", span })).toBe(picture);
});

test("another marker leaves carets alone", () => {
  expect(parseMarkers("a $$^$$ b", { marker: "$$" })).toEqual({
    text: "a ^ b",
    span: { start: 2, end: 3 },
  });
});

test("print then parse is the identity", () => {
  fc.assert(
    fc.property(editedText, fc.constantFrom("^", "<>", "🔥"), ({ text, edits: [edit] }, marker) => {
      const given = { text, span: edit && { start: edit.start, end: edit.end } };
      expect(parseMarkers(formatMarkers(given, { marker }), { marker })).toEqual(given);
    }),
  );
});

test.each([
  ["three markers", () => parseMarkers("^a^b^")],
  ["an empty marker", () => parseMarkers("a", { marker: "" })],
  ["a marker in the text", () => formatMarkers({ text: "a^b" })],
  [
    "half a marker beside one",
    () => formatMarkers({ text: "$a", span: { start: 1, end: 2 } }, { marker: "$$" }),
  ],
  ["a span past the end", () => formatMarkers({ text: "a", span: { start: 0, end: 2 } })],
])("refuses %s", (_, attempt) => {
  expect(attempt).toThrow(SpanError);
});
