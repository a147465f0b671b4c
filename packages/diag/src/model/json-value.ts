import type { JsonValue } from "./diagnostic.js";

const MAX_DEPTH = 100;
// Objects that share their parts can unfold into a tree of exponential size.
const MAX_VALUES = 1_000_000;
const TRUNCATED = "[Truncated]";
const UNREADABLE = "[Unreadable]";

interface Copying {
  readonly ancestors: Set<object>;
  budget: number;
}

/**
 * A JSON-safe copy of any value. It never throws: a cycle becomes `"[Circular]"`, a getter that
 * throws `"[Unreadable]"`, and what lies past 100 levels or a million values `"[Truncated]"`.
 */
export function toJsonValue(value: unknown): JsonValue {
  return copyValue(value, { ancestors: new Set(), budget: MAX_VALUES });
}

function copyValue(value: unknown, walk: Copying): JsonValue {
  walk.budget--;
  switch (typeof value) {
    case "string":
    case "boolean":
      return value;
    case "number":
      // Adding 0 turns -0, which JSON cannot write, into 0.
      return Number.isFinite(value) ? value + 0 : String(value);
    case "bigint":
    case "symbol":
      return String(value);
    case "function":
      return "[Function]";
  }
  if (typeof value !== "object" || value === null) return null;
  if (walk.ancestors.has(value)) return "[Circular]";
  if (walk.ancestors.size >= MAX_DEPTH) return TRUNCATED;
  walk.ancestors.add(value);
  try {
    return copyObject(value, walk);
  } catch {
    return UNREADABLE;
  } finally {
    walk.ancestors.delete(value);
  }
}

function copyObject(value: object, walk: Copying): JsonValue {
  if (Array.isArray(value)) return copyItems(value, walk);
  if ("toJSON" in value && typeof value.toJSON === "function") {
    const replacement: unknown = Reflect.apply(value.toJSON, value, []);
    if (replacement !== value) return copyValue(replacement, walk);
  }
  if (value instanceof Map || value instanceof Set) return copyItems(value, walk);
  if (value instanceof RegExp) return String(value);

  const ownKeys = Object.keys(value);
  const keys = value instanceof Error ? new Set(["name", "message", ...ownKeys, "cause"]) : ownKeys;
  const entries: [string, JsonValue][] = [];
  for (const key of keys) {
    if (walk.budget <= 0) {
      entries.push([key, TRUNCATED]);
      break;
    }
    let member: unknown = UNREADABLE;
    try {
      member = Reflect.get(value, key);
    } catch {
      // One bad getter should not cost its siblings.
    }
    if (member === undefined) walk.budget--;
    else entries.push([key, copyValue(member, walk)]);
  }
  // Unlike assignment, this makes `__proto__` an ordinary key.
  return Object.fromEntries(entries);
}

function copyItems(items: Iterable<unknown>, walk: Copying): JsonValue {
  const result: JsonValue[] = [];
  for (const item of items) {
    if (walk.budget <= 0) {
      result.push(TRUNCATED);
      break;
    }
    result.push(copyValue(item, walk));
  }
  return result;
}
