import { fieldsOf, listOf } from "../model/loose.js";
import type { Condition, Path } from "../model/problem.js";
import { valuesOf, type JsonSchema } from "../shapes/json-schema.js";

/** The values inside the one at `path` that the schema of an `if` looks at. */
export function conditionsOf(test: unknown, path: Path, schema: JsonSchema): Condition[] {
  const conditions: Condition[] = [];
  const visited = new Set<unknown>();
  const visit = (given: unknown, at: Path): void => {
    for (const node of schema.partsOf(given)) {
      if (at.length > path.length && !node.properties)
        conditions.push({ path: at, testsValue: true, values: valuesOf(node) ?? [] });
      if (visited.has(node)) continue;
      visited.add(node);
      for (const key of listOf(node.required))
        conditions.push({ path: [...at, String(key)], testsValue: false, values: [] });
      for (const [key, child] of Object.entries(fieldsOf(node.properties)))
        visit(child, [...at, key]);
      for (const inner of [...listOf(node.anyOf), ...listOf(node.oneOf), node.not])
        visit(inner, at);
    }
  };
  visit(test, path);
  return conditions;
}
