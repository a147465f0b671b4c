import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { render } from "@x/render-ansi";
import { Source } from "@x/source";
import { parseJsonMap } from "@x/source/json";
import { parseTomlMap } from "@x/source/toml";
import { parseYamlMap } from "@x/source/yaml";
import { Ajv } from "ajv";
import Ajv04 from "ajv-draft-04";
import { Ajv2020 } from "ajv/dist/2020.js";
import { type } from "arktype";
import fc from "fast-check";
import * as v from "valibot";
import { describe, expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod3";
import { validate, validateAsync } from "../src/index.js";
import { loadConfig } from "../src/node.js";
import { check, object } from "./check.js";

const withZod = (z) =>
  z.object({
    port: z.number().min(1),
    level: z.enum(["debug", "warning"]).optional(),
    tls: z.object({ cert: z.string() }).strict().nullable().optional(),
    store: z
      .discriminatedUnion("kind", [
        z.object({ kind: z.literal("disk"), path: z.string() }),
        z.object({ kind: z.literal("memory"), size: z.number() }),
      ])
      .optional(),
    jobs: z
      .record(z.string(), z.union([z.string(), z.object({ run: z.string() }), z.array(z.string())]))
      .optional(),
  });
const jsonSchema = {
  ...object(
    {
      port: { type: "number", minimum: 1 },
      level: { enum: ["debug", "warning"] },
      tls: { anyOf: [{ $ref: "#/definitions/tls" }, { type: "null" }] },
      store: {
        oneOf: [
          object({ kind: { enum: ["disk"] }, path: { type: "string" } }),
          object({ kind: { enum: ["memory"] }, size: { type: "number" } }),
        ],
      },
      jobs: {
        type: "object",
        additionalProperties: {
          anyOf: [
            { type: "string" },
            { allOf: [{ $ref: "#/definitions/job" }] },
            { type: "array", items: { type: "string" } },
          ],
        },
      },
    },
    { required: ["port"] },
  ),
  definitions: {
    tls: object({ cert: { type: "string" } }, { additionalProperties: false }),
    job: object({ run: { type: "string" } }),
  },
};
const SCHEMAS = {
  "Zod 4": withZod(z),
  "Zod 3": withZod(z3),
  Valibot: v.object({
    port: v.pipe(v.number(), v.minValue(1)),
    level: v.optional(v.picklist(["debug", "warning"])),
    tls: v.nullish(v.strictObject({ cert: v.string() })),
    store: v.optional(
      v.variant("kind", [
        v.object({ kind: v.literal("disk"), path: v.string() }),
        v.object({ kind: v.literal("memory"), size: v.number() }),
      ]),
    ),
    jobs: v.optional(
      v.record(
        v.string(),
        v.union([v.string(), v.object({ run: v.string() }), v.array(v.string())]),
      ),
    ),
  }),
  ArkType: type({
    port: "number >= 1",
    "level?": "'debug' | 'warning'",
    "tls?": type({ "+": "reject", cert: "string" }).or("null"),
    "store?": type({ kind: "'disk'", path: "string" }).or({ kind: "'memory'", size: "number" }),
    "jobs?": { "[string]": type("string | string[]").or({ run: "string" }) },
  }),
  "Ajv, draft 4": new Ajv04({ allErrors: true }).compile(jsonSchema),
  "Ajv, first error only": new Ajv().compile(jsonSchema),
  "Ajv, 2020-12": new Ajv2020({ allErrors: true }).compile(jsonSchema),
};

describe.each(Object.entries(SCHEMAS))("%s", (_, schema) => {
  test.each([
    ["prot: 5", "prot → unknown key `prot`", "port: 5"],
    ["port: '5'", "'5' → `port` must be a number", "port: 5"],
    ["port: 0", "0 → `port` must be at least 1"],
    ["level: debug\nx: 1", "level: debug → the file needs the key `port`"],
    [
      "port: 1\nlevel: warnign",
      "warnign → `level` must be `debug` or `warning`",
      "port: 1\nlevel: warning",
    ],
    ["port: 1\ntls:\n  cret: a", "cret → unknown key `cret`", "port: 1\ntls:\n  cert: a"],
    ["port: 1\ntls: { cert: a, other: b }", "other → unknown key `other`"],
    ["port: 1\nstore:\n  kind: memory\n  path: a", "store → `store` needs the key `size`"],
    [
      "port: 1\nstore: { kind: dsik, path: a, size: 1 }",
      "dsik → `kind` must be `disk` or `memory`",
      "port: 1\nstore: { kind: disk, path: a, size: 1 }",
    ],
    ["port: 1\njobs: { a: { run: [] } }", "[] → `run` must be a string"],
    ["port: 1\njobs: { a: [b, {}] }", "{} → item 2 of `a` must be a string"],
  ])("explains %j in one finding", (text, said, fixed = undefined) => {
    expect(check(text, schema)).toMatchObject({ said: [said], fixed });
  });

  test("lists what is allowed where no branch stands out", () => {
    expect(check("port: 1\njobs: { a: true }", schema).said).toEqual([
      expect.stringMatching(/^true → `a` must be (?=.*a string)(?=.*a mapping)/),
    ]);
  });

  test("gives errors exactly when the validator fails", () => {
    const keys = fc.constantFrom(
      "port",
      "prot",
      "level",
      "tls",
      "cert",
      "store",
      "kind",
      "path",
      "size",
      "jobs",
      "run",
      "constructor",
      "a/b",
    );
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(1, 0, "disk", "debug", "", null, true),
        fc.array(tie("value"), { maxLength: 2 }),
        fc.dictionary(keys, tie("value"), { maxKeys: 3 }),
      ),
    }));
    const outcomes = new Set();
    const property = fc.property(
      fc.oneof(
        value,
        value.map((rest) => ({ port: 1, ...Object(rest) })),
      ),
      (data) => {
        const source = new Source("a", JSON.stringify(data, null, 1));
        const copy = JSON.parse(source.text);
        const passes =
          "~standard" in schema ? !schema["~standard"].validate(copy).issues : schema(copy);
        const result = validate(parseJsonMap(source), schema);
        expect([result.diagnostics.length === 0, result.value !== undefined]).toEqual([
          passes,
          passes,
        ]);
        expect(render(result.diagnostics, source)).not.toMatch(/undefined|\[object/);
        outcomes.add(passes);
      },
    );
    fc.assert(property, { numRuns: 500 });
    expect(outcomes.size).toBe(2);
  });
});

test.each([
  z.object({ a: z.number({ error: "Say a number!" }) }),
  z3.object({ a: z3.number({ message: "Say a number!" }) }),
  v.object({ a: v.number("Say a number!") }),
  type({ a: type("number").configure({ message: "Say a number!" }) }),
  {
    "~standard": {
      vendor: "other",
      validate: () => ({ issues: [{ message: "Say a number!", path: [{ key: "a" }] }] }),
    },
  },
  Object.assign(() => false, {
    errors: [{ keyword: "own", dataPath: "['a']", message: "Say a number!" }],
  }),
])("keeps a custom message word for word: %#", (schema) => {
  expect(check("a: x", schema).said).toEqual(["x → Say a number!"]);
});

test("a validator that fails and says nothing still gives an error", () => {
  expect(check("a: 1", () => false).diagnostics).toHaveLength(1);
});

test("speaks in each language's own terms, and quotes a description", () => {
  const schema = z.object({ a: z.object({}).describe("The first.\n\nMore.") });
  const results = [
    check("a: []", schema),
    check('{"a":[]}', schema, parseJsonMap),
    check("a = []", schema, parseTomlMap),
  ];
  expect(
    results.map(({ diagnostics: [{ message, labels, notes }] }) => [
      message,
      labels[0].message,
      notes[0].message,
    ]),
  ).toEqual([
    ["`a` must be a mapping", "found a list", "`a`: The first."],
    ["`a` must be an object", "found an array", "`a`: The first."],
    ["`a` must be a table", "found an array", "`a`: The first."],
  ]);
});

test("renames a TOML table wherever it is named", () => {
  const schema = z.object({ server: z.array(z.object({})) });
  expect(check("[[sever]]\n[[sever]]\n", schema, parseTomlMap).fixed).toBe(
    "[[server]]\n[[server]]\n",
  );
});

test("shows a value once where it was written, and each place that uses it", () => {
  const schema = z.object({ uses: z.array(z.object({ n: z.number() })) });
  const text = "base: &b { n: x }\none: &o y\nuses:\n- *b\n- <<: *b\n- n: *o\n";
  expect(check(text, schema).said).toEqual([
    "x + *b + *b → `n` must be a number",
    "y + *o → `n` must be a number",
  ]);

  const merged = parseYamlMap(new Source("base", "db: { port: x }")).merge(
    parseJsonMap(new Source("local", '{ "db": {} }')),
  );
  const [{ labels }] = validate(
    merged,
    z.object({ db: z.object({ port: z.number() }) }),
  ).diagnostics;
  expect(labels.map(({ file }) => file)).toEqual(["base", "local"]);
});

test("follows `if`, another document, and `unevaluatedProperties`", () => {
  const ajv = new Ajv2020({ allErrors: true, strict: false });
  ajv.addSchema({
    $id: "https://example.com/b",
    $defs: { b: { anyOf: [{ type: "null" }, object({ count: { type: "integer" } })] } },
  });
  const when = (kind, then) => ({ if: { properties: { kind: { const: kind } } }, then });
  const schema = ajv.compile({
    properties: { kind: true },
    allOf: [
      when("a", object({ name: { type: "string" } })),
      when("b", object({ inner: { $ref: "https://example.com/b#/$defs/b" } })),
    ],
    unevaluatedProperties: false,
  });
  expect(check("kind: b\ninner: { cuont: 1 }", schema).said).toEqual([
    "cuont → unknown key `cuont`",
  ]);
});

test("gives the validator's output, and leaves the map's value alone", () => {
  const map = parseYamlMap(new Source("a", "{}"));
  const schema = new Ajv({ useDefaults: true }).compile({
    type: "object",
    properties: { a: { default: 1 } },
  });
  expect([validate(map, schema).value, map.value]).toEqual([{ a: 1 }, {}]);
});

test.each([
  z.object({ a: z.string().refine(async () => false) }),
  new Ajv().compile({ $async: true, ...object({ a: { type: "number" } }) }),
])("an asynchronous schema must be awaited: %#", async (schema) => {
  const map = parseYamlMap(new Source("a", "a: x"));
  expect(() => validate(map, schema)).toThrow("use validateAsync");
  expect((await validateAsync(map, schema)).diagnostics).toHaveLength(1);
});

test("loadConfig reads by extension, and throws what can be drawn without the file", async () => {
  const folder = mkdtempSync(join(tmpdir(), "config-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const load = (name, text) => {
    if (text) writeFileSync(join(folder, name), text);
    return loadConfig(join(folder, name), z.object({ port: z.number() })).catch((error) =>
      render(error.diagnostics),
    );
  };
  for (const [name, text] of [
    ["a.YML", "port: 1"],
    ["a.jsonc", '{"port":1,}'],
    ["a.toml", "port = 1"],
  ]) {
    expect(await load(name, text)).toEqual({ port: 1 });
  }
  expect(await load("b.yaml", "prot: 1")).toContain("1 | prot: 1\n  | ^^^^");
  expect(await load("b.json", '{"port":1,"port":2}')).toContain("error[syntax]: duplicate key");
  expect(await load("a.ini", "port=1")).toContain("must end in .json");
  expect(await load("gone.yaml")).toContain("no such file");
});
