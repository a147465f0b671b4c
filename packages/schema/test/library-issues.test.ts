// What the issues of each library come to, before any guess is made.
import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod3";
import { validatorOf } from "../src/validators/validator.js";
import { mismatch, missing, rule, unknown } from "./parts.js";

const problemsOf = (schema, value) => validatorOf(schema).run(value).problems;
const says = (text, rest = {}, path = "") => rule(path, { text, ...rest });
const own = (text) => says(text, { custom: text });

describe.each([
  ["Zod 4", z],
  ["Zod 3", z3],
])("%s", (_, z) => {
  test.each([
    [z.number().min(-10.5), -11, says("must be at least -10.5")],
    [z.number().lt(100), 100, says("must be less than 100")],
    [z.number().max(1e21), 1e22, says("must be at most 1e+21")],
    [z.string().min(10), "", says("must have at least 10 characters")],
    [z.string().length(1), "", says("must have exactly 1 character")],
    [z.array(z.any()).max(0), [1], says("must have at most 0 items")],
    [
      z.number().min(2, "Number must be big"),
      1,
      says("must be at least 2", { custom: "Number must be big" }),
    ],
    [
      z.number().max(0, "Number must be small"),
      1,
      says("must be at most 0", { custom: "Number must be small" }),
    ],
    [z.date().min(new Date(5), "Late!"), new Date(1), own("Late!")],
    [z.any().refine(() => false, "Number must be odd"), 1, own("Number must be odd")],
    [z.string().email("Invalid email address, sorry"), "", own("Invalid email address, sorry")],
    [z.string().email("An Invalid email address"), "", own("An Invalid email address")],
    [z.string().email("The Number must do"), "", own("The Number must do")],
    [z.string().email("Invalid"), "", own("Invalid")],
    [z.string().regex(/x/, "Required here"), "", own("Required here")],
    [z.string().regex(/x/, "It is Required"), "", own("It is Required")],
    [z.never(), 1, says("must not be set", { forbids: "key" })],
    [z.tuple([]), 1, mismatch("", ["array"])],
    [z.record(z.string(), z.any()), 1, mismatch("", ["object"])],
    [z.literal("a b"), 1, mismatch("", [], ["a b"])],
    [z.literal(-1.5), 1, mismatch("", [], [-1.5])],
    [z.enum(["a", "b"]), 1, mismatch("", [], ["a", "b"])],
    [z.object({}).strict(), { ab: 1, c: 1 }, unknown("ab"), unknown("c")],
  ])("%#", (schema, value, ...problems) => {
    expect(problemsOf(schema, value)).toEqual(problems);
  });
});

test.each([
  [z.iso.date(), "", says("must be a valid ISO date")],
  [z.ipv4(), "", says("must be a valid IPv4 address")],
  [z.cidrv6(), "", says("must be a valid IPv6 range")],
  [z.base64(), "?", says("must be a valid base64-encoded string")],
  [z.base64url(), "?", says("must be a valid base64url-encoded string")],
  [z.e164(), "", says("must be a valid E.164 number")],
  [z.uuid(), "", says("must be a valid UUID")],
  [z.number(), -Infinity, mismatch("", ["number"])],
  [
    z.record(z.string().min(2), z.any()),
    { a: 1 },
    says("must have at least 2 characters", { isAboutKey: true }, "a"),
  ],
  [
    z.record(z.number(), z.any()),
    { a: 1 },
    says("must have another name", { isAboutKey: true }, "a"),
  ],
])("Zod 4 alone, %#", (schema, value, problem) => {
  expect(problemsOf(schema, value)).toEqual([problem]);
});

describe("Valibot", () => {
  const any = (action) => v.pipe(v.any(), action);
  const demand = (text) => says(text, { isAboutKey: false });
  test.each([
    [any(v.includes("x")), "", demand('must include "x"')],
    [any(v.endsWith("x")), "", demand('must end with "x"')],
    [any(v.length(2)), "", demand("must have a length of 2")],
    [any(v.value(2)), 1, demand("must be 2")],
    [any(v.minBytes(2)), "", demand("must have a valid bytes: >=2")],
    [any(v.minValue("b")), "a", demand('must have a valid value: >="b"')],
    [any(v.hexColor()), "a\nb", demand("must be a valid hex color")],
    [any(v.ltValue(2)), 2, says("must be less than 2")],
    [v.instance(Uint8Array), 1, demand("must be Uint8Array")],
    [v.date(), 1, mismatch("", ["date"])],
    [v.array(v.any()), 1, mismatch("", ["array"])],
    [v.picklist(["a b", "", -10.5]), 1, mismatch("", [], ["a b", "", -10.5])],
    [v.enum({ A: "a" }), 1, mismatch("", [], ["a"])],
    [v.literal(true), 1, mismatch("", [], [true])],
    [
      v.string("Invalid type: Received junk"),
      1,
      mismatch("", ["string"], [], { custom: "Invalid type: Received junk" }),
    ],
    [
      v.string("An Invalid type: Received 1"),
      1,
      mismatch("", ["string"], [], { custom: "An Invalid type: Received 1" }),
    ],
    [v.strictObject({ a: v.any() }), { a: 1, b: 1, c: 1 }, unknown("b"), unknown("c")],
    [v.strictObject({}), { b: 1, c: 1 }, unknown("b")],
    [v.object({ a: v.object({ b: v.string() }) }), { a: {} }, missing("a", "b")],
    [
      v.record(v.picklist(["a"]), v.any()),
      { b: 1 },
      says('must be "a"', { isAboutKey: true }, "b"),
    ],
  ])("%#", (schema, value, ...problems) => {
    expect(problemsOf(schema, value)).toEqual(problems);
  });

  test("keeps apart the uses of one union", () => {
    const schema = v.array(v.optional(v.union([v.string(), v.boolean()])));
    expect(problemsOf(schema, [1, 2]).map(({ branches }) => branches)).toEqual(
      ["0", "1"].map((path) => [[mismatch(path, ["string"])], [mismatch(path, ["boolean"])]]),
    );
  });
});

test.each([
  [type.unit(null), 1, mismatch("", [], [null])],
  [type.unit("a, b"), 1, mismatch("", [], ["a, b"])],
  [type("number.integer"), 1.5, mismatch("", ["integer"])],
  [type("string[]"), 1, mismatch("", ["array"])],
  [type("number > 10"), 1, says("must be more than 10")],
  [
    type("string").narrow((_, context) => context.mustBe("a string of pearls")),
    "",
    says("must be a string of pearls"),
  ],
  [
    type("string").narrow((_, context) => context.mustBe("10 or more")),
    "",
    says("must be 10 or more"),
  ],
  [type("string").narrow((_, context) => context.mustBe('"a, b"')), "", says('must be "a, b"')],
  [
    type("string").narrow((_, context) => context.mustBe('"ab", -10.5 or true')),
    "",
    mismatch("", [], ["ab", -10.5, true]),
  ],
  [
    type("string").narrow((_, context) => context.reject({ problem: "is odd" })),
    "",
    says("is odd"),
  ],
  [
    type("string").narrow((_, context) => context.reject({ expected: "even", message: "Odd!" })),
    "",
    says("must be even", { custom: "Odd!" }),
  ],
  [type({ a: { b: { c: "string" } } }), { a: { b: {} } }, missing("a.b", "c")],
])("ArkType, %#", (schema, value, problem) => {
  expect(problemsOf(schema, value)).toEqual([problem]);
});

test.each([
  ["a", 'Not "a"!', "Not this value!"],
  [[1], "Not [1]!", "Not this value!"],
  [1, "Not 1!", "Not 1!"],
  [true, "Not true!", "Not true!"],
  [null, "Not null!", "Not null!"],
  [1n, "Not 1!", "Not 1!"],
  [1, undefined, "is not valid"],
])("another library's message about %s: %s", (value, message, text) => {
  const schema = { "~standard": { vendor: "other", validate: () => ({ issues: [{ message }] }) } };
  expect(problemsOf(schema, value)).toEqual([own(text)]);
});

test("what is no validator is refused with advice", () => {
  const expected = "expected a Standard Schema or a compiled Ajv function";
  expect(() => validatorOf({})).toThrow(`${expected}; give a JSON Schema to ajv.compile first`);
  expect(() => validatorOf(() => 1).run(1)).toThrow(
    `${expected}, but this function answers neither`,
  );
});
