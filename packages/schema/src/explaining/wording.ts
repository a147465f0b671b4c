import type { DataLanguage } from "@x/source/internal";
import { isMapping } from "../model/loose.js";
import type { Mismatch, Mistake, Path } from "../model/problem.js";

const MOST_LISTED = 12;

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
  return (
    COLLECTIONS[language][type] ?? SCALARS[type] ?? `${/^[aeiou]/i.test(type) ? "an" : "a"} ${type}`
  );
}

export function quote(value: unknown): string {
  if (typeof value === "object" || value === "") return `\`${JSON.stringify(value)}\``;
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- objects have returned above
  return `\`${String(value)}\``;
}

/** `a`, `a or b`, `a, b or c`, and a count in place of a long tail. */
export function listed(words: readonly string[], conjunction: "or" | "and"): string {
  const distinct = [...new Set(words)];
  const shown =
    distinct.length > MOST_LISTED
      ? [...distinct.slice(0, MOST_LISTED - 1), `${distinct.length - MOST_LISTED + 1} more`]
      : distinct;
  const last = shown.at(-1) ?? "";
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} ${conjunction} ${last}` : last;
}

export function describeFound(value: unknown, written: string, language: DataLanguage): string {
  if (written === "") return "nothing";
  if (value === null || typeof value === "boolean") return quote(value);
  if (Array.isArray(value)) return nameOfType("array", language);
  if (isMapping(value)) return nameOfType("object", language);
  if (typeof value === "object") return value instanceof Date ? "a date" : "binary data";
  if (typeof value === "number" && !Number.isInteger(value)) return "a number with a fraction";
  return nameOfType(typeof value === "bigint" ? "number" : typeof value, language);
}

export function describeExpected({ types, values }: Mismatch, language: DataLanguage): string {
  const needed = types.filter(
    (type) => type !== "undefined" && !(type === "integer" && types.includes("number")),
  );
  const words = [
    ...values.filter((value) => value !== undefined).map(quote),
    ...needed.map((type) => nameOfType(type, language)),
  ];
  return words.length > 0 ? listed(words, "or") : "one of the allowed values";
}

/** What a sentence calls the value at a path. `isList` tells whether a path leads to a list. */
export function nameOfPath(path: Path, isList: (path: Path) => boolean): string {
  const key = path.at(-1);
  if (key === undefined) return "the file";
  const parent = path.slice(0, -1);
  return isList(parent) ? `item ${Number(key) + 1} of ${nameOfPath(parent, isList)}` : `\`${key}\``;
}

export function describeMistake(mistake: Mistake, subject: string, language: DataLanguage): string {
  if (mistake.custom !== undefined) return mistake.custom;
  switch (mistake.kind) {
    case "mismatch":
      return `${subject} must be ${describeExpected(mistake, language)}`;
    case "missing":
      return `${subject} needs the key ${listed(mistake.keys.map(quote), "or")}`;
    case "unknown":
      return `unknown key ${subject}`;
    case "rule":
      return mistake.text.startsWith("must ") ? `${subject} ${mistake.text}` : mistake.text;
  }
}
