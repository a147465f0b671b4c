import { isMapping } from "../parse.js";

export type Keywords = Record<string, unknown>;
export type Path = readonly (string | number)[];

/** What these hold is data, whatever it looks like. */
const DATA = new Set(["const", "default", "enum", "examples"]);
/** The keys of these are names, and not keywords. */
const BY_NAME = new Set([
  "$defs",
  "definitions",
  "dependencies",
  "dependentSchemas",
  "patternProperties",
  "properties",
]);

/**
 * Visits a schema and then all inside it, handing down what `visit` returns. A reference can lead
 * under any keyword, so unknown ones are entered too.
 */
export function visitSubschemas<State>(
  value: unknown,
  state: State,
  visit: (schema: Keywords, path: Path, state: State) => State,
  path: Path = [],
): void {
  if (Array.isArray(value)) {
    for (const [at, item] of value.entries()) visitSubschemas(item, state, visit, [...path, at]);
  }
  if (!isMapping(value)) return;
  const inner = visit(value, path, state);
  for (const [keyword, held] of Object.entries(value)) {
    if (BY_NAME.has(keyword) && isMapping(held)) {
      for (const [name, schema] of Object.entries(held)) {
        visitSubschemas(schema, inner, visit, [...path, keyword, name]);
      }
    } else if (!DATA.has(keyword)) {
      visitSubschemas(held, inner, visit, [...path, keyword]);
    }
  }
}

/** Visits every mapping, since a pointer can make a schema of any, even one among the `examples`. */
export function visitMappings<State>(
  value: unknown,
  state: State,
  visit: (mapping: Keywords, path: Path, state: State) => State,
  path: Path = [],
): void {
  if (typeof value !== "object" || value === null) return;
  const inner = isMapping(value) ? visit(value, path, state) : state;
  for (const [key, held] of Object.entries(value))
    visitMappings(held, inner, visit, [...path, key]);
}
