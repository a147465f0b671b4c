import { toJsonValue, type Diagnostic, type JsonValue } from "@x/diag";
import { normalize } from "@x/diag/internal";

/** One diagnostic, or any number of them: an array, a `Collector`, a generator. */
export type Diagnostics = Diagnostic | Iterable<Diagnostic>;

/** The most diagnostics in one chain of causes. */
export const MAX_CAUSES = 256;

/** Normalised diagnostics that JSON can hold: their causes end, and their `data` is plain. */
export function* storable(diagnostics: Diagnostics): Generator<Diagnostic> {
  for (const diagnostic of normalize(diagnostics)) yield makeStorable(diagnostic, []);
}

/** `effects` are the diagnostics that this one is a cause of. */
function makeStorable(diagnostic: Diagnostic, effects: readonly Diagnostic[]): Diagnostic {
  const { cause, data } = diagnostic;
  if (effects.includes(diagnostic)) return { severity: "info", message: "the causes form a cycle" };
  if (cause && effects.length === MAX_CAUSES - 1) {
    return { severity: "info", message: "further causes are left out" };
  }
  if (!cause && data === undefined) return diagnostic;
  const copy = { ...diagnostic };
  if (cause) copy.cause = makeStorable(cause, [...effects, diagnostic]);
  if (data !== undefined) copy.data = sortKeys(toJsonValue(data));
  return copy;
}

/** Equal data must give equal bytes. */
function sortKeys(value: JsonValue | undefined): JsonValue | undefined {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map((item: JsonValue) => sortKeys(item) ?? null);
  const entries = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(entries.map(([key, item]) => [key, sortKeys(item)]));
}
