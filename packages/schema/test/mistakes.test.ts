// One finding for one mistake, in words that name its keys.
import { Ajv } from "ajv";
import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod3";
import { ajv, check, closed, json, number, object, string, toml } from "./check.js";

const told = (text, schema, parse?) => check(text, schema, parse).told;
const is = (key, value) => ({ properties: { [key]: { const: value } } });

describe("a condition that a mistake upset is not reported", () => {
  const when = (mode, key) => ({ if: is("mode", mode), then: { required: [key] } });
  const modes = {
    properties: { mode: { enum: ["daily", "cron", "once"] } },
    allOf: [when("cron", "cron"), when("once", "at")],
  };
  const either = {
    if: { ...is("mode", "cron"), required: ["mode"] },
    then: { required: ["cron"] },
    else: { required: ["at"] },
  };
  const nested = {
    properties: { run: object({ mode: string }) },
    if: { properties: { run: is("mode", "a") } },
    then: { required: ["cron"] },
  };
  const present = {
    properties: { tls: number },
    if: { required: ["tls"] },
    then: { required: ["cert"] },
  };
  test.each([
    ["mdoe: daily", modes],
    ["x: 1", modes],
    ["mode: cron", modes],
    ["mode: dialy", modes],
    ["mode: corn\ncron: a", either],
    ["mode: 4\ncron: a", { ...either, properties: { mode: string } }],
    ["mode: x\ncron: a", { ...either, properties: { mode: { minLength: 2 } } }],
    ["cron: a", { ...either, required: ["mode"] }],
    ["cron: a", either],
    ["x: 1", { if: is("mode", "cron"), then: { required: ["mode", "cron"] } }],
    ["x: 1", { if: is("mode", "cron"), then: { required: ["a", "b"] } }],
    ["run: []", nested],
    ["run: {}", nested],
    ["tls: []", present],
    ["mode: a", { required: ["x"], if: is("mode", "a"), then: { required: ["x"] } }],
    [
      "mode: ab",
      { if: is("mode", "ab"), then: { properties: { mode: { minLength: 3 } }, required: ["x"] } },
    ],
    [
      "x: 1",
      {
        allOf: ["a", "b"].map((mode) => ({
          if: { not: { not: is("mode", mode) } },
          then: { required: [mode] },
        })),
      },
    ],
    [
      "x: 1",
      {
        allOf: ["a", "b"].map((mode) => ({
          if: { ...is("mode", mode), required: ["mode"] },
          else: { required: [mode] },
        })),
      },
    ],
    ["- {n: biuld}\n- {n: x}", { contains: object({ n: { const: "build" } }) }],
    ["- {n: []}", { items: object({ n: string }), contains: object({ n: { const: "build" } }) }],
    [
      "mode: 4\ncron: a",
      {
        properties: { mode: string },
        if: is("mode", "cron"),
        then: { properties: { cron: true } },
        unevaluatedProperties: false,
      },
    ],
    [
      "a: []\nb: 1\nzebra: 1",
      { allOf: [{ properties: { a: string, b: true } }], unevaluatedProperties: false },
    ],
  ])("%#: %j", (text, schema) => {
    expect(told(text, ajv(schema))).toMatchSnapshot();
  });

  test("also when Ajv stops at the first error, or the error is repeated many times", () => {
    expect(told("mdoe: daily", ajv(modes, { allErrors: false }))).toMatch(
      /^unknown-key ‹mdoe›[^\n]*$/,
    );
    const { diagnostics, fixed } = check("- mdoe: daily\n".repeat(40), ajv({ items: modes }));
    expect([diagnostics.length, fixed]).toEqual([40, "- mode: daily\n".repeat(40)]);
  });
});

describe("the branch that was meant", () => {
  const cloud = object({ provider: { const: "cloud" }, token: string });
  test.each([
    { properties: { provider: { not: { const: "cloud" } } } },
    { not: is("provider", "cloud") },
    closed({ provider: string }),
    object({ provider: string, zone: number }),
  ])("is not a catch-all: %j", (other) => {
    expect(told("provider: cloud\nzone: a", ajv({ oneOf: [other, cloud] }))).toBe(
      "missing-key ‹provider: cloud›: the file needs the key `token`",
    );
  });

  test("is not a catch-all in Zod or Valibot either", () => {
    const schemas = [
      z.union([
        z.object({ provider: z.string(), zone: z.number() }),
        z.object({ provider: z.literal("cloud"), token: z.string() }),
      ]),
      v.union([
        v.object({ provider: v.string(), zone: v.number() }),
        v.object({ provider: v.literal("cloud"), token: v.string() }),
      ]),
    ];
    for (const schema of schemas)
      expect(told("provider: cloud\nzone: a", schema)).toMatch(/needs the key `token`$/);
  });

  test.each([
    ["b: 1\nc: 1", [object({ a: number }), object({ b: number, c: number, d: number })]],
    ["a: {b: []}", [object({ a: string }), object({ a: object({ b: string }) })]],
    ["a: {b: []}", [object({ a: closed({}) }), object({ a: object({ b: string }) })]],
    ["a: {b: []}", [object({ a: object({ b: number }) }), object({ a: object({ b: string }) })]],
    [
      "a: [[], []]\nb: []",
      [object({ a: true, b: string, c: true }), object({ a: { items: string }, b: true })],
    ],
    ["a: x", [object({ a: { pattern: "^y" } }), object({ a: { minLength: 2 } })]],
    ["a: x\nb: x", [object({ a: number, b: true }), object({ a: true, b: number })]],
    ["t: c", [is("t", "a"), is("t", "b")]],
    [
      "t: b\nn: []",
      [{ ...is("t", "a") }, object({ t: { enum: ["b", "c"] }, n: string, m: string })],
    ],
    ["{}", [string, object({ a: string, b: string })]],
    [
      "nmae: a",
      [
        object({ id: string }, { additionalProperties: false }),
        object({ name: string }, { additionalProperties: false }),
      ],
    ],
    ["atuo", [{ const: "auto" }, { ...string, pattern: "^/" }]],
    ["[]", [{ ...string, enum: ["a"] }, number, { type: "integer" }, { type: "null" }]],
  ])("%#: %j", (text, anyOf) => {
    expect(told(text, ajv({ anyOf }))).toMatchSnapshot();
  });

  test("is found without reading a recursive union once for each way into it", () => {
    const node = z.lazy(() =>
      z.union([z.object({ a: node }), z.object({ a: node, b: z.number().optional() }), z.string()]),
    );
    expect(check(`${"{a: ".repeat(60)}[]${"}".repeat(60)}`, node).said).toEqual([
      "[] → `a` must be a mapping or a string",
    ]);
  });
});

describe("a message names its keys", () => {
  const [a, b] = [{ required: ["a"] }, { required: ["b"] }];
  test.each([
    ["a: 1\nb: 2", { oneOf: [a, b] }],
    ["a: 1\nb: 2\nc: 3", { oneOf: [{ required: ["c", "a"] }, { required: ["c", "b"] }] }],
    ["c: 1", { oneOf: [a, b] }],
    ["c: 1", { oneOf: [is("t", "a"), is("t", "b")] }],
    [
      "c: 1",
      { oneOf: [{ properties: { a: true, c: true } }, { properties: { b: true, c: true } }] },
    ],
    ["1", { oneOf: [number, { type: "integer" }] }],
    ["a: 1\nb: 2", { not: { required: ["a", "b"] } }],
    ["a: 1\nb: 2\nc: 3", { not: { required: ["a", "b", "c"] } }],
    ["b: 2", { not: { anyOf: [a, b] } }],
    ["a: 1\nb: 2", { dependentSchemas: { a: { not: b } } }],
    ["a: 1\nb: 2", { anyOf: [closed({ a: number }), closed({ b: number })] }],
    [
      "a: 1\nb: 2",
      {
        oneOf: [
          { ...a, not: b },
          { ...b, not: a },
        ],
      },
    ],
    ["a: 1\nb: 2", { not: { ...is("a", 1), ...b } }],
    ["a: 1", { not: { properties: { a: { minimum: 0 } } } }],
    ["a: 1", { dependentRequired: { a: ["b"] } }],
    ["a: 1", { properties: { a: { not: {} } } }],
    ["a: 1", { properties: { a: false } }],
    ["x", { not: { enum: ["x", "y"] } }],
    ["x", { not: { pattern: "^x" } }],
    ["x", { not: string }],
    ["x", { not: { ...string, minLength: 1 } }],
    ["A1: 1", { patternProperties: { "^[a-z]+$": number }, additionalProperties: false }],
    ["A1: 1", closed({ b: true }, { patternProperties: { "^x-": true } })],
    ["A1: 1", { propertyNames: { pattern: "^[a-z]+$" } }],
    ["dya: 1\nzebra: 2", { propertyNames: { enum: ["day", "night"] } }],
    ["[a]", { contains: { const: "build" } }],
    ["[a]", { contains: number, minContains: 2 }],
    ["[a]", { contains: { pattern: "^b" }, maxContains: 2 }],
    ["[{}]", { contains: a }],
    ["[{n: x}]", { contains: is("n", "build") }],
    ["[1, 2, 1]", { uniqueItems: true }],
    ["a:\n- 1\n- 2", { properties: { a: { maxItems: 1 } } }],
    [
      "a: ''\nb: x\nc: 3\nd: {}\ne: 3",
      {
        properties: {
          a: { minLength: 1 },
          b: { minLength: 2, format: "email" },
          c: { exclusiveMaximum: 3 },
          d: { minProperties: 2 },
          e: { multipleOf: 2 },
        },
      },
    ],
    ["", object({ a: true })],
    ["x: 1", object({ a: { description: `${"word ".repeat(60)}\n\nMore.` } })],
    [
      "t: c",
      {
        type: "object",
        discriminator: { propertyName: "t" },
        oneOf: ["a", "b"].map((t) => object({ t: { const: t } })),
      },
    ],
  ])("%#: %j", (text, schema) => {
    expect(told(text, ajv(schema, { discriminator: true }))).toMatchSnapshot();
  });

  const rules = (z) =>
    z.object({
      a: z.string().email(),
      b: z.string().regex(/x/),
      c: z.string().startsWith("q"),
      d: z.number().multipleOf(5),
      e: z.string().refine(() => false),
      f: z.number().gt(1),
      g: z.array(z.any()).length(2),
      h: z.literal(2),
      i: z.never(),
      j: z.number().int(),
      k: z.string().max(0),
      l: z.string().url("Not a link!"),
      m: z.enum(["x", "y"]),
    });
  const text = "a: s\nb: s\nc: s\nd: 1\ne: s\nf: 1\ng: []\nh: 1\ni: 1\nj: 1.5\nk: s\nl: s\nm: []";
  test.each([
    ["Zod 4", rules(z)],
    ["Zod 3", rules(z3)],
    [
      "Valibot",
      v.object({
        a: v.pipe(v.string(), v.email()),
        b: v.pipe(v.string(), v.regex(/x/)),
        c: v.pipe(v.string(), v.startsWith("q")),
        d: v.pipe(v.number(), v.multipleOf(5)),
        e: v.pipe(
          v.string(),
          v.check(() => false),
        ),
        f: v.pipe(v.number(), v.gtValue(1)),
        g: v.pipe(v.array(v.any()), v.minLength(2)),
        h: v.literal(2),
        i: v.literal(false),
        j: v.pipe(v.number(), v.integer()),
        k: v.pipe(v.string(), v.maxLength(0)),
        l: v.pipe(v.string(), v.url("Not a link!")),
        m: v.pipe(v.picklist(["x", "y"]), v.description("The axis.")),
      }),
    ],
    [
      "ArkType",
      type({
        a: "string.email",
        b: "string > 3 & /x/",
        d: type("string").configure({ expected: "a port" }),
        f: "number > 1",
        h: "2",
        m: "'x' | 'y'",
      }),
    ],
  ])("in the rules of %s", (_, schema) => {
    expect(told(text, schema)).toMatchSnapshot();
  });

  test.each([
    ["A1: 1", z.record(z.string().regex(/^x/), z.any())],
    ["A1: 1", v.record(v.pipe(v.string(), v.regex(/^x/)), v.any())],
    ["dya: 1", z.partialRecord(z.enum(["day", "night"]), z.any())],
    ["x: 1\ny: 2", v.strictObject({ a: v.optional(v.any()) })],
    ["x: 1", z.object({ a: z.string("Needed!"), b: z.string("Needed!"), c: z.string("Also!") })],
    [
      "x: 1",
      z.object({
        a: z.union([z.string(), z.number()], "Needed!"),
        x: z.union([z.string(), z.null()], "Text!"),
      }),
    ],
    ["a: x", z.object({ a: z.string().min(2, "Short!").regex(/y/, "No y!") })],
    [
      "x: 1",
      Object.assign(() => false, {
        errors: [
          {
            keyword: "errorMessage",
            instancePath: "",
            message: "Both!",
            params: {
              errors: ["a", "b"].map((missingProperty) => ({
                keyword: "required",
                instancePath: "",
                params: { missingProperty },
              })),
            },
          },
        ],
      }),
    ],
    [
      "a: [1]",
      Object.assign(() => false, {
        errors: [
          { keyword: "type", instancePath: "/a/0", params: { type: "null" } },
          { keyword: "anyOf", instancePath: "/a" },
          { keyword: "required", dataPath: "", params: { missingProperty: ".b" } },
        ],
      }),
    ],
  ])("of other validators, %#: %j", (text, schema) => {
    expect(told(text, schema)).toMatchSnapshot();
  });
});

describe("a value that the schema transforms", () => {
  const rename = ({ colour, old, ...rest }) => ({ ...rest, color: colour, n: old ?? 1 });
  test.each([
    z.preprocess(rename, z.object({ color: z.string(), n: z.number() })),
    z3.preprocess(rename, z3.object({ color: z3.string(), n: z3.number() })),
    v.pipe(v.any(), v.transform(rename), v.object({ color: v.string(), n: v.number() })),
  ])("is blamed under the key that was written: %#", (schema) => {
    expect(check("colour: 5", schema)).toMatchObject({
      said: ["5 → `colour` must be a string"],
      fixed: 'colour: "5"',
    });
    expect(check("colour: a\nold: x", schema).said).toEqual(["x → `old` must be a number"]);
    expect(told("colour: a", schema)).toBe("");
  });

  test.each([
    [
      "n: a,x",
      z
        .string()
        .transform((text) => text.split(","))
        .pipe(z.array(z.enum(["a", "b"]))),
    ],
    [
      "n: abc",
      z
        .string()
        .transform((text) => text.length)
        .pipe(z.number().min(5)),
    ],
    ["n: 5", z.preprocess(String, z.number())],
    ["n: 5", z.string().transform(Number).pipe(z.number())],
    ["n: '{\"a\": 1}'", z.preprocess((text) => JSON.parse(text), z.object({ a: z.string() }))],
    ["n: [~, []]", z.preprocess((list) => list.filter(Boolean), z.array(z.string()))],
    ["n: [a]", z.preprocess((list) => list.map(Number), z.array(z.number()))],
    ["n: abc", type("string").pipe((text) => text.length, type("string"))],
    ["n: abc", type("string").pipe((text) => text.length, type("number > 5"))],
  ])("does not contradict its label, %#: %j", (text, n) => {
    expect(
      told(text, n["~standard"].vendor === "zod" ? z.object({ n }) : type({ n })),
    ).toMatchSnapshot();
  });
});

test.each([
  ajv({ properties: { b: { const: { $data: "1/a" } } } }, { $data: true }),
  v.object({ a: v.pipe(v.string(), v.email()) }),
  v.object({ a: v.pipe(v.string(), v.endsWith("x")) }),
  type({ a: "string.email" }),
  type({ a: "string" }).narrow(() => false),
  type({ a: type("/x/").configure({ expected: "an x" }) }),
  z3.object({ a: z3.enum(["x"]) }),
  {
    "~standard": {
      vendor: "other",
      validate: (data) => ({ issues: [{ message: `Bad ${JSON.stringify(data)}` }] }),
    },
  },
])("no message quotes a value: %#", (schema) => {
  const { diagnostics } = check("a: s3cret\nb: x", schema);
  expect(diagnostics).toHaveLength(1);
  expect(JSON.stringify(diagnostics.map(({ message, notes }) => [message, notes]))).not.toContain(
    "s3cret",
  );
});

test.each([
  ["id = 9007199254740993", toml, z.object({ id: z.number() })],
  ["id = 9007199254740993", toml, ajv(object({ id: { type: "integer" } }))],
  ["id = 2024-01-02", toml, z.object({ id: z.number() })],
  ["id: .inf", undefined, z.object({ id: z.number() })],
  ["id: .nan", undefined, z.object({ id: z.number() })],
  ["id: !!binary aGk=", undefined, z.object({ id: z.number() })],
  ['{"id": null}', json, z.object({ id: z.boolean() })],
])("says what is really wrong, %#: %j", (text, parse, schema) => {
  expect(told(text, schema, parse)).toMatchSnapshot();
});

test("a TOML date fits a format of JSON Schema, and stays a date elsewhere", () => {
  const schema = ajv(
    object({
      day: { ...string, format: "date" },
      at: { items: { ...string, format: "date-time" } },
      any: true,
    }),
  );
  const text = "day = 2024-01-02\nat = [2024-01-02 10:00:00Z]\nany = 2024-01-02T00:00:00Z";
  expect(check(text, schema, toml).value).toEqual({
    day: "2024-01-02",
    at: ["2024-01-02T10:00:00Z"],
    any: new Date("2024-01-02"),
  });
  expect(check(text.replace("day", "dya"), schema, toml).fixed).toBe(text);
  expect(check(text.replace("-02", "-02T10:00:00"), schema, toml).said).toEqual([
    "2024-01-02T10:00:00 → `day` must be a valid date",
  ]);
  expect(
    check("a = 2024-01-02", ajv(object({ a: { ...string, format: "email" } })), toml).told,
  ).toContain("found a date");
});

test("Ajv's defaults do not leak between the uses of an alias", () => {
  const schema = ajv(
    { properties: { a: { properties: { n: { default: 1 } } }, b: closed({}) } },
    { useDefaults: true },
  );
  expect(check("a: &x {}\nb: *x", schema).value).toEqual({ a: { n: 1 }, b: {} });
});

test("the compiled function keeps the errors of the file, whatever was tried on it", () => {
  const schema = new Ajv().compile(object({ port: number }));
  check("prot: 1", schema);
  expect(schema.errors).toMatchObject([{ keyword: "required" }]);
});

test("a lazy schema that needs its input is left to the validator", () => {
  const schema = v.lazy((input) => (input.kind === "a" ? v.object({ n: v.number() }) : v.never()));
  expect(told("kind: a\nn: 1", schema)).toBe("");
  expect(check("kind: a\nn: []", schema).said).toEqual(["[] → `n` must be a number"]);
});
