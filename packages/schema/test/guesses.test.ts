import { describe, expect, test } from "vitest";
import { guess, guessValue, isUnmistakable, nearMiss } from "../src/diagnosing/guess.js";
import { replacementsOf, slipsOf } from "../src/diagnosing/hypotheses.js";
import { documentWith, mismatch, missing, rename, replace, rule, unknown } from "./parts.js";

describe("a guess", () => {
  test.each([
    ["i", "id", "id"],
    ["idd", "id", "id"],
    ["ix", "id", undefined],
    ["ab", "a", undefined],
    ["url", "url", undefined],
    ["urx", "url", "url"],
    ["zebra", "url", undefined],
  ])("for the wrong word %s beside %s is %s", (word, candidate, meant) => {
    expect(guess(word, [candidate])).toBe(meant);
  });

  test.each([
    ["‘a’", "a"],
    ["“a”", "a"],
    ["a", undefined],
    ["b“a", undefined],
    [1, undefined],
  ])("for the value %j is %s", (value, meant) => {
    expect(guessValue(value, [1, "a"])).toBe(meant);
  });

  test.each([
    ["port", "port", false],
    ["ID", "id", true],
    ["time-out", "time out", true],
    ["uurl", "url", true],
    ["urls", "url", false],
    ["rl", "url", false],
    ["xalue", "value", false],
    ["xerver", "server", true],
    ["xrever", "server", false],
    ["x-prot", "x-port", true],
    ["__prot", "_port", false],
    ["prot2", "port2", true],
    ["port22", "port2", false],
    ["port-x-a", "portxa", true],
  ])("for the tolerated word %s beside %s: %s", (word, candidate, isNear) => {
    expect(nearMiss(word, ["zebra", candidate])).toBe(isNear ? candidate : undefined);
  });

  test("takes the nearest of several near misses", () => {
    expect(nearMiss("timeOut", ["timeouts", "timeout"])).toBe("timeout");
  });

  test.each([
    ["Port", "port", true],
    ["prot", "port", true],
    ["prt", "port", true],
    ["post", "port", false],
    ["ports", "port", false],
    ["por", "port", false],
    ["sport", "port", false],
    ["ort", "port", false],
    ["timeoat", "timeout", false],
    ["intervul", "interval", true],
  ])("%s is unmistakably %s: %s", (word, meant, expected) => {
    expect(isUnmistakable(word, meant)).toBe(expected);
  });

  test.each([
    ["12", "integer", 12, "quoted"],
    ["-0.25", "number", -0.25, "quoted"],
    ["100", "number", 100, "quoted"],
    ["false", "boolean", false, "quoted"],
    ["1.5", "integer"],
    ["01", "number"],
    ["1x", "number"],
    ["x1", "number"],
    ["1", "boolean"],
    ["yes", "number"],
    [null, "string"],
    [[], "string"],
    [1, "boolean"],
    ["YES", "boolean", true, "slip"],
    ["on", "boolean", true, "slip"],
    ["True", "boolean", true, "slip"],
    ["no", "boolean", false, "slip"],
    ["zebra", "boolean"],
    ...[1, 1n, true, new Date(0)].map((value) => [value, "string", "as written", "unquoted"]),
  ])("at what %s should be as a %s", (a, type, value?, why?) => {
    expect(replacementsOf(mismatch("a", [type]), documentWith({ a }), () => "as written")).toEqual(
      why ? [replace("a", value, why)] : [],
    );
  });

  const when = (values) => ({ dependsOn: [{ path: ["a"], values }] });
  test.each([
    [mismatch("a", [], ["day", "dyad"]), [replace("a", "day"), replace("a", "dyad")]],
    [mismatch("a", [], ["day"], { transformed: [] }), []],
    [missing("", "b", when(["day"])), [replace("a", "day"), replace("a", "dye")]],
    [missing("", "b", when(["zebra"])), [replace("a", "dye")]],
    [missing("", "b", when(["day", "dya"])), []],
    [missing("", "b", when([])), []],
    [rule("", { unfitItems: [mismatch("a", [], ["day"])] }), [replace("a", "day")]],
    [unknown("prot", { meant: "port" }), [rename("prot", "port"), rename("prot", "proto")]],
    [unknown("prot", { meant: "port", transformed: [] }), []],
    [unknown("port:1", { meant: "port" }), []],
  ])("is made for %j", (mistake, repairs) => {
    const document = documentWith(
      { a: "dya" },
      { properties: { a: { enum: ["dye"] }, port: {}, proto: {} } },
    );
    const slips = slipsOf([mistake], [], document, () => undefined);
    expect(slips.map(({ repair }) => repair)).toHaveLength(repairs.length);
    expect(slips.map(({ repair }) => repair)).toEqual(expect.arrayContaining(repairs));
    for (const slip of slips) expect(slip.mistake.meant).toBe(slip.repair.to);
  });
});
