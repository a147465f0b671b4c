import { fieldsOf, textOf } from "../model/loose.js";
import { keyOfPath, type Problem } from "../model/problem.js";
import { JsonSchema } from "../shapes/json-schema.js";
import { isUnion, toAjvErrors, toMistakes, type AjvError } from "./ajv-error.js";
import { walkErrors } from "./ajv-walk.js";
import type { AjvFunction } from "../model/schema.js";

/** A compiled function's schema, with the others that Ajv resolved for it. */
export function jsonSchemaOfAjv(compiled: AjvFunction): JsonSchema {
  const documents: [string, unknown][] = [];
  const roots = new Set([fieldsOf(fieldsOf(fieldsOf(compiled).schemaEnv).root)]);
  for (const root of roots) {
    documents.push([textOf(root.baseId) ?? "", root.schema]);
    for (const [uri, target] of Object.entries(fieldsOf(root.refs))) {
      // A small schema is kept as it is, and a large one compiled, with its own document.
      const isCompiled = "schema" in fieldsOf(target) && "root" in fieldsOf(target);
      if (isCompiled) roots.add(fieldsOf(fieldsOf(target).root));
      documents.push([uri, isCompiled ? fieldsOf(target).schema : target]);
    }
  }
  return new JsonSchema(compiled.schema, documents);
}

export function readAjvErrors(
  given: readonly unknown[],
  schema: JsonSchema,
  data: unknown,
): Problem[] {
  const errors = toAjvErrors(given);
  const { problems, left } = walkErrors(errors, schema, data);

  // Without its schema, a union's branches cannot be told apart, so its own error speaks for them.
  const unions = new Set(left.filter(isUnion).map(({ path }) => keyOfPath(path)));
  const isInUnion = (error: AjvError): boolean => {
    const { path } = error;
    const outer = path.map((_, depth) => path.slice(0, depth));
    return [...outer, ...(isUnion(error) ? [] : [path])].some((each) =>
      unions.has(keyOfPath(each)),
    );
  };
  const unplaced = left.filter((error) => error.keyword !== "if" && !isInUnion(error));
  const all = [...problems, ...unplaced.flatMap(toMistakes)];
  return all.length > 0 ? all : errors.slice(-1).flatMap(toMistakes);
}
