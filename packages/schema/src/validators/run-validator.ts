import { fieldsOf, listOf, textOf, toPath, type Fields } from "../model/loose.js";
import type { Problem } from "../model/problem.js";
import { JsonSchema } from "../shapes/json-schema.js";
import { readValibotShape, readZodShape } from "../shapes/library-shapes.js";
import { Shapes } from "../shapes/shapes.js";
import { jsonSchemaOfAjv, readAjvErrors } from "./ajv.js";
import { readArkTypeIssue } from "./arktype.js";
import type { AjvFunction, Schema, StandardSchema } from "./schema.js";
import { readValibotIssues } from "./valibot.js";
import { readZodIssue } from "./zod.js";

/** What a validator made of a document. */
export type Verdict =
  | { readonly isValid: true; readonly value: unknown }
  | { readonly isValid: false; readonly problems: readonly Problem[]; readonly shapes: Shapes };

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof fieldsOf(value).then === "function";

/** Runs any kind of schema. The result is a promise only if the schema is asynchronous. */
export function runValidator(schema: Schema, data: unknown): Verdict | Promise<Verdict> {
  // Validators may fill in defaults where they stand, and the map's value is not theirs to change.
  const copy = structuredClone(data);
  if ("~standard" in fieldsOf(schema)) {
    const standard = schema as StandardSchema;
    const result = standard["~standard"].validate(copy);
    const judge = (outcome: unknown): Verdict => standardVerdict(standard, fieldsOf(outcome), data);
    return isThenable(result) ? Promise.resolve(result).then(judge) : judge(result);
  }
  if (typeof schema !== "function") {
    throw new TypeError(
      "expected a Standard Schema or a compiled Ajv function; give a JSON Schema to ajv.compile first",
    );
  }
  const result = schema(copy);
  if (!isThenable(result))
    return result ? { isValid: true, value: copy } : ajvVerdict(schema, schema.errors, copy);
  return Promise.resolve(result).then(
    (value): Verdict => ({ isValid: true, value }),
    (error: unknown) => {
      if (!fieldsOf(error).ajv) throw error;
      return ajvVerdict(schema, fieldsOf(error).errors, copy);
    },
  );
}

function ajvVerdict(compiled: AjvFunction, errors: unknown, data: unknown): Verdict {
  const schema = jsonSchemaOfAjv(compiled);
  return {
    isValid: false,
    problems: readAjvErrors(listOf(errors), schema),
    shapes: new Shapes(schema.root, data, schema.shapeOf),
  };
}

function standardVerdict(schema: StandardSchema, result: Fields, data: unknown): Verdict {
  if (!result.issues) return { isValid: true, value: result.value };
  const issues = listOf(result.issues).map(fieldsOf);
  const { vendor } = schema["~standard"];
  if (vendor === "zod") {
    return {
      isValid: false,
      problems: issues.flatMap((issue) => readZodIssue(issue, [])),
      shapes: new Shapes(schema, data, readZodShape),
    };
  }
  if (vendor === "valibot") {
    return {
      isValid: false,
      problems: readValibotIssues(issues, schema, data, []),
      shapes: new Shapes(schema, data, readValibotShape),
    };
  }
  const published = publishedSchema(schema);
  const problems = issues.map(vendor === "arktype" ? readArkTypeIssue : readAnyIssue);
  return { isValid: false, problems, shapes: new Shapes(published.root, data, published.shapeOf) };
}

function readAnyIssue({ path, message }: Fields): Problem {
  const text = textOf(message) ?? "is not valid";
  return { kind: "rule", path: toPath(path), text, custom: text };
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
