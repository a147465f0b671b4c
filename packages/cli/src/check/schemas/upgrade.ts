// One Ajv knows one draft, and a schema may refer to one of an older draft.
import type { Draft } from "./drafts.js";
import { visitSubschemas, type Keywords } from "./subschemas.js";

function rename(schema: Keywords, from: string, to: string): void {
  if (from in schema) schema[to] = schema[from];
  Reflect.deleteProperty(schema, from);
}

function leaveDraft4(schema: Keywords): void {
  if (typeof schema.id === "string") rename(schema, "id", "$id");
  const bounds = { minimum: "exclusiveMinimum", maximum: "exclusiveMaximum" };
  for (const [bound, exclusive] of Object.entries(bounds)) {
    const isExclusive = schema[exclusive] === true;
    Reflect.deleteProperty(schema, exclusive);
    if (isExclusive) rename(schema, bound, exclusive);
  }
}

function enterDraft2020(schema: Keywords): void {
  if (!Array.isArray(schema.items)) return;
  rename(schema, "items", "prefixItems");
  rename(schema, "additionalItems", "items");
}

/** Ajv gives these a meaning that no draft does: a promise for a verdict, and a refusal. */
function dropExtensions(schema: Keywords): void {
  delete schema.$async;
  if (schema.type === undefined) delete schema.nullable;
}

/** A copy of a schema that means the same to the Ajv of a later draft, or of its own. */
export function upgrade(schema: unknown, from: Draft, to: Draft): unknown {
  const copy = structuredClone(schema);
  const seen = new Set<Keywords>();
  visitSubschemas(copy, undefined, (inner) => {
    // An alias of YAML gives one object twice.
    if (seen.has(inner)) return;
    seen.add(inner);
    dropExtensions(inner);
    if (from === 4 && to > 4) leaveDraft4(inner);
    if (from < 2020 && to === 2020) enterDraft2020(inner);
  });
  return copy;
}
