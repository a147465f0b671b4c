/** It is registered, so that a date from another installed copy keeps its text. */
const WRITTEN = /* @__PURE__ */ Symbol.for("x.PathMap.writtenDate");

/** Lets a date remember its text, since a `Date` cannot tell a day from a time or an instant. */
export function withWrittenDate(value: unknown, text: string): unknown {
  return value instanceof Date ? Object.defineProperty(value, WRITTEN, { value: text }) : value;
}

/** The text that a date of a data file was parsed from. */
export function writtenDateOf(value: unknown): string | undefined {
  return value instanceof Date ? (Reflect.get(value, WRITTEN) as string | undefined) : undefined;
}
