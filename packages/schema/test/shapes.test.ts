import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod3";
import { childSchemas, JsonSchema } from "../src/shapes/json-schema.js";
import { Outline } from "../src/shapes/outline.js";
import { conditionsOf } from "../src/validators/ajv-conditions.js";
import { at, documentWith, naming } from "./parts.js";

const k = naming("k");

describe("a JSON Schema", () => {
  test.each([
    ["#/$defs/a~1%C3%A9", { "a/é": k }],
    ["#/$defs/a/allOf/0", { a: { allOf: [k] } }],
    ["#here", { a: { ...k, $anchor: "here" } }],
    ["#here", { a: { ...k, $dynamicAnchor: "here" } }],
    ["#here", { a: { ...k, id: "#here" } }],
    ["b.json", { a: { ...k, $id: "b.json#" } }],
    ["urn:x:b#", { a: { ...k, $id: "urn:x:b" } }],
    [
      "d/b.json#/$defs/c",
      { a: { $id: "d/b.json", $defs: { c: { $ref: "e.json" }, e: { ...k, $id: "e.json" } } } },
    ],
    ["#here", { a: { $id: "#here", $ref: "#/$defs/b" }, b: k }],
    [
      "b.json",
      {
        a: {
          $id: "b.json",
          properties: {},
          $ref: "#/$defs/default",
          $defs: { default: { $ref: "#/$defs/c" }, c: k },
        },
      },
    ],
    ...["const", "enum", "default", "examples"].map((data) => [
      "b.json",
      { a: { ...k, $id: "b.json" }, z: { [data]: { $id: "b.json" } } },
    ]),
  ])("follows the reference %s, %#", ($ref, $defs) => {
    for (const keyword of ["$ref", "$dynamicRef", "$recursiveRef"])
      expect([...documentWith({}, { [keyword]: $ref, $defs }).root.keys]).toEqual(["k"]);
  });

  test("knows itself and other documents, and nothing else", () => {
    const root = { here: k };
    const other = { inner: k };
    const schema = new JsonSchema(root, [
      ["urn:x:b#", other],
      ["urn:x:b", {}],
    ]);
    const targets = ["#", "urn:x:b", "urn:x:b#/inner", "#here", "urn:x:c", "http://["].map(($ref) =>
      schema.referredBy({ $ref }),
    );
    expect(targets).toEqual([root, other, k, undefined, undefined, undefined]);
  });

  const rest = {
    items: k,
    additionalItems: k,
    unevaluatedItems: k,
    additionalProperties: k,
    unevaluatedProperties: k,
  };
  test.each([
    [
      { ...rest, properties: { é: k }, patternProperties: { "\\p{L}": k, b: k } },
      "é",
      ["properties é", "patternProperties \\p{L}"],
    ],
    [{ patternProperties: { "\\_": k } }, "_", ["patternProperties \\_"]],
    [{ ...rest, prefixItems: [k] }, "0", ["prefixItems 0"]],
    [{ items: [k], additionalItems: k }, "0", ["items 0"]],
    [{ items: [k], additionalItems: k }, "1", ["additionalItems"]],
    [rest, "10", Object.keys(rest)],
    [rest, "1a", ["additionalProperties", "unevaluatedProperties"]],
    [rest, "a1", ["additionalProperties", "unevaluatedProperties"]],
    [{ additionalProperties: false }, "constructor", []],
  ])("has subschemas for a key, %#", (node, key, ways) => {
    expect(childSchemas(node, key)).toEqual(ways.map((way) => [way.split(" "), k]));
  });

  test.each([
    [{ required: ["a"], propertyNames: { enum: ["b"] } }, "a.b"],
    [{ dependencies: { a: ["b"], c: k } }, "a.b.c.k"],
    [{ dependentRequired: { a: ["b"] }, dependentSchemas: { c: k } }, "a.b.c.k"],
    [{ if: naming("a"), then: naming("b"), else: k }, "a.b.k"],
    [{ then: k }, ""],
    [{ if: { properties: { t: { const: 2 } } }, then: naming("b"), else: k }, "k"],
    [
      { anyOf: [{ properties: { t: { const: 2 }, a: {} } }, { properties: { t: { const: 3 } } }] },
      "a.t",
    ],
    [{ anyOf: [{ properties: { t: { enum: [2, 3] }, u: { const: 1 } } }, k] }, "k.t.u"],
    [{ anyOf: [{ properties: { t: { const: 2, allOf: [{ enum: [1, 2] }] } } }, k] }, "k"],
  ])("names keys: %j", (schema, keys) => {
    expect([...documentWith({ t: 1 }, schema).root.keys].sort()).toEqual(at(keys));
  });

  test("describes only items with `contains`", () => {
    const { root } = documentWith({}, { contains: k });
    expect(["10", "1a", "a1"].map((key) => root.welcomes(key))).toEqual([true, false, false]);
  });

  test.each([
    [
      { title: "", $comment: "", default: 1, examples: [], markdownDescription: "", "x-any": 1 },
      false,
    ],
    [{ title: "", type: "string" }, true],
    [{ subtitle: "" }, true],
    [{ titles: "" }, true],
  ])("gives other keys a meaning with %j: %s", (additionalProperties, welcomes) => {
    expect(documentWith({}, { additionalProperties }).root.welcomes("a")).toBe(welcomes);
  });

  test("tells what an `if` looks at", () => {
    const cyclic = {
      properties: { a: { const: 1 }, b: { properties: { c: {} } } },
      required: ["b"],
      oneOf: [naming("d")],
      anyOf: [naming("e"), { $ref: "#" }],
    };
    const value = (path, values, holdsIfAbsent) => ({
      path: at(path),
      testsValue: true,
      values,
      holdsIfAbsent,
    });
    const present = { path: at("p.b"), testsValue: false, values: [] };
    expect(conditionsOf(cyclic, ["p"], new JsonSchema(cyclic), true)).toEqual([
      present,
      value("p.a", [1], true),
      value("p.b.c", [], false),
      value("p.e", [], false),
      present,
      value("p.d", [], false),
    ]);
  });
});

test("a schema that unfolds for ever is read only so far", () => {
  expect(new Outline(0, (node) => ({ parts: [node + 1] })).expand([0])).toHaveLength(10_001);
});

describe.each([
  ["Zod 4", z],
  ["Zod 3", z3],
])("%s", (_, z) => {
  const named = z.object({ k: z.any() });
  test.each([
    [named.optional().nullable(), ""],
    [named.brand("b"), ""],
    [named.refine(() => true), ""],
    [z.lazy(() => named), ""],
    [z.any().pipe(named), ""],
    [named.pipe(z.any()), ""],
    [z.any().and(named), ""],
    [named.and(z.any()), ""],
    [z.union([z.null(), named]), ""],
    [z.record(z.enum(["k"]), z.any()), ""],
    [z.array(named), "1"],
    [z.tuple([z.null(), named]), "1"],
    [z.tuple([z.null()]).rest(named), "1"],
    [z.record(z.string(), named), "a"],
    [z.object({}).catchall(named), "a"],
  ])("names a key, %#", (schema, path) => {
    const { root } = documentWith(undefined, schema);
    expect([[...root.at(at(path)).keys], root.keys.size]).toEqual([["k"], path === "" ? 1 : 0]);
  });

  test("lists values, and knows which schemas mean nothing", () => {
    expect(
      documentWith(0, z.union([z.literal(1), z.enum(["a"]), z.nativeEnum({ B: "b" }), z.string()]))
        .root.values,
    ).toEqual([1, "a", "b"]);
    const welcomes = (rest) => documentWith({}, z.object({}).catchall(rest)).root.welcomes("a");
    expect([z.any(), z.unknown(), z.never(), z.string()].map(welcomes)).toEqual([
      false,
      false,
      false,
      true,
    ]);
  });

  test("sees a value as its last check does", () => {
    const length = z.string().transform((text) => text.length);
    const seen = (value, schema) => documentWith(value, schema).root.seen;
    expect([
      seen("ab", length),
      seen("ab", length.pipe(z.number())),
      seen(null, length.pipe(z.number())),
    ]).toEqual(["ab", 2, null]);
  });
});

describe("Valibot", () => {
  const named = v.object({ k: v.literal(1) });
  test.each([
    [v.optional(named), ""],
    [v.lazy(() => named), ""],
    [v.intersect([v.any(), named]), ""],
    [v.pipe(v.any(), named), ""],
    [v.union([v.null(), named]), ""],
    [v.variant("k", [named]), ""],
    [v.record(v.picklist(["k"]), v.any()), ""],
    [v.array(named), "1"],
    [v.tuple([v.null(), named]), "1"],
    [v.tupleWithRest([v.null()], named), "1"],
    [v.record(v.string(), named), "a"],
  ])("names a key, %#", (schema, path) => {
    const { root } = documentWith(undefined, schema);
    expect([[...root.at(at(path)).keys], root.keys.size]).toEqual([["k"], path === "" ? 1 : 0]);
  });

  test("rules out a variant, lists values, and knows which schemas mean nothing", () => {
    const variant = v.variant("k", [named, v.object({ k: v.literal(2), other: v.any() })]);
    expect([...documentWith({ k: 1 }, variant).root.keys]).toEqual(["k"]);
    expect(
      documentWith(0, v.union([v.literal(1), v.picklist(["a"]), v.enum({ B: "b" }), v.string()]))
        .root.values,
    ).toEqual([1, "a", "b"]);
    const welcomes = (rest) => documentWith({}, v.objectWithRest({}, rest)).root.welcomes("a");
    expect(
      [v.any(), v.unknown(), v.string(), v.pipe(v.any(), v.check(Boolean))].map(welcomes),
    ).toEqual([false, false, true, true]);
  });

  test("sees a value as its last check does", () => {
    const double = v.transform((n) => n * 2);
    const seen = (...steps) => documentWith(1, v.pipe(v.number(), ...steps)).root.seen;
    expect([
      seen(double),
      seen(double, v.minValue(0), double),
      seen(double, double, v.number()),
    ]).toEqual([1, 2, 4]);
  });
});

test("a value is seen as it is where its transform throws, or must be waited for", () => {
  for (const fail of [() => JSON.parse(""), async () => JSON.parse("")])
    expect(documentWith("ab", z3.preprocess(fail, z3.any())).root.seen).toBe("ab");
});
