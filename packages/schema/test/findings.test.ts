import { describe, expect, test } from "vitest";
import { z } from "zod";
import { claim, conclude } from "../src/diagnosing/findings.js";
import { siteOf } from "../src/diagnosing/mistakes.js";
import { findStrangers, isWorthWarning } from "../src/diagnosing/strangers.js";
import { check } from "./check.js";
import {
  documentWith,
  missing,
  move,
  naming,
  rename,
  replace,
  rule,
  unknown,
  unwrap,
} from "./parts.js";

test.each([
  [rename("a", "c"), rename("b", "c"), false],
  [rename("a", "c"), replace("a", 1), false],
  [rename("a", "c"), rename("b", "d"), true],
  [move("a", "x"), rename("x.b", "a"), false],
  [move("a", "x", { keys: ["a", "b"] }), unwrap("b"), false],
  [move("a", "x"), move("b", "x"), true],
])("%j leaves room for %j: %s", (first, second, isFree) => {
  const taken = new Set();
  expect([claim(taken, first), claim(taken, second)]).toEqual([true, isFree]);
});

describe("the conclusion", () => {
  const [a, b] = [rule("a"), rule("b")];
  const result = (repair, mended, gain = mended.length, rank = 0) => ({
    hypothesis: { repair, mistake: { kind: "unknown", path: repair.path }, rank },
    mended: mended.map(siteOf),
    gain,
  });
  const concluded = (results, mistakes = [a, b], slips = []) =>
    conclude(results, slips, {
      mistakes,
      document: documentWith(
        {},
        { properties: { map: { additionalProperties: { type: "object" } } } },
      ),
    });
  const [x, y] = [rename("x", "p"), rename("y", "q")];

  test.each([
    [[result(x, [a]), result(y, [a, b], 2, 1)], [y]],
    [[result(x, [a, b], 2, 1), result(y, [a, b], 2, 0)], [y]],
    [
      [result(x, [a], 1, 0), result(y, [a, b], 1, 1)],
      [x, y],
    ],
    [
      [result(x, [a]), result(rename("x", "q"), [b])],
      [x, b],
    ],
    [[result(x, [a], 0)], [a, b]],
    [[result(unwrap("map.x"), [a])], [a, b]],
    [[result(unwrap("map.x"), [a, b])], [unwrap("map.x")]],
    [[result(unwrap("map.map"), [a])], [unwrap("map.map"), b]],
    [[result(unwrap("x"), [a])], [unwrap("x"), b]],
    [[result(unwrap("x"), [a], 0)], [a, b]],
  ])("takes the repairs that explain the most, %#", (results, expected) => {
    expect(concluded(results).map(({ repair, mistake }) => repair ?? mistake)).toEqual(expected);
  });

  test.each([
    [move("x", "q"), 2, [["q"]]],
    [move("x", "q"), 1, []],
    [move("x", "q", { doubt: 1 }), 2, []],
    [move("y", "q"), 2, []],
    [rename("x", "q"), 2, []],
  ])("knows whether %j with a gain of %i rivals a move", (other, gain, rivals) => {
    expect(concluded([result(move("x", "p"), [a, b]), result(other, [a, b], gain)])).toMatchObject([
      { rivals, isProven: rivals.length === 0 },
    ]);
  });

  test("keeps the first guess that was not borne out, as unproven", () => {
    const slips = [x, y].map((repair) => ({ mistake: a, repair }));
    expect(concluded([], [a], slips)).toEqual([
      { severity: "error", mistake: a, repair: x, isProven: false },
    ]);
    expect(concluded([], [unknown("k"), missing("p", "k")])).toEqual([
      { severity: "error", mistake: unknown("k"), repair: move("k", "p"), isProven: false },
    ]);
  });
});

describe("a stranger", () => {
  test("is found at each use of a shared object, but not in a list or a map of names", () => {
    const shared = { a: 1, b: 1 };
    const schema = { properties: { list: { ...naming("a"), items: naming("a") }, map: {} } };
    const data = { list: [shared, shared], map: { c: 1 }, d: { e: 1 } };
    expect(findStrangers(documentWith(data, schema)).map(({ path }) => path.join("."))).toEqual([
      "list.0.b",
      "list.1.b",
      "d",
    ]);
  });

  test.each([
    [8, true],
    [9, false],
  ])("that may be another word, among %i more, is worth a warning: %s", (count, expected) => {
    const data = { post: 1, name: 1, ...Array(count).fill(1) };
    const holder = documentWith(data, naming("port", "name")).root;
    expect(isWorthWarning({ path: ["post"], holder }, "port", true)).toBe(expected);
  });
});

test.each([1, 30])("a renamed key may uncover a slip, but no other mistake, %i times", (count) => {
  const schema = z.array(
    z.strictObject({ level: z.enum(["debug"]).optional(), port: z.number().optional() }),
  );
  const fixed = (line) => check(line.repeat(count), schema).fixed;
  expect(fixed("- levle: debgu\n")).toBe("- level: debgu\n".repeat(count));
  expect(fixed("- levle: zebra\n")).toBeUndefined();
  expect(fixed("- prot: '1'\n")).toBeUndefined();
});
