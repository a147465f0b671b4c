import { toPrintable } from "@x/source";
import { ReportError } from "../report-error.js";
import { MAX_CAUSES } from "../storable.js";
import { definition, follow, isRecord, type Schema } from "./schema.js";

/** Deeper `data` would overflow the stack of whatever copies or prints it next. */
const MAX_DATA_DEPTH = 256;

interface Walk {
  readonly path: (string | number)[];
  readonly line: number | undefined;
  causes: number;
}

/**
 * A value with only the fields that the schema knows. An optional field that is `null` counts as
 * absent, since that is how many languages write one. Only the parts that change are copied, so a
 * large report is not held twice.
 *
 * @throws ReportError at the first field that does not fit.
 */
export function validate(value: unknown, schema: Schema, line?: number): unknown {
  return check(value, schema, { path: [], line, causes: 0 });
}

function check(value: unknown, reference: Schema, walk: Walk): unknown {
  const schema = follow(reference);
  switch (schema.type) {
    case "object":
      return isRecord(value) ? checkObject(value, schema, walk) : refuse("an object", value, walk);
    case "array": {
      if (!Array.isArray(value)) refuse("an array", value, walk);
      const items = value.map((item, index) => checkAt(index, item, schema.items ?? {}, walk));
      return items.every((item, index) => item === value[index]) ? value : items;
    }
    case "string":
      if (typeof value === "string" && (schema.enum?.includes(value) ?? true)) return value;
      return refuse(schema.enum?.map(describe).join(" or ") ?? "a string", value, walk);
    case "integer": {
      const { minimum = 0 } = schema;
      if (Number.isSafeInteger(value) && Number(value) >= minimum) return value;
      return refuse(`a whole number from ${minimum}`, value, walk);
    }
    case "boolean":
      return typeof value === "boolean" ? value : refuse("true or false", value, walk);
    default:
      if (isDeeperThan(MAX_DATA_DEPTH, value)) fail(`nested over ${MAX_DATA_DEPTH} deep`, walk);
      return value;
  }
}

function checkAt(key: string | number, value: unknown, schema: Schema, walk: Walk): unknown {
  walk.path.push(key);
  const checked = check(value, schema, walk);
  walk.path.pop();
  return checked;
}

function checkObject(value: Readonly<Record<string, unknown>>, schema: Schema, walk: Walk): object {
  const { properties = {}, required, anyOf } = schema;
  const step = schema === definition("diagnostic") ? 1 : 0;
  if ((walk.causes += step) > MAX_CAUSES) {
    walk.path.splice(walk.path.indexOf("cause") + 1);
    fail(`a chain of more than ${MAX_CAUSES} diagnostics`, walk);
  }
  const copy: Record<string, unknown> = {};
  for (const key in properties) {
    const field = value[key];
    const isAbsent = field === undefined || (field === null && key !== "data");
    if (isAbsent && !required?.includes(key)) continue;
    copy[key] = checkAt(key, field, properties[key] ?? {}, walk);
  }
  if (anyOf?.every((choice) => choice.required.some((key) => !(key in copy)))) {
    fail(`expected ${anyOf.map((choice) => `a ${choice.required.join()}`).join(" or ")}`, walk);
  }
  walk.causes -= step;
  return Object.keys(value).every((key) => copy[key] === value[key]) ? value : copy;
}

function isDeeperThan(depth: number, value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  return depth === 0 || Object.values(value).some((item) => isDeeperThan(depth - 1, item));
}

/** A value in a few words that are safe to print. */
export function describe(value: unknown): string {
  if (typeof value === "string") {
    return toPrintable(JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}...` : value));
  }
  if (typeof value === "number" || typeof value === "boolean" || value === null) {
    return String(value);
  }
  if (value === undefined) return "nothing";
  return Array.isArray(value) ? "an array" : "an object";
}

function refuse(expected: string, value: unknown, walk: Walk): never {
  return fail(`expected ${expected}, found ${describe(value)}`, walk);
}

function fail(reason: string, { path, line }: Walk): never {
  const steps = path.map((key) => (typeof key === "number" ? `[${key}]` : `.${key}`));
  throw new ReportError(reason, { path: steps.join("").replace(/^\./, "") || undefined, line });
}
