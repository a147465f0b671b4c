import type { DataLanguage } from "@x/source/internal";
import { isMapping } from "../model/loose.js";
import type { Mismatch } from "../model/problem.js";
import { listed, quote } from "../model/words.js";

const COLLECTIONS: Readonly<Record<DataLanguage, Partial<Record<string, string>>>> = {
  json: { object: "an object", array: "an array" },
  yaml: { object: "a mapping", array: "a list" },
  toml: { object: "a table", array: "an array" },
};
const SCALARS: Partial<Record<string, string>> = {
  integer: "a whole number",
  boolean: "`true` or `false`",
  null: "`null`",
};

/** A type, as the file's own language calls it. */
function nameOfType(type: string, language: DataLanguage): string {
  const article = /^[aeiou]/i.test(type) ? "an" : "a";
  return COLLECTIONS[language][type] ?? SCALARS[type] ?? `${article} ${type}`;
}

/** What kind of value this is. It does not give the value away. */
export function describeFound(value: unknown, language: DataLanguage): string {
  if (value === undefined) return "nothing";
  if (value === null || typeof value === "boolean") return quote(value);
  if (Array.isArray(value)) return nameOfType("array", language);
  if (isMapping(value)) return nameOfType("object", language);
  if (value instanceof Date) return "a date";
  if (typeof value === "object")
    return value instanceof Uint8Array ? "binary data" : "an object of another kind";
  if (typeof value === "bigint")
    return Number.isSafeInteger(Number(value))
      ? "a bigint"
      : "an integer too large to be held exactly";
  if (typeof value !== "number" || Number.isInteger(value))
    return nameOfType(typeof value, language);
  if (Number.isNaN(value)) return "NaN";
  return Number.isFinite(value) ? "a number with a fraction" : "infinity";
}

/** What a mismatch asks for. Where the value is a number of sorts, it says what kind of number. */
export function describeExpected(
  { types, values }: Mismatch,
  value: unknown,
  language: DataLanguage,
): string {
  const needed = types.filter(
    (type) => type !== "undefined" && !(type === "integer" && types.includes("number")),
  );
  const nameOf = (type: string): string => {
    const name = nameOfType(type, language);
    if (type !== "number" && type !== "integer") return name;
    if (typeof value === "number" && !Number.isFinite(value))
      return name.replace(/^a /, "a finite ");
    const isHuge =
      (typeof value === "bigint" || Number.isInteger(value)) &&
      !Number.isSafeInteger(Number(value));
    return isHuge ? `${name} within ±${Number.MAX_SAFE_INTEGER}` : name;
  };
  const words = [...values.filter((each) => each !== undefined).map(quote), ...needed.map(nameOf)];
  return words.length > 0 ? listed(words, "or") : "one of the allowed values";
}

/** Whether a value is what a mismatch asks for, so that the validator must have seen another. */
export function isAsAsked({ types, values }: Mismatch, value: unknown): boolean {
  if (values.includes(value)) return true;
  if (Array.isArray(value)) return types.includes("array");
  if (typeof value === "number")
    return types.includes("number")
      ? Number.isFinite(value)
      : types.includes("integer") && Number.isSafeInteger(value);
  return isMapping(value)
    ? types.includes("object")
    : typeof value !== "object" && types.includes(typeof value);
}
