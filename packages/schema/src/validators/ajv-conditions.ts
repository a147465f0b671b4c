import { fieldsOf, listOf } from "../model/loose.js";
import type { Condition, Path } from "../model/problem.js";
import { valuesOf, type JsonSchema } from "../shapes/json-schema.js";

/** The values inside the one at `path` that the schema of an `if` looks at. `held` is its outcome. */
export function conditionsOf(
  test: unknown,
  path: Path,
  schema: JsonSchema,
  held: boolean,
): Condition[] {
  const conditions: Condition[] = [];
  const visited = new Set<unknown>();
  const visit = (given: unknown, at: Path, holdsIfAbsent: boolean): void => {
    const parts = schema.partsOf(given);
    const required = parts.flatMap((node) => listOf(node.required).map(String));
    for (const key of required)
      conditions.push({ path: [...at, key], testsValue: false, values: [] });
    for (const node of parts) {
      if (at.length > path.length && !node.properties)
        conditions.push({
          path: at,
          testsValue: true,
          values: valuesOf(node) ?? [],
          holdsIfAbsent,
        });
      if (visited.has(node)) continue;
      visited.add(node);
      for (const [key, child] of Object.entries(fieldsOf(node.properties)))
        visit(child, [...at, key], holdsIfAbsent && !required.includes(key));
      for (const inner of [...listOf(node.anyOf), ...listOf(node.oneOf), node.not])
        visit(inner, at, false);
    }
  };
  visit(test, path, held);
  return conditions;
}
