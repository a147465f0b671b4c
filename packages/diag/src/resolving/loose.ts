import { toJsonValue } from "../model/json-value.js";
import { itemsOf, lengthOf, read } from "../model/read.js";

// A sparse array can claim four billion items.
const MAX_ITEMS = 10_000_000;

/** Whether a value says nothing. `false` is what `condition && value` leaves in a list. */
export function isAbsent(value: unknown): value is undefined | null | false {
  return value === undefined || value === null || value === false;
}

/** Whether a value can have fields of its own. */
export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** The items of what should be a list. A single value is a list of one. */
export function listOf(value: unknown): unknown[] {
  if (isAbsent(value)) return [];
  if (lengthOf(value) !== undefined) return itemsOf(value, MAX_ITEMS);
  const isIterable = isObject(value) && typeof read(value, Symbol.iterator) === "function";
  return isIterable ? [...(value as Iterable<unknown>)] : [value];
}

/** What should be a string, as one: an error gives its message, and other data its JSON. */
export function textOf(value: unknown): string | undefined {
  if (typeof value === "string") return value;
  if (value === undefined || value === null) return undefined;
  const message = read(value, "message");
  if (typeof message === "string") return message;
  const json = toJsonValue(value);
  return typeof json === "string" ? json : JSON.stringify(json);
}
