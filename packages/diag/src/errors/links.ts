// How one thrown value leads to others.
import type { Diagnostic } from "../model/diagnostic.js";
import { itemsOf, lengthOf, read } from "../model/read.js";

// A getter can make up a new cause for ever.
const MAX_SEARCHED = 100_000;

/** Marks a `DiagnosticError`. Unlike `instanceof`, it knows one from another installed copy. */
export const CARRIER: symbol = /* @__PURE__ */ Symbol.for("x.DiagnosticError");

/** On the copy with excerpts that an error holds, the diagnostic that the error was given. */
export const ORIGINAL: symbol = /* @__PURE__ */ Symbol.for("x.Diagnostic.original");

/** A caught diagnostic as it was before its error gave it excerpts. Any other is itself. */
export function asReported(diagnostic: Diagnostic): Diagnostic {
  // Only `DiagnosticError` sets the field.
  return (read(diagnostic, ORIGINAL) as Diagnostic | undefined) ?? diagnostic;
}

/** The diagnostics of a `DiagnosticError`, or `undefined` for any other value. */
export function carriedBy(value: unknown): readonly Diagnostic[] | undefined {
  const carried = read(value, CARRIER) === true ? read(value, "diagnostics") : undefined;
  // Only the constructor sets the mark, and its argument is typed.
  return lengthOf(carried) ? (carried as readonly Diagnostic[]) : undefined;
}

function isSuppressedError(value: unknown): boolean {
  return read(value, "name") === "SuppressedError";
}

/** The `cause` of an error, which VError gives as a method, or the `error` of a `SuppressedError`. */
export function causeOf(value: unknown): unknown {
  const cause = isSuppressedError(value) ? read(value, "error") : read(value, "cause");
  if (typeof cause !== "function") return cause ?? undefined;
  try {
    return (Reflect.apply(cause, value, []) as unknown) ?? undefined;
  } catch (thrown) {
    return thrown;
  }
}

/** The errors beside the cause: an aggregate's, or the one that a `SuppressedError` hides. */
export function membersOf(value: unknown): unknown {
  return isSuppressedError(value) ? [read(value, "suppressed")] : read(value, "errors");
}

/**
 * The diagnostics of every `DiagnosticError` in a thrown value, its causes and the members of its
 * aggregates, outermost first. It is empty for an ordinary error, and never throws.
 */
export function findDiagnostics(thrown: unknown): Diagnostic[] {
  const found = new Map<Diagnostic, Diagnostic>();
  // A set visits what is added while it is iterated, each value once.
  const values = new Set([thrown]);
  let budget = MAX_SEARCHED;
  for (const value of values) {
    for (const diagnostic of carriedBy(value) ?? []) {
      const original = asReported(diagnostic);
      if (!found.has(original)) found.set(original, diagnostic);
    }
    if (budget <= 0) continue;
    const inner = [causeOf(value), ...itemsOf(membersOf(value), budget)];
    budget -= inner.length;
    for (const each of inner) values.add(each);
  }
  return [...found.values()];
}
