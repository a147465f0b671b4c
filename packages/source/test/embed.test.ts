import { expect, test } from "vitest";
import { embed, Source } from "../src/index.js";

const outer = new Source("a.md", "> one\n> two\n", { encoding: "utf-16le" });

test("it is an ordinary source of the parts, joined", () => {
  const inner = embed(outer, [
    { start: 2, end: 6 },
    { start: { line: 2, column: 3 }, end: { line: 3, column: 1 } },
  ]);
  expect(inner).toEqual(new Source("a.md", "one\ntwo\n", { encoding: "utf-16le" }));
  expect(embed(inner, { line: 2 }, "a.js")).toMatchObject({ name: "a.js", text: "two" });
});

test("parts that say nothing sure are refused", () => {
  const first = { start: 2, end: 6 };
  expect(() => embed(outer, [first, { type: "Id" }])).toThrow("part 1 is not a place in it");
  expect(() => embed(outer, { line: 9 })).toThrow("part 0 is not a place in it");
  expect(() => embed(outer, [first, first])).toThrow("starts at 2, but the one before ends at 6");
});
