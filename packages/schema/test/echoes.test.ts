import { describe, expect, test } from "vitest";
import { z } from "zod";
import { asWritten } from "../src/diagnosing/as-written.js";
import { withoutEchoes } from "../src/diagnosing/echoes.js";
import { withMisspellings } from "../src/diagnosing/misspellings.js";
import { toMistakes } from "../src/diagnosing/mistakes.js";
import { at, documentWith, mismatch, missing, naming, rule, unknown } from "./parts.js";

const on = (path, rest = {}) => ({
  dependsOn: [{ path: at(path), testsValue: true, values: [], ...rest }],
});

describe("an echo", () => {
  test.each([
    [mismatch("a.b"), missing("", "x", on("a.b")), true],
    [mismatch("a"), missing("", "x", on("a.b", { testsValue: false })), true],
    [rule("a.b"), missing("", "x", on("a.b")), true],
    [missing("", "a"), missing("", "x", on("a.b")), true],
    [unknown("a.c", { meant: "b" }), missing("", "x", on("a.b")), true],
    [unknown("a.b"), missing("", "x", on("a.b")), false],
    [rule("a"), missing("", "x", on("a.b")), false],
    [mismatch("a.b"), missing("", "x", on("a.b", { testsValue: false })), false],
    [mismatch("a.c"), missing("", "x", on("a.b")), false],
    [rule("z"), missing("", "x", on("x")), false],
    [mismatch("a", [], [], on("a.b")), missing("", "x", on("a.b")), false],
    [mismatch("a.0.n"), rule("a", { unfitItems: [] }), true],
    [mismatch("a.0.n"), rule("a"), false],
    [mismatch("b.0"), rule("a", { unfitItems: [] }), false],
    [rule(""), rule("", { unfitItems: [] }), false],
    [rule("z"), unknown("known", { mayBeEcho: true }), true],
    [rule("z"), unknown("x-a", { mayBeEcho: true }), true],
    [rule("z"), unknown("other", { mayBeEcho: true }), false],
    [rule("z"), unknown("known"), false],
    [rule("z"), unknown("ruledOut", { mayBeEcho: true }), true],
    [unknown("z", { mayBeEcho: true }), unknown("ruledOut", { mayBeEcho: true }), false],
    [unknown("z", { mayBeEcho: true, meant: "y" }), unknown("ruledOut", { mayBeEcho: true }), true],
  ])("%#: of %j", (cause, other, isEcho) => {
    const schema = {
      patternProperties: { "^x-": {} },
      anyOf: [naming("known"), { properties: { t: { const: 2 }, ruledOut: {} } }],
    };
    expect(withoutEchoes([cause, other], documentWith({ t: 1 }, schema))).toEqual(
      isEcho ? [cause] : [cause, other],
    );
  });

  test("never leaves nothing", () => {
    const circle = [rule("a", on("b")), rule("b", on("a"))];
    expect(withoutEchoes(circle, documentWith({}))).toEqual(circle);
  });

  const fired = (key, values, holdsIfAbsent = true) =>
    missing("", key, on("a.mode", { values, holdsIfAbsent }));
  test("of several `if`s on an absent key gives way to that key, once", () => {
    const firings = [fired("x", [1]), fired("y", [2])];
    const document = documentWith({ a: {} });
    expect(withoutEchoes(firings, document)).toEqual([missing("a", "mode")]);
    const slip = unknown("a.mdoe", { meant: "mode" });
    expect(withoutEchoes([...firings, slip], document)).toEqual([slip]);
  });

  test.each([
    [{ a: {} }, [fired("x", [1]), fired("y", [1])]],
    [{ a: {} }, [fired("x", [1]), fired("y", [])]],
    [{ a: {} }, [fired("x", [1]), fired("y", [2], false)]],
    [
      { a: {} },
      [{ ...fired("x", [1]), dependsOn: [1, 2].flatMap((n) => fired("x", [n]).dependsOn) }],
    ],
    [{ a: { mode: 1 } }, [fired("x", [1]), fired("y", [1, 2])]],
    [{}, [fired("x", [1]), fired("y", [2])]],
  ])("is not assumed otherwise, %#", (data, mistakes) => {
    expect(withoutEchoes(mistakes, documentWith(data))).toEqual(mistakes);
  });
});

describe("a misspelt key", () => {
  const crowd = (count) => Object.fromEntries([..."abcd"].slice(0, count).map((key) => [key, 1]));
  const slip = (key, rest = {}) => unknown(key, { meant: "port", ...rest });
  const lack = missing("", "port");
  test.each([
    [{ pory: 1, ...crowd(3) }, [lack], [slip("pory")]],
    [{ pory: 1, ...crowd(4) }, [lack], [lack]],
    [{ prot: 1, ...crowd(4) }, [lack], [slip("prot")]],
    [
      { prot: 1 },
      [{ ...lack, custom: "No!", ...on("a") }],
      [slip("prot", { custom: "No!", ...on("a") })],
    ],
    [
      { prot: 1 },
      [unknown("prot", { custom: "Own!" }), { ...lack, custom: "No!" }],
      [slip("prot", { custom: "Own!" })],
    ],
    [{ prot: 1, prto: 1 }, [unknown("prot"), unknown("prto")], [slip("prot"), unknown("prto")]],
    [
      { prot: 1, port: 1 },
      [unknown("prot", { allowed: ["port"] })],
      [unknown("prot", { allowed: ["port"] })],
    ],
    [{ prot: 1 }, [lack, missing("", "name")], [slip("prot"), missing("", "name")]],
    [{ ports: 1 }, [unknown("ports")], [unknown("ports")]],
    [{ ports: 1 }, [lack], [lack]],
    [{ "port:80808080": null }, [lack], [slip("port:80808080")]],
    [{ "port:80808080": 1 }, [lack], [lack]],
    [{ "zebra:80808080": null }, [unknown("zebra:80808080")], [unknown("zebra:80808080")]],
    [{ prot: 1 }, [{ ...lack, transformed: [] }], [{ ...lack, transformed: [] }]],
  ])("%#: in %j", (data, mistakes, expected) => {
    expect(withMisspellings(mistakes, documentWith(data, naming("port", "ports")))).toEqual(
      expected,
    );
  });
});

test("of two mistakes that say the same, the one without a condition is kept", () => {
  const plain = mismatch("a", [], [1n]);
  const under = (path, problem) => ({
    kind: "conditional",
    conditions: on(path).dependsOn,
    problems: [problem],
  });
  const of = (...problems) => toMistakes(problems, documentWith({ a: 1 }));
  expect([of(plain, under("b", plain)), of(under("b", plain), plain)]).toEqual([[plain], [plain]]);
  expect(of(under("b", under("c", plain)), under("d", plain))).toEqual([
    { ...plain, dependsOn: [...on("b").dependsOn, ...on("c").dependsOn] },
  ]);
  expect(of(plain, mismatch("a", [], [2n]))).toHaveLength(2);
});

describe("a fault in transformed data is traced to what was written", () => {
  const traced = (written, seen, mistake) =>
    asWritten(
      mistake,
      documentWith(
        written,
        z.preprocess(() => seen, z.any()),
      ),
    );
  test.each([
    [[1, 2], [2, 1], "0", "1", undefined],
    [[1, 1], [0, 1], "1", "1", undefined],
    [[1, 2], [3, 4], "1", "1", ""],
    [[1, 2], [3], "0", "", "0"],
    [[1], { 0: 1 }, "0", "", "0"],
    [{ 0: 1 }, [1], "0", "", "0"],
    ["text", { a: { b: 1 } }, "a.b", "", "a.b"],
    [{ a: { b: 1 } }, { a: { b: 2 } }, "a.b", "a.b", ""],
    [{ a: 1 }, {}, "b", "b", undefined],
    [{ a: 1, b: 2 }, { a: 2 }, "a", "a", ""],
    [{ old: 1, kept: 1 }, { now: 1, kept: 1 }, "now", "old", undefined],
    [{ old: 2, kept: 1 }, { now: 1, kept: 1 }, "now", "kept", undefined],
    [{ colour: 1, other: 1 }, { color: 1 }, "color", "colour", undefined],
    [{ colour: 2, one: 1, other: 1 }, { color: 1 }, "color", "", "color"],
    [{ colour: 2 }, { color: 1 }, "color", "colour", ""],
    [{ colour: 2 }, { color: 1, colour: 2 }, "color", "", "color"],
  ])("%j, seen as %j", (written, seen, path, origin, rest) => {
    const transformed = rest === undefined ? undefined : at(rest);
    expect(traced(written, seen, rule(path))).toEqual(rule(origin, { transformed }));
  });

  test("but the name of a key is the same whatever becomes of its value", () => {
    for (const mistake of [unknown("a"), rule("a", { isAboutKey: true })])
      expect(traced({ a: 1 }, { a: 2 }, mistake)).toEqual(mistake);
  });
});
