// Schemas and their issues come from other libraries, in several versions, so every field is checked.

export type Fields = Readonly<Record<string, unknown>>;

/** A value's fields, or none if it has none. */
export function fieldsOf(value: unknown): Fields {
  return (typeof value === "object" || typeof value === "function") && value !== null
    ? (value as Fields)
    : {};
}

export function listOf(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? Array.from(value) : [];
}

export function textOf(value: unknown): string | undefined {
  return typeof value === "string" ? value : undefined;
}

/** Whether a value is an object of a data file, and not a list or a date. */
export function isMapping(value: unknown): value is Fields {
  return Object.prototype.toString.call(value) === "[object Object]";
}

/** A value's own member, so that `constructor` is a key like any other. */
export function memberOf(value: unknown, key: string): unknown {
  return Object.hasOwn(fieldsOf(value), key) ? fieldsOf(value)[key] : undefined;
}

export function valueAt(root: unknown, path: readonly string[]): unknown {
  return path.reduce(memberOf, root);
}

/** A Standard Schema's path, or one in text as a JSON Pointer or as `.a['b c'][0]`. */
export function toPath(path: unknown): string[] {
  if (typeof path !== "string")
    return listOf(path).map((step) => String(typeof step === "object" ? fieldsOf(step).key : step));
  if (path.startsWith("/"))
    return path
      .split("/")
      .slice(1)
      .map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
  const steps = path.matchAll(/\[(["'])((?:(?!\1)[^\\]|\\.)*)\1\]|[^.[\]]+/g);
  return Array.from(steps, ([whole, , quoted]) => quoted?.replace(/\\(.)/g, "$1") ?? whole);
}
