import document from "../../schema/diagnostics.schema.json" with { type: "json" };

/**
 * The part of JSON Schema that the shipped schema uses. Reading walks that one file, so it
 * cannot drift from it.
 */
export interface Schema {
  readonly $ref?: string;
  readonly type?: string;
  readonly description?: string;
  readonly enum?: readonly string[];
  readonly minimum?: number;
  readonly items?: Schema;
  readonly required?: readonly string[];
  readonly anyOf?: readonly { readonly required: readonly string[] }[];
  readonly properties?: Readonly<Record<string, Schema>>;
}

/** The value of `schema` in a report. */
export const VERSION = "x.diagnostics/v1";

/** The name of a definition in the schema. */
export type Definition = keyof typeof document.definitions;

/** The schema of a whole report. */
export function reportSchema(): Schema {
  return document;
}

/** The schema of one kind of value. */
export function definition(name: Definition): Schema {
  return document.definitions[name];
}

const targets = /* @__PURE__ */ new Map<Schema, Schema>();

/** The schema that a reference names, or the schema itself. */
export function follow(schema: Schema): Schema {
  if (schema.$ref === undefined) return schema;
  let target = targets.get(schema);
  if (!target) {
    target = definition(schema.$ref.slice("#/definitions/".length) as Definition);
    targets.set(schema, target);
  }
  return target;
}

/** Whether a value is what JSON calls an object. */
export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
