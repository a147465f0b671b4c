import { fieldsOf, isMapping, listOf, textOf, type Fields } from "../model/loose.js";
import type { StandardSchema } from "../model/schema.js";
import type { Shape } from "./outline.js";

const BLANK = /^(?:zod)?(?:any|unknown|never)$/i;

/** What a lazy schema stands for. */
function called(value: unknown): unknown {
  if (typeof value !== "function" || "~standard" in value) return value;
  try {
    return (value as () => unknown)();
  } catch {
    // Valibot's may choose by the input, so nothing is known of it beforehand.
    return undefined;
  }
}

/** A node of Zod 3, Zod 4 or Zod Mini. */
export function readZodShape(node: unknown): Shape {
  const { _zod, _def, description } = fieldsOf(node);
  const def = fieldsOf(fieldsOf(_zod).def ?? _def);
  const isArray = def.typeName === "ZodArray";
  const isLiteral = def.typeName === "ZodLiteral";
  const listed = def.entries ?? def.values;
  // In Zod 3, `type` is an array's element or what a brand wraps.
  const inner = typeof def.type === "object" && !isArray ? def.type : undefined;
  return {
    properties: fieldsOf(called(def.shape)),
    mentioned:
      def.keyType === undefined ? [] : (readZodShape(def.keyType).values ?? []).map(String),
    others: (key) => [
      listOf(def.items)[Number(key)] ??
        def.element ??
        def.valueType ??
        def.rest ??
        def.catchall ??
        (isArray ? def.type : undefined),
    ],
    parts: [
      def.innerType,
      def.schema,
      def.in,
      def.out,
      def.left,
      def.right,
      called(def.getter),
      inner,
    ],
    branches: listOf(def.options),
    values: isLiteral ? [def.value] : valuesOf(listed),
    description: textOf(description),
    isBlank: BLANK.test(textOf(def.typeName ?? def.type) ?? ""),
    transform: zodTransform(def),
  };
}

/** What a node does to a value before it goes on to check it. */
function zodTransform(def: Fields): Shape["transform"] {
  const effect = fieldsOf(def.effect);
  if (effect.type === "preprocess") {
    const context = { addIssue: () => undefined, path: [] };
    return (value) => (effect.transform as (...given: unknown[]) => unknown)(value, context);
  }
  const checksNothing = fieldsOf(fieldsOf(fieldsOf(def.out)._zod).def).type === "transform";
  if (def.in === undefined || checksNothing) return undefined;
  return (value) => {
    const result: unknown = (def.in as StandardSchema)["~standard"].validate(value);
    if (result instanceof Promise) return result;
    return fieldsOf(result).issues ? value : fieldsOf(result).value;
  };
}

function valuesOf(listed: unknown): readonly unknown[] | undefined {
  if (isMapping(listed)) return Object.values(listed);
  return Array.isArray(listed) ? listOf(listed) : undefined;
}

export function readValibotShape(node: unknown): Shape {
  const schema = fieldsOf(node);
  const { type, options } = schema;
  const isUnion = type === "union" || type === "variant";
  const pipe = listOf(schema.pipe).map(fieldsOf);
  return {
    properties: fieldsOf(schema.entries),
    mentioned: type === "record" ? (valibotValues(fieldsOf(schema.key)) ?? []).map(String) : [],
    others: (key) => [
      listOf(schema.items)[Number(key)] ?? schema.item ?? schema.value ?? schema.rest,
    ],
    parts: [
      schema.wrapped,
      type === "lazy" ? called(schema.getter) : undefined,
      ...(type === "intersect" ? listOf(options) : []),
      ...pipe.filter(({ kind }) => kind === "schema"),
    ],
    branches: isUnion ? listOf(options) : [],
    values: valibotValues(schema),
    description: textOf(pipe.find((action) => action.type === "description")?.description),
    isBlank: BLANK.test(textOf(type) ?? "") && pipe.length === 0,
    transform: valibotTransform(pipe),
  };
}

function valibotTransform(pipe: readonly Fields[]): Shape["transform"] {
  const kinds = pipe.map(({ kind }) => kind);
  const lastCheck = Math.max(kinds.lastIndexOf("schema"), kinds.lastIndexOf("validation"), 0);
  const steps = pipe.slice(0, lastCheck).filter(({ kind }) => kind === "transformation");
  if (steps.length === 0) return undefined;
  const run = (value: unknown, step: Fields): unknown => {
    const result = (step["~run"] as (...given: object[]) => unknown)({ typed: true, value }, {});
    return result instanceof Promise ? result : fieldsOf(result).value;
  };
  return (value) => steps.reduce(run, value);
}

function valibotValues({ type, literal, options }: Fields): readonly unknown[] | undefined {
  if (type === "literal") return [literal];
  return type === "picklist" || type === "enum" ? listOf(options) : undefined;
}
