import { copyOf } from "../model/data.js";
import { fieldsOf, listOf, textOf, toPath, valueAt, type Fields } from "../model/loose.js";
import type { Problem } from "../model/problem.js";
import { JsonSchema } from "../shapes/json-schema.js";
import { readValibotShape, readZodShape } from "../shapes/library-shapes.js";
import { Outline } from "../shapes/outline.js";
import { jsonSchemaOfAjv, readAjvErrors } from "./ajv.js";
import { readArkTypeIssue } from "./arktype.js";
import type { AjvFunction, Schema, StandardSchema } from "../model/schema.js";
import { readValibotIssues } from "./valibot.js";
import { readZodIssues } from "./zod.js";

/** What a validator made of some data. */
export type Verdict =
  | { readonly isValid: true; readonly value: unknown }
  | { readonly isValid: false; readonly problems: readonly Problem[] };

/** Any kind of schema. */
export interface Validator {
  readonly outline: Outline;
  /** The result is a promise only if the schema is asynchronous. */
  readonly run: (data: unknown) => Verdict | Promise<Verdict>;
  /** The same for data of our own making, which must leave no trace on the schema. */
  readonly tryOut: Validator["run"];
}

const EXPECTED = "expected a Standard Schema or a compiled Ajv function";

const validators = /* @__PURE__ */ new WeakMap<Schema, Validator>();

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof fieldsOf(value).then === "function";

/** Validators may fill in defaults where they stand, and the caller's data is not theirs to change. */
function ownCopy(data: unknown): unknown {
  return copyOf(data, (leaf) => {
    const prototype: unknown = leaf && Object.getPrototypeOf(leaf);
    const isMutable = prototype === Date.prototype || prototype === Uint8Array.prototype;
    return isMutable ? structuredClone(leaf) : leaf;
  });
}

/** @throws TypeError if it is no schema. */
export function validatorOf(schema: Schema): Validator {
  const isStandard = "~standard" in fieldsOf(schema);
  if (!isStandard && typeof schema !== "function")
    throw new TypeError(`${EXPECTED}; give a JSON Schema to ajv.compile first`);
  const validator =
    validators.get(schema) ??
    (isStandard ? fromStandard(schema as StandardSchema) : fromAjv(schema as AjvFunction));
  validators.set(schema, validator);
  return validator;
}

function fromAjv(compiled: AjvFunction): Validator {
  const schema = jsonSchemaOfAjv(compiled);
  const run = (data: unknown): Verdict | Promise<Verdict> => {
    const copy = ownCopy(data);
    const refusal = (errors: unknown): Verdict => ({
      isValid: false,
      problems: readAjvErrors(listOf(errors), schema, copy),
    });
    const judge = (answer: unknown): Verdict => {
      if (answer === true) return { isValid: true, value: copy };
      if (answer === false) return refusal(compiled.errors);
      // `safeParse` answers with an object, which would pass for a yes whatever it says.
      throw new TypeError(
        `${EXPECTED}, but this function answers neither true nor false; pass the schema itself, not one of its methods`,
      );
    };
    const answer = compiled(copy);
    if (!isThenable(answer)) return judge(answer);
    return Promise.resolve(answer).then(
      (value): Verdict => {
        // An asynchronous function of Ajv's resolves to the data.
        const isData = fieldsOf(compiled).$async === true || (value === copy && value !== false);
        return isData ? { isValid: true, value } : judge(value);
      },
      (error: unknown) => {
        if (!fieldsOf(error).ajv) throw error;
        return refusal(fieldsOf(error).errors);
      },
    );
  };
  const tryOut: Validator["run"] = (data) => {
    const { errors } = compiled;
    try {
      return run(data);
    } finally {
      Reflect.set(compiled, "errors", errors);
    }
  };
  return { outline: new Outline(schema.root, schema.shapeOf), run, tryOut };
}

type IssueReader = (issues: readonly Fields[], data: unknown) => Problem[];

function fromStandard(schema: StandardSchema): Validator {
  const { outline, read } = libraryOf(schema);
  const run = (data: unknown): Verdict | Promise<Verdict> => {
    const judge = (result: unknown): Verdict => {
      const { issues, value } = fieldsOf(result);
      if (!issues) return { isValid: true, value };
      return { isValid: false, problems: read(listOf(issues).map(fieldsOf), data) };
    };
    const result = schema["~standard"].validate(ownCopy(data));
    return isThenable(result) ? Promise.resolve(result).then(judge) : judge(result);
  };
  return { outline, run, tryOut: run };
}

function libraryOf(schema: StandardSchema): { outline: Outline; read: IssueReader } {
  const { vendor } = schema["~standard"];
  if (vendor === "zod") return { outline: new Outline(schema, readZodShape), read: readZodIssues };
  if (vendor === "valibot") {
    const outline = new Outline(schema, readValibotShape);
    return { outline, read: (issues, data) => readValibotIssues(issues, outline, data) };
  }
  const published = publishedSchema(schema);
  const outline = new Outline(published.root, published.shapeOf);
  if (vendor === "arktype") return { outline, read: (issues) => issues.map(readArkTypeIssue) };
  return { outline, read: (issues, data) => issues.map((issue) => readAnyIssue(issue, data)) };
}

/** Another library's own messages cannot be told from the author's, and may spell out the value. */
function readAnyIssue(issue: Fields, data: unknown): Problem {
  const path = toPath(issue.path);
  const message = textOf(issue.message) ?? "is not valid";
  const spelt = spell(valueAt(data, path));
  const text = spelt ? message.replaceAll(spelt, "this value") : message;
  return { kind: "rule", path, text, custom: text };
}

function spell(value: unknown): string | undefined {
  try {
    return value && typeof value !== "number" && value !== true ? JSON.stringify(value) : undefined;
  } catch {
    // JSON cannot hold it, so no message holds it as JSON.
    return undefined;
  }
}

/** The JSON Schema that a Standard Schema offers of itself, or an empty one. */
function publishedSchema(schema: StandardSchema): JsonSchema {
  const offer = fieldsOf(fieldsOf(schema["~standard"]).jsonSchema);
  // This tells ArkType to leave out what JSON Schema cannot say.
  const libraryOptions = { fallback: (context: Fields) => context.base };
  try {
    return new JsonSchema(
      (offer.input as (options: object) => unknown)({ target: "draft-07", libraryOptions }),
    );
  } catch {
    // It offers none, so its issues are all there is to go by.
    return new JsonSchema({});
  }
}
