import { toJsonValue, type Diagnostic, type JsonValue } from "@x/diag";
import { definition, follow, isRecord, MAX_CAUSES, type Schema } from "./native/schema.js";
import { validate } from "./native/validate.js";

/** One diagnostic, or any number of them: an array, a `Collector`, a generator. */
export type Diagnostics = Diagnostic | Iterable<Diagnostic>;

/**
 * Copies of the diagnostics that fit the schema, with their keys in its order. Every writer starts
 * here, so none has to think about `NaN`, cycles or getters that throw.
 */
export function* normalize(diagnostics: Diagnostics): Generator<Diagnostic> {
  for (const diagnostic of Symbol.iterator in diagnostics ? diagnostics : [diagnostics]) {
    const copy = coerce(diagnostic, definition("diagnostic"), []);
    if (copy) yield copy as Diagnostic;
  }
}

/** The nearest value that fits a schema, or `undefined`. `chain` holds the diagnostics above it. */
function coerce(value: unknown, schema: Schema, chain: readonly unknown[]): unknown {
  if (schema === definition("data")) return sortKeys(toJsonValue(value));
  // A place that is nearly right is no place to edit, so this throws rather than clamps.
  if (schema === definition("edits")) validate(value, schema);
  switch (schema.type) {
    case "object":
      if (schema === definition("diagnostic")) return coerceDiagnostic(value, schema, chain);
      return isRecord(value) ? coerceObject(value, schema, chain) : undefined;
    case "array":
      if (!Array.isArray(value)) return undefined;
      return value
        .map((item) => coerce(item, follow(schema.items ?? {}), chain))
        .filter((item) => item !== undefined);
    case "string":
      if (typeof value !== "string" && typeof value !== "number") return undefined;
      return (schema.enum?.includes(String(value)) ?? true) ? String(value) : undefined;
    case "integer":
      if (typeof value !== "number") return undefined;
      return Math.min(Math.max(Math.floor(value) || 0, schema.minimum ?? 0), MAX_INTEGER);
    default:
      return typeof value === "boolean" ? value : undefined;
  }
}

const MAX_INTEGER = 2 ** 31 - 1; // The most that LSP and reviewdog can hold.

function coerceDiagnostic(value: unknown, schema: Schema, chain: readonly unknown[]): unknown {
  if (value === null || value === undefined) return undefined;
  if (chain.includes(value)) return { severity: "info", message: "the causes form a cycle" };
  const fields = isRecord(value) ? value : { message: value };
  if (chain.length === MAX_CAUSES - 1 && fields.cause) {
    return { severity: "info", message: "further causes are left out" };
  }
  return coerceObject(fields, schema, [...chain, value]);
}

function coerceObject(
  value: Readonly<Record<string, unknown>>,
  schema: Schema,
  chain: readonly unknown[],
): object | undefined {
  const { properties = {}, required } = schema;
  const copy: Record<string, unknown> = {};
  for (const key in properties) {
    let field: unknown;
    try {
      field = value[key];
      if (field !== undefined) field = coerce(field, follow(properties[key] ?? {}), chain);
    } catch {
      // A getter that throws, or a bad edit, costs only its own field.
      field = undefined;
    }
    if (field === undefined && required?.includes(key)) {
      field = STAND_INS[key];
      if (field === undefined) return undefined;
      if (key === "edits") copy.applicability = "display";
    }
    if (field !== undefined) copy[key] = field;
  }
  return copy;
}

/** For required fields that are missing or bad, where the rest is still worth reporting. */
const STAND_INS: Readonly<Record<string, unknown>> = {
  severity: "error",
  message: "",
  kind: "note",
  applicability: "display",
  edits: [],
};

function sortKeys(value: JsonValue | undefined): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(sortKeys);
  const entries = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(entries.map(([key, item]) => [key, sortKeys(item)]));
}
