const TYPE_NAMES = new Map([
  ["array", "a list"],
  ["boolean", "`true` or `false`"],
  ["int", "a whole number"],
  ["object", "a mapping"],
  ["record", "a mapping"],
]);

/** What to call the value at a path: "`port`", "item 2 of `routes`" or "the file". */
export function describePath(path: readonly PropertyKey[]): string {
  const last = path.at(-1);
  if (last === undefined) return "the file";
  if (typeof last !== "number") return `\`${String(last)}\``;
  return `item ${last + 1} of ${describePath(path.slice(0, -1))}`;
}

/** One of Zod's types, in the words of someone who edits the file. */
export function describeType(type: string): string {
  return TYPE_NAMES.get(type) ?? `a ${type}`;
}

/** The kind of a value that was found. A number is given itself, as 1.5 may be the wrong kind. */
export function describeValue(value: unknown): string {
  if (value === undefined || value === null) return "nothing";
  if (typeof value === "number" || typeof value === "boolean") return `\`${value}\``;
  return describeType(Array.isArray(value) ? "array" : typeof value);
}

/** Advice where only the quotes are wrong. */
export function helpWithQuotes(expected: string, value: unknown): string | undefined {
  if (typeof value === "number" || typeof value === "boolean") {
    return expected === "string" ? "put it in quotes" : undefined;
  }
  const literal = expected === "boolean" ? /^(?:true|false)$/ : /^-?\d+(?:\.\d+)?$/;
  const isWanted = expected === "boolean" || expected === "number";
  return isWanted && typeof value === "string" && literal.test(value)
    ? "remove the quotes"
    : undefined;
}

/** Names in backticks, with commas between. */
export function list(names: readonly string[]): string {
  return names.map((name) => `\`${name}\``).join(", ");
}
