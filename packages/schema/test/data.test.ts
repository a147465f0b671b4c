import { expect, test } from "vitest";
import { copyOf, DEEPEST, isContainer, isSameData, setMember } from "../src/model/data.js";
import { toPath } from "../src/model/loose.js";
import { outOfBounds } from "../src/model/problem.js";
import { repaired } from "../src/model/repair.js";
import { listed, quote } from "../src/model/words.js";
import { validateValue } from "../src/index.js";
import { move, rename, replace, unwrap } from "./parts.js";

const nest = (depth) => (depth === 0 ? 1 : [nest(depth - 1)]);

test.each([
  [{ a: 1, b: [2] }, { b: [2], a: 1 }, true],
  [NaN, NaN, true],
  [new Date(1), new Date(1), true],
  [new Date(1), new Date(2), false],
  [new Date(1), 1, false],
  [[], {}, false],
  [{}, 1, false],
  [{ a: 1 }, { a: 1, b: 1 }, false],
  [{ a: 1, b: 1 }, { a: 1, b: 2 }, false],
  [{ a: undefined }, { b: undefined }, false],
  [nest(DEEPEST + 1), nest(DEEPEST + 1), true],
  [nest(DEEPEST + 2), nest(DEEPEST + 2), false],
])("two values are the same data, or not: %#", (a, b, isSame) => {
  expect([isSameData(a, b), isSameData(b, a)]).toEqual([isSame, isSame]);
});

test("only lists and plain objects are containers", () => {
  expect([[], {}, Object.create(null)].map(isContainer)).toEqual([true, true, true]);
  expect(
    [
      null,
      "a",
      new Map(),
      new Date(),
      new (class Pool {
        size = 1;
      })(),
    ].some(isContainer),
  ).toBe(false);
});

test("`__proto__` is set like any other key", () => {
  const object = {};
  setMember(object, "__proto__", 1);
  expect(Object.getOwnPropertyDescriptor(object, "__proto__")).toEqual(
    Object.getOwnPropertyDescriptor({ a: 1 }, "a"),
  );
});

test("a copy shares no container, and a validator gets its own dates and bytes", () => {
  const shared = [1];
  const [first, second] = copyOf([shared, shared]);
  expect([first, first === second, first === shared]).toEqual([[1], false, false]);
  const data = [new Date(1), new Uint8Array([1]), null];
  const { value } = validateValue(data, () => true);
  expect([value, value[0] === data[0], value[1] === data[1]]).toEqual([data, false, false]);
});

test.each([
  ["/a~1b/~01/", ["a/b", "~1", ""]],
  ["", []],
  [".ab['c.d'][10]", ["ab", "c.d", "10"]],
  [String.raw`["a\"b"]['c"]']`, ['a"b', 'c"]']],
  [
    [{ key: "a" }, 0],
    ["a", "0"],
  ],
  [undefined, []],
])("the path %j is %j", (given, path) => {
  expect(toPath(given)).toEqual(path);
});

test.each([
  [[rename("a", "c"), rename("a.b", "d")], { c: { d: 1 }, k: 2 }],
  [[replace("", 1)], 1],
  [[replace("k.x", 1), rename("x.y", "z")], { a: { b: 1 }, k: 2 }],
  [[move("k", "a")], { a: { b: 1, k: 2 } }],
  [[move("a.b", "")], { a: {}, b: 1, k: 2 }],
  [[move("k", "x")], { a: { b: 1 }, x: { k: 2 } }],
  [[move("k", "a.b"), move("k", "x.y")], { a: { b: 1 }, k: 2 }],
  [[unwrap("a"), unwrap("x")], { b: 1, k: 2 }],
])("the repairs %j are made in a copy", (repairs, expected) => {
  const data = { a: { b: 1 }, k: 2 };
  expect([repaired(data, repairs), data]).toStrictEqual([expected, { a: { b: 1 }, k: 2 }]);
});

test.each([
  [">=", 1, undefined, "must be at least 1"],
  [">=", 1, "set", "must not be empty"],
  [">", 1, "set", "must have more than 1 item"],
  ["<=", 1, "object", "must have at most 1 key"],
  ["<", 2, "string", "must have less than 2 characters"],
  ["=", 2, "array", "must have exactly 2 items"],
])("the bound %s %i of a %s", (comparison, limit, type, text) => {
  expect(outOfBounds(["a"], comparison, limit, type)).toEqual({ kind: "rule", path: ["a"], text });
});

test.each([
  ["", ""],
  ["aa", "a"],
  ["abc", "a, b or c"],
  ["abcdefghijkl", "a, b, c, d, e, f, g, h, i, j, k or l"],
  ["abcdefghijklm", "a, b, c, d, e, f, g, h, i, j, k or 2 more"],
])("the letters of %j are listed as %j", (letters, text) => {
  expect(listed([...letters], "or")).toBe(text);
});

test("what would be unreadable as text is quoted as JSON", () => {
  expect(["a", "", { a: 1 }, 1n].map(quote)).toEqual(["`a`", '`""`', '`{"a":1}`', "`1`"]);
});
