// When a repair becomes a fix, and how many trials a file may cost.
import { Source } from "@x/source";
import { parseYamlMap } from "@x/source/yaml";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { siteOf } from "../src/diagnosing/mistakes.js";
import { validate } from "../src/index.js";
import { ConfigFile } from "../src/reading/config-file.js";
import { ajv, check, closed, json, number, object, string, toml } from "./check.js";
import { missing, mismatch, rule, unknown } from "./parts.js";

const yaml = (text, options?) => parseYamlMap(new Source("a", text), options);
const fixCount = ({ diagnostics, warnings }) =>
  [...diagnostics, ...warnings].filter(({ fixes }) => fixes).length;
const day = z.enum(["day"]);

describe("a fix", () => {
  test.each([
    ["a: !!str '5'", z.number(), undefined],
    ["a: !!str  &x  '5'", z.number(), undefined],
    ["a: [!!str '5']", z.array(z.number()), undefined],
    ["a: !!str dya", day, "a: !!str day"],
  ])("under a tag is offered only if it helps: %j", (text, a, fixed) => {
    expect(check(text, z.object({ a })).fixed).toBe(fixed);
  });

  test("of a shared key may leave as many errors as there were, if it is for a warning", () => {
    const port = z.object({ port: z.number().optional() });
    expect(check("a: &x {prot: 1}\nb: *x", z.object({ a: port, b: port })).fixed).toBe(
      "a: &x {port: 1}\nb: *x",
    );
  });

  test("that needs the file read again is made only so often, and a plain one always", () => {
    const schema = z.array(z.object({ a: z.string() }));
    expect(fixCount(check("- a: #fff\n".repeat(30), schema))).toBe(24);
    expect(fixCount(check("- a: 1\n".repeat(30), schema))).toBe(30);
    expect(fixCount(check("- {b: x!, a: 1}\n".repeat(30), schema))).toBe(30);
  });

  test("moves keys in several objects at once", () => {
    const schema = ajv({ items: closed({ z: number, a: object({ b: number, k: number }) }) });
    const fixed = check("- z: 1\n  k: 1\n  a:\n    b: 1\n".repeat(2), schema).fixed;
    expect(fixed).toBe("- z: 1\n  a:\n    b: 1\n    k: 1\n".repeat(2));
  });

  test("in a merged map renames a key, but moves none", () => {
    const schema = z.strictObject({ a: z.strictObject({ port: z.number() }) });
    const counts = ["a: {prot: 1}", "a:\nport: 1"].map((text) =>
      fixCount(validate(yaml("{}").merge(yaml(text)), schema)),
    );
    expect(counts).toEqual([1, 0]);
  });

  test("renames a key whose value a tag computed", () => {
    const map = yaml("prot: !env X", { tags: { "!env": () => 1 } });
    expect(fixCount(validate(map, z.object({ port: z.number() })))).toBe(1);
  });

  test.each([
    ['{"a": "yes"}', json, z.object({ a: z.boolean() })],
    ["a: 'yes'", undefined, z.object({ a: z.boolean() })],
    ["k = 1\n[a]", toml, z.object({ a: z.object({ k: z.number() }) })],
    ["a:\n  b: 1\n  k: 1", undefined, z.object({ a: z.object({ b: z.number() }), k: z.number() })],
  ])("blames no rule of the language in %j", (text, parse, schema) => {
    expect(
      check(text, schema, parse).diagnostics.map(({ notes, fixes }) => [notes, fixes?.length]),
    ).toEqual([[undefined, 1]]);
  });
});

test.each([
  ["a valid file", "- port: 1\n", 1, 1],
  ["a few slips", "- prot: 1\n", 12, 1 + 12],
  ["many slips", "- prot: 1\n", 13, 1 + 1],
  ["many misplaced keys", "- port: 1\n  k: 1\n  a: {}\n", 30, 1 + 24],
])("the validator runs only so often for %s", (_, item, count, expected) => {
  const real = ajv({ items: closed({ port: number, a: object({ k: number }) }) });
  let runs = 0;
  const counted = Object.assign(
    (data) => {
      runs++;
      const isValid = real(data);
      counted.errors = real.errors;
      return isValid;
    },
    { schema: real.schema },
  );
  check(item.repeat(count), counted);
  expect(runs).toBe(expected);
});

test("mistakes are one thing to mend only if they are of the same value, key or keys", () => {
  const conflict = (...keys) => ({ kind: "conflict", path: ["a"], keys });
  const apart = [
    rule("a"),
    rule("b"),
    unknown("a"),
    missing("a", "b"),
    missing("a", "c"),
    conflict("b"),
    conflict("c"),
  ];
  expect(new Set(apart.map(siteOf)).size).toBe(apart.length);
  expect(siteOf(mismatch("a"))).toBe(siteOf(rule("a")));
});

test("one key of a file holds its own text, and what aliases may bring in", () => {
  const map = yaml("a: 1\nb: 22\nc: &x 3\nd: *x");
  const holds = (key) =>
    [0, 5, 10, 11, 17].map((start) =>
      new ConfigFile(map, [key]).holds({ span: { start, end: start } }),
    );
  expect(holds("b")).toEqual([false, true, true, false, true]);
  expect(holds("z")).toEqual([false, false, false, false, false]);
  expect(new ConfigFile(map, ["z"]).holds()).toBe(true);
});

test("a TOML time becomes text wherever a format asks for it", () => {
  const schema = ajv(object({ a: object({ b: { ...string, format: "iso-time" } }) }));
  expect(check("a.b = 10:00:00", schema, toml).value).toEqual({ a: { b: "10:00:00" } });
});

test("a refusal without a reason is told as such", () => {
  expect(check("a: 1", () => false).said).toEqual([
    "a: 1 → the file must be valid, but the schema refuses it",
  ]);
});
