// Ajv says only that a `not` matched, or that several branches of a `oneOf` did. The schema says why.
import { fieldsOf, isMapping, listOf, textOf, type Fields } from "../model/loose.js";
import type { BrokenRule, Mistake, Path } from "../model/problem.js";
import { listed, quote } from "../model/words.js";
import { valuesOf, type JsonSchema } from "../shapes/json-schema.js";

/** A value that a keyword refused. */
export interface Refused {
  readonly schema: JsonSchema;
  readonly path: Path;
  readonly value: unknown;
}

const rule = (path: Path, text: string): BrokenRule => ({ kind: "rule", path, text });
const ruledOut = (path: Path, text: string): BrokenRule => ({
  ...rule(path, text),
  forbids: "value",
});

function requiredBy(parts: readonly Fields[]): string[] {
  return [...new Set(parts.flatMap((part) => listOf(part.required).map(String)))];
}

/** What a value does that matches the schema under a `not`. `beside` is the key that brought it in. */
export function explainNot(forbidden: unknown, refused: Refused, beside?: string): Mistake {
  const { schema, path, value } = refused;
  const parts = schema.partsOf(forbidden);
  if (parts.every((part) => schema.shapeOf(part).isBlank))
    return { ...rule(path, "must not be set"), forbids: "key" };
  const aboutKeys = isMapping(value) ? forbiddenKeys(parts, refused, beside) : undefined;
  return (
    aboutKeys ??
    forbiddenValue(parts, refused) ??
    ruledOut(path, "must not match what the schema's `not` describes")
  );
}

/** A node's parts, and then those of each of its branches. */
function alternativesOf(parts: Fields[], schema: JsonSchema): Fields[][] {
  const branches = parts.flatMap((part) => [...listOf(part.anyOf), ...listOf(part.oneOf)]);
  return [parts, ...branches.map((branch) => schema.partsOf(branch))];
}

function forbiddenKeys(parts: Fields[], refused: Refused, beside?: string): Mistake | undefined {
  const { schema, path } = refused;
  const object = fieldsOf(refused.value);
  const has = (key: string): boolean => Object.hasOwn(object, key);
  for (const alternative of alternativesOf(parts, schema)) {
    const required = requiredBy(alternative);
    if (!required.every(has)) continue;
    const tested = alternative
      .flatMap((part) => Object.entries(fieldsOf(part.properties)))
      .filter(([key, child]) => has(key) && !schema.shapeOf(child).isBlank);
    const keys = [
      ...new Set([...(beside ? [beside] : []), ...required, ...tested.map(([key]) => key)]),
    ];
    const [test] = tested;
    if (test) {
      const [key, child] = test;
      const inner = { schema, path: [...path, key], value: object[key] };
      const found = forbiddenValue(schema.partsOf(child), inner);
      const others = keys.filter((other) => other !== key).map(quote);
      const context = others.length > 0 ? ` together with ${listed(others, "and")}` : "";
      if (found) return { ...found, text: found.text + context };
      if (alternative === parts) return ruledOut(inner.path, `must not have this value${context}`);
    } else if (required.length > 0) {
      if (keys.length > 1) return { kind: "conflict", path, keys };
      return { ...rule([...path, ...keys], "must not be set"), forbids: "key", isAboutKey: true };
    }
  }
  return undefined;
}

function forbiddenValue(parts: Fields[], { schema, path, value }: Refused): BrokenRule | undefined {
  const all = alternativesOf(parts, schema).flat();
  const values = all.map(valuesOf).find((each) => each?.includes(value));
  if (values) return ruledOut(path, `must not be ${listed(values.map(quote), "or")}`);
  const patterns =
    typeof value === "string" ? all.flatMap((part) => textOf(part.pattern) ?? []) : [];
  if (patterns.length > 0)
    return ruledOut(path, `must not match the pattern ${listed(patterns.map(quote), "or")}`);
  const isOnlyType = parts.length === 1 && Object.keys(parts[0] ?? {}).join() === "type";
  if (!isOnlyType) return undefined;
  const types = [parts[0]?.type].flat().map(quote);
  return ruledOut(path, `must not be of the type ${listed(types, "or")}`);
}

/** Why a value fits several branches of a `oneOf`. */
export function explainOverlap(
  passing: readonly unknown[],
  { schema, path, value }: Refused,
): Mistake {
  const object = isMapping(value) ? value : {};
  const partsOfEach = passing.map((branch) => schema.partsOf(branch));
  const required = partsOfEach.map(requiredBy);
  const onlyIn = (lists: string[][]): string[][] =>
    lists.map((keys) => keys.filter((key) => !lists.every((others) => others.includes(key))));
  const telling = onlyIn(required).flatMap((keys) =>
    keys.filter((key) => Object.hasOwn(object, key)).slice(0, 1),
  );
  if (new Set(telling).size > 1) return { kind: "conflict", path, keys: [...new Set(telling)] };

  const declared = partsOfEach.map((parts) =>
    parts.flatMap((part) => Object.keys(fieldsOf(part.properties))),
  );
  const discriminators = partsOfEach.flatMap((parts) =>
    parts
      .flatMap((part) => Object.entries(fieldsOf(part.properties)))
      .filter(
        ([key, child]) => !Object.hasOwn(object, key) && valuesOf(fieldsOf(child))?.length === 1,
      )
      .map(([key]) => key),
  );
  if (isMapping(value) && discriminators.length > 0)
    return { kind: "missing", path, keys: [...new Set(discriminators)] };
  const differences = isMapping(value) ? onlyIn(declared).flat().map(quote) : [];
  const hint = differences.length > 0 ? `; they differ in ${listed(differences, "and")}` : "";
  return rule(path, `must fit only one of the allowed forms, but fits several${hint}`);
}

/** What a list must hold, by the schema of its `contains`. */
export function describeWanted(wanted: unknown, schema: JsonSchema): string {
  const parts = schema.partsOf(wanted);
  const either = (values: readonly unknown[]): string => listed(values.map(quote), "or");
  const values = parts.map(valuesOf).find(Boolean);
  if (values) return ` that is ${either(values)}`;
  for (const [key, child] of parts.flatMap((part) => Object.entries(fieldsOf(part.properties)))) {
    const listedValues = valuesOf(fieldsOf(child));
    if (listedValues) return ` whose ${quote(key)} is ${either(listedValues)}`;
  }
  const required = requiredBy(parts).map(quote);
  if (required.length > 0) return ` with the key ${listed(required, "and")}`;
  const pattern = parts.map((part) => textOf(part.pattern)).find(Boolean);
  return pattern
    ? ` that matches the pattern ${quote(pattern)}`
    : " that fits the schema's `contains`";
}
