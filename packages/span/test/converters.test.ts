import { parse as parseBabel } from "@babel/parser";
import { identifier } from "@babel/types";
import { parse as parseAcorn } from "acorn";
import { Linter } from "eslint";
import fc from "fast-check";
import ts from "typescript";
import { expect, test } from "vitest";
import {
  fromEstreeLoc,
  fromInclusiveRange,
  fromLspRange,
  fromOffsetLength,
  parseMarkers,
  toEstreeLoc,
  toInclusiveRange,
  toLspRange,
  toOffsetLength,
  toSpan,
} from "../src/index.js";
import { anySpan, toGrid } from "./arbitraries.js";

const { text, span } = parseMarkers("/* 😀 */\n  ^call();^\n");
const acornNode = parseAcorn(text, { ecmaVersion: "latest", locations: true }).body[0];
const typeScriptNode = (setParents: boolean) =>
  ts.createSourceFile("a.ts", text, ts.ScriptTarget.Latest, setParents).statements[0];

function eslintNode() {
  const linter = new Linter();
  linter.verify(text, {});
  return linter.getSourceCode().ast.body[0];
}

test.each([
  ["acorn", acornNode],
  ["Babel", parseBabel(text).program.body[0]],
  ["ESLint", eslintNode()],
  ["TypeScript", typeScriptNode(true)],
  ["tree-sitter's shape", { type: "statement", startIndex: span.start, endIndex: span.end }],
])("toSpan keeps only the offsets of a node of %s", (_, node) => {
  expect(toSpan(node)).toStrictEqual(span);
});

test("toSpan does not throw for nodes that lack something", () => {
  expect(toSpan(typeScriptNode(false))).toEqual({ start: 0, end: span.end });
  expect(toSpan(identifier("a"))).toEqual({ start: NaN, end: NaN });
  expect(toSpan(ts.factory.createIdentifier("a"))).toEqual({ start: NaN, end: NaN });
});

test("each convention counts in its own way", () => {
  const range = { start: { line: 2, column: 3 }, end: { line: 2, column: 10 } };
  expect(fromEstreeLoc(acornNode.loc)).toEqual(range);
  expect(toLspRange(range)).toEqual({
    start: { line: 1, character: 2 },
    end: { line: 1, character: 9 },
  });
  expect(toInclusiveRange(range)).toEqual({ start: range.start, end: { line: 2, column: 9 } });
  expect(toOffsetLength(span)).toEqual({ offset: 11, length: 7 });
});

test("each converter has an inverse", () => {
  fc.assert(
    fc.property(anySpan, (given) => {
      const range = toGrid(given);
      expect(fromLspRange(toLspRange(range))).toEqual(range);
      expect(fromEstreeLoc(toEstreeLoc(range))).toEqual(range);
      expect(fromInclusiveRange(toInclusiveRange(range))).toEqual(range);
      expect(fromOffsetLength(toOffsetLength(given))).toEqual(given);
    }),
  );
});
