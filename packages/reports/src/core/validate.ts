import { ReportError } from "@x/render-json";
import * as v from "valibot";

/** A line, a column, an offset or an index. */
export function count(): v.GenericSchema<number> {
  return v.custom<number>(
    (value) => Number.isSafeInteger(value) && (value as number) >= 0,
    "a whole number from 0",
  );
}

/** Builds a schema on first use, so that importing a reader costs nothing. */
export function once<T>(build: () => T): () => T {
  let built: T | undefined;
  return () => (built ??= build());
}

/** Checks foreign JSON, or throws a `ReportError` that names the first bad field below `path`. */
export function validate<T>(schema: v.GenericSchema<unknown, T>, value: unknown, path = ""): T {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const steps = (issue.path ?? []).map(({ key }) =>
    typeof key === "number" ? `[${key}]` : `.${String(key).slice(0, 100)}`,
  );
  const expected = issue.type === "custom" ? issue.message : (issue.expected ?? "another value");
  const reason =
    issue.input === undefined
      ? "this field is missing"
      : `expected ${expected.replace(/^(Object|Array)$/, (kind) => `an ${kind.toLowerCase()}`)}, found ${issue.received.slice(0, 60)}`;
  throw new ReportError(reason, { path: (path + steps.join("")).replace(/^\./, "") });
}

/** Whether a value is a JSON object. */
export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A value that must be a list. */
export function toArray(value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  throw new ReportError("expected an array, found an object");
}
