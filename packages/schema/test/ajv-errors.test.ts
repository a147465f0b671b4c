import Ajv04 from "ajv-draft-04";
import { describe, expect, test } from "vitest";
import { JsonSchema } from "../src/shapes/json-schema.js";
import { isFrom, toAjvErrors } from "../src/validators/ajv-error.js";
import { describeWanted, explainNot, explainOverlap } from "../src/validators/ajv-exclusions.js";
import { readAjvErrors } from "../src/validators/ajv.js";
import { ajv, check, number, object, string } from "./check.js";
import { at, mismatch, missing, naming, rule, unknown } from "./parts.js";

const error = (keyword, params = {}, rest = {}) => ({
  keyword,
  params,
  instancePath: "/a",
  ...rest,
});
const says = (text, rest = {}, path = "a") => rule(path, { text, ...rest });
const schema = new JsonSchema({});
const is = (key, ...values) => ({ properties: { [key]: { enum: values } } });
const needs = (...required) => ({ required });

describe("without their schema", () => {
  const typed = error("type", { type: "string,null" });
  const lack = error("required", { missingProperty: ".b" });
  const own = (...errors) => error("errorMessage", { errors }, { message: "No!" });
  const ofName = (...given) => ({ ...error(...given), propertyName: "k" });
  const badName = error("propertyNames", { propertyName: "k" });
  const noForm = says("must fit one of the allowed forms");
  test.each([
    [[typed, error("if")], [mismatch("a", ["string", "null"])]],
    [[error("if", {}, { message: "should match" })], [says("must match")]],
    [[lack], [missing("a", "", { keys: [".b"] })]],
    [
      [{ keyword: "required", dataPath: ".a", params: { missingProperty: "b.c" } }],
      [missing("a", "", { keys: ["b.c"] })],
    ],
    [[error("not")], [says("must not match what the schema's `not` describes")]],
    [
      [error("oneOf", { passingSchemas: [0, 1] })],
      [says("must fit only one of the allowed forms, but fits several")],
    ],
    [
      [
        typed,
        { ...typed, instancePath: "/a/b" },
        error("anyOf"),
        error("const", { allowedValue: 1 }, { instancePath: "/b" }),
      ],
      [noForm, mismatch("b", [], [1])],
    ],
    [[error("own")], [says("must pass `own`")]],
    [[error("own", { limit: 1 }, { message: "should NOT be odd" })], [says("must not be odd")]],
    [[error("own", {}, { message: "must NOT be odd" })], [says("must not be odd")]],
    [[error("own", {}, { message: "It should NOT be" })], [says("It should NOT be")]],
    [
      [error("formatMinimum", { limit: "2020", comparison: ">=" }, { message: "should be later" })],
      [says("must be later")],
    ],
    [[error("uniqueItems", { i: 0, j: 2 })], [says("must not repeat an earlier item", {}, "a.2")]],
    [[error("false schema")], [says("must not be set", { forbids: "key" })]],
    [
      [error("additionalProperties", { additionalProperty: "k" })],
      [unknown("a.k", { mayBeEcho: false })],
    ],
    [[own()], [says("No!", { custom: "No!" })]],
    [[own(typed, lack)], [mismatch("a", ["string", "null"], [], { custom: "No!" })]],
    [
      [ofName("maxLength", { limit: 2 }), ofName("not"), badName, badName],
      [unknown("a.k", { demand: "must have at most 2 characters" }), unknown("a.k")],
    ],
    [[ofName("enum", { allowedValues: [1] }), badName], [unknown("a.k", { allowed: ["1"] })]],
  ])("errors are read alone, %#", (errors, problems) => {
    expect(readAjvErrors(errors, schema, {})).toEqual(problems);
  });
});

test.each([
  ["urn:x#/properties/%C3%A9~1/type", ["properties", "é/", "type"]],
  ["here/type", ["here", "type"]],
])("the schema path %s is %j", (schemaPath, steps) => {
  expect(toAjvErrors([{ schemaPath }])[0].schemaPath).toEqual(steps);
});

test.each([
  ["type", { type: "a,b" }, { type: ["a", "b"] }, true],
  ["type", { type: "a" }, { type: "b" }, false],
  ["type", { type: "a" }, { type: "b", nullable: true }, true],
  ["type", {}, {}, false],
  ["enum", { allowedValues: [1] }, { enum: [1] }, true],
  ["enum", { allowedValues: [1] }, { enum: ["1"] }, false],
  ["const", { allowedValue: 1 }, { const: 2 }, false],
  ["const", { allowedValue: 1 }, { const: { $data: "1/a" } }, true],
  ["pattern", { pattern: "a" }, { pattern: "b" }, false],
  ["format", { format: "a" }, { format: "b" }, false],
  ["multipleOf", { multipleOf: 2 }, { multipleOf: 3 }, false],
  ["minItems", { limit: 1 }, { minItems: 2 }, false],
  ["items", { limit: 1 }, { items: [{}] }, true],
  ["additionalItems", { limit: 1 }, { additionalItems: {} }, true],
  ["exclusiveMinimum", { limit: 1 }, { exclusiveMinimum: true }, true],
  ["required", { missingProperty: "a" }, needs("a"), true],
  ["required", { missingProperty: "a" }, needs("b"), false],
  ["additionalProperties", { additionalProperty: "a" }, { additionalProperties: false }, true],
  ["additionalProperties", { additionalProperty: "a" }, { additionalProperties: {} }, false],
  [
    "additionalProperties",
    { additionalProperty: "a" },
    { additionalProperties: false, ...naming("a") },
    false,
  ],
])("an error of `%s` with %j can be from %j: %s", (keyword, params, node, can) => {
  const given = { keyword, params, schemaPath: ["anyOf", "1", keyword] };
  expect([isFrom(given, node, at("anyOf.1")), isFrom(given, node, at("anyOf.0"))]).toEqual([
    can,
    false,
  ]);
});

describe("the schema says why", () => {
  const ruledOut = (text, path = "a") => says(`must not ${text}`, { forbids: "value" }, path);
  const vague = ruledOut("match what the schema's `not` describes");
  const conflict = (keys) => ({ kind: "conflict", path: ["a"], keys: at(keys) });
  const xy = { x: 1, y: 2 };
  test.each([
    [{ title: "" }, 1, says("must not be set", { forbids: "key" })],
    [{ allOf: [{ enum: [1, 2] }] }, 1, ruledOut("be `1` or `2`")],
    [{ oneOf: [{ const: 2 }, { const: 1 }] }, 1, ruledOut("be `1`")],
    [
      { anyOf: [{ pattern: "a" }, { pattern: "b" }] },
      "a",
      ruledOut("match the pattern `a` or `b`"),
    ],
    [{ pattern: "a" }, 1, vague],
    [{ type: ["number", "null"] }, 1, ruledOut("be of the type `number` or `null`")],
    [needs("0"), [1], vague],
    [needs("x"), xy, says("must not be set", { forbids: "key", isAboutKey: true }, "a.x")],
    [{ anyOf: [needs("x", "z"), needs("x", "y")] }, xy, conflict("x.y")],
    [{ ...needs("x", "y"), properties: { x: {}, z: { const: 1 } } }, xy, conflict("x.y")],
    [is("x", 1), xy, ruledOut("be `1`", "a.x")],
    [
      { ...is("x", 1), ...needs("y", "z") },
      { ...xy, z: 3 },
      ruledOut("be `1` together with `y` and `z`", "a.x"),
    ],
    [
      { properties: { x: { minimum: 0 }, y: { const: 2 } } },
      xy,
      ruledOut("have this value together with `y`", "a.x"),
    ],
    [{ anyOf: [{ properties: { x: { minimum: 5 } } }, is("y", 2)] }, xy, ruledOut("be `2`", "a.y")],
  ])("%j forbids %j", (not, value, mistake) => {
    expect(explainNot(not, { schema, path: ["a"], value })).toEqual(mistake);
  });

  const several = (hint = "") =>
    says(`must fit only one of the allowed forms, but fits several${hint}`);
  test.each([
    [[needs("x", "z"), needs("y")], { ...xy, z: 3 }, conflict("x.y")],
    [[needs("x"), {}], xy, several()],
    [[needs("x"), needs("y")], 1, several()],
    [[is("t", 1), is("t", 2)], xy, missing("a", "t")],
    [[is("t", 1), is("u", 2)], 1, several()],
    [[is("x", 1), is("t", 1, 2)], xy, several("; they differ in `x` and `t`")],
  ])("%j all fit %j", (passing, value, mistake) => {
    expect(explainOverlap(passing, { schema, path: ["a"], value })).toEqual(mistake);
  });

  test.each([
    [{ enum: [1, 2] }, " that is `1` or `2`"],
    [{ properties: { a: {}, b: { const: 1 } } }, " whose `b` is `1`"],
    [needs("a", "b"), " with the key `a` and `b`"],
  ])("a list lacks %j", (wanted, text) => {
    expect(describeWanted(wanted, schema)).toBe(text);
  });
});

describe("an error finds its branch", () => {
  const either = { anyOf: [{ type: "null" }, object({ n: number })] };
  test.each([
    ["a: {n: []}", { patternProperties: { "^a": either } }],
    ["a: {n: []}", { unevaluatedProperties: either }],
    ["- n: []", { prefixItems: [either] }],
    ["n: []", { dependentSchemas: { n: either } }],
    ["n: []", { dependencies: { n: either } }],
    ["n: []", { if: false, else: either }],
    ["n: []", { $ref: "#here", $defs: { a: { $anchor: "here", ...either } } }],
    ["a: {a: {n: []}}", { properties: { a: { anyOf: [string, { $ref: "#" }] }, n: number } }],
  ])("in %j, %#", (text, given) => {
    expect(check(text, ajv(given)).said).toEqual(["[] → `n` must be a number"]);
  });

  test("in a recursive document that was added to Ajv", () => {
    const tree = { id: "urn:x:tree", properties: { a: { $ref: "#" }, b: either } };
    const compiled = new Ajv04({ allErrors: true, strict: false })
      .addSchema(tree)
      .compile({ items: { $ref: "urn:x:tree" } });
    expect(check("- a: {b: {n: []}}", compiled).said).toEqual(["[] → `n` must be a number"]);
  });

  test("and names a `$data` pointer in place of its value", () => {
    const compiled = ajv({ properties: { b: { const: { $data: "1/a" } } } }, { $data: true });
    expect(check("a: x\nb: y", compiled).said).toEqual([
      "y → `b` must meet the `const` that is set at `1/a`",
    ]);
  });
});
