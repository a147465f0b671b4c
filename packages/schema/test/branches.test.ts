import { describe, expect, test } from "vitest";
import { z } from "zod";
import { COST, costsOf } from "../src/diagnosing/branch-costs.js";
import { chooseBranch } from "../src/diagnosing/unions.js";
import { at, documentWith, mismatch, missing, naming, rule, unknown } from "./parts.js";

const is = (key, ...values) => ({ properties: { [key]: { enum: values } } });

describe("the cost of a branch", () => {
  const costs = (branches, value, nodes?, schema?) => {
    const union = { kind: "union", path: ["u"], branches, nodes };
    return [...costsOf(union, branches, branches, documentWith({ u: value }, schema)).values()];
  };
  const inside = (levels) => COST.inside + 1 / (8 * levels);

  test.each([
    [[missing("u", "a"), rule("u")], 2 * COST.ofTheWhole],
    [[rule("u", { forbids: "value" })], COST.ruledOut],
    [[rule("u.a", { forbids: "value" })], COST.ruledOut],
    [[rule("u.a", { forbids: "key" })], COST.unknownKey],
    [[unknown("u.a")], COST.unknownKey],
    [[unknown("u.a", { meant: "b" })], COST.misspelling],
    [[mismatch("u.a", [], [1])], COST.discriminator],
    [[mismatch("u.a", [], [1, 2])], inside(1)],
    [[mismatch("u.a.b", [], [1])], inside(2)],
    [[rule("u.a")], inside(1.5)],
    [[missing("u.a", "b")], inside(1.5)],
    [[unknown("u.a.b", { meant: "c" })], inside(2.5)],
    [[unknown("u.a.b")], inside(2.5) + COST.refusalInside],
    [[rule("u.a.b", { forbids: "value" })], inside(2.5) + COST.refusalInside],
    [[mismatch("u.a.b"), mismatch("u.a.c")], inside(2) * (1 + 1 / 8)],
    [[mismatch("u.a.b"), mismatch("u.c.b")], inside(2) * 2],
  ])("counts its mistakes: %j", (branch, cost) => {
    expect(costs([branch], {})[0]).toBeCloseTo(cost, 9);
  });

  test.each([
    [{ a: 1, b: 1, c: 1 }, [naming("a", "b"), naming()], [0, 2 * COST.foreignKey]],
    [{ t: 1 }, [is("t", 1), naming("t")], [0, COST.catchAll]],
    [{ t: 1 }, [is("t", 1), is("t", 2, 3)], [0, COST.catchAll]],
    [{ t: 1 }, [is("t", 1), { anyOf: [is("t", 2), is("t", 1, 3)] }], [0, 0]],
    [{ t: 1 }, [is("t", 1, 2), naming("t")], [0, 0]],
    [{ t: 1 }, [is("t", 2), naming("t")], [0, 0]],
    [{ s: 1, t: 1 }, [is("s", 1), is("t", 1)], [COST.foreignKey, COST.foreignKey]],
    [[1], [naming("0"), naming()], [0, 0]],
  ])("counts what the keys of %j say, %#", (value, nodes, expected) => {
    expect(costs([[], []], value, nodes)).toEqual(expected);
  });

  test("counts a refused key once, and a foreign key that has a wrong value twice", () => {
    const branches = [[], [unknown("u.a")], [mismatch("u.a")]];
    expect(costs(branches, { a: 1 }, [naming("a"), naming(), naming()])).toEqual([
      0,
      COST.unknownKey,
      inside(1) + COST.foreignKey,
    ]);
  });

  test("uses Zod's options only if one union has that many", () => {
    const pair = () => z.union([z.object({ a: z.any() }), z.object({})]);
    const of = (u) => costs([[], []], { a: 1 }, undefined, z.object({ u }));
    expect(of(pair().optional())).toEqual([0, COST.foreignKey]);
    expect(of(pair().and(pair()))).toEqual([0, 0]);
  });
});

describe("the choice among branches", () => {
  const choose = (value, branches, u = {}) =>
    chooseBranch(
      { kind: "union", path: ["u"], branches },
      branches,
      documentWith({ u: value }, { properties: { u } }),
    );
  const tie = (path, alternatives) => [
    rule(path, { text: "must fit one of the allowed forms", alternatives }),
  ];
  const wants = (key, ...values) => mismatch(`u.${key}`, [], values);
  const [a, b, c] = [..."abc"].map((key) => missing("u", key));

  test.each([
    [
      1,
      [
        [mismatch("u", ["string"]), mismatch("u", [], ["x"])],
        [mismatch("u", ["null"], [], { custom: "No!" })],
      ],
      [mismatch("u", ["null"], ["x"], { custom: "No!" })],
    ],
    [
      1,
      [[mismatch("u", ["null"], [], { transformed: [] })]],
      [mismatch("u", ["null"], [], { transformed: [] })],
    ],
    [{}, [[a, b]], [missing("u", "a.b", { needsAll: true })]],
    [{ x: 1 }, [[a, b]], [a, b]],
    [[], [[a, b]], [a, b]],
    [{}, [[a]], [a]],
    [{}, [[a, b, rule("u")]], [a, b, rule("u")]],
    [{}, [[a, missing("u", "b.c")]], [a, missing("u", "b.c")]],
    [{}, [[a, { ...b, custom: "No!" }]], [a, { ...b, custom: "No!" }]],
    [
      { x: 1 },
      [
        [a, b],
        [c, a],
      ],
      [a],
    ],
    [{ x: 1 }, [[a], [b], [a]], [missing("u", "a.b")]],
    [
      { x: 1 },
      [[unknown("u.a")], [rule("u.b", { forbids: "key" })]],
      [{ kind: "conflict", path: ["u"], keys: at("a.b") }],
    ],
    [{ x: 1 }, [[rule("u.a")], [rule("u.a")]], [rule("u.a")]],
    [
      { x: 1 },
      [
        [wants("t", 1), a],
        [wants("t", 1), a, b],
      ],
      [wants("t", 1), a],
    ],
    [
      { x: 1 },
      [
        [wants("t", 1), a],
        [wants("t", 2), b],
      ],
      [wants("t", 1, 2)],
    ],
    [
      { x: 1 },
      [
        [wants("s", 1), wants("t", 1)],
        [wants("s", 2), wants("t", 2)],
        [wants("t", 3), a],
      ],
      [wants("t", 1, 2, 3)],
    ],
  ])("%#: %j", (value, branches, expected) => {
    expect(choose(value, branches)).toEqual(expected);
  });

  test.each([
    ["u", a, rule("u")],
    ["u", missing("u.x", "a"), missing("u.y", "a")],
    ["u.x", missing("u.x", "a"), missing("u.x", "b")],
    ["u.x", unknown("u.x.a"), unknown("u.x.b")],
    ["u.x", rule("u.x.a"), rule("u.x.b")],
    ["u.x", rule("u.x"), rule("u.x", { text: "must differ" })],
    ["u", unknown("u.x"), rule("u.x", { forbids: "key" })],
  ])("lists what each wants at %s if they tie, %#", (path, first, second) => {
    expect(choose({ x: 1 }, [[first], [second]])).toEqual(tie(path, [first, second]));
  });

  test("follows a discriminator that one branch accepts, whatever that branch costs", () => {
    const schema = { anyOf: [is("t", 1), is("t", 2)] };
    expect(choose({ t: 2 }, [[wants("t", 1)], [a, b, c]], schema)).toEqual([a, b, c]);
    expect(choose({ t: 2 }, [[wants("t", 1)], [wants("t", 3)]], schema)).toEqual([
      wants("t", 1, 3),
    ]);
  });
});
