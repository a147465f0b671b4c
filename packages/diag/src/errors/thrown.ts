import { isDiagnostic } from "../model/is-diagnostic.js";
import { toJsonValue } from "../model/json-value.js";
import type { Diagnostic, Note } from "../model/diagnostic.js";
import { itemsOf, lengthOf, read } from "../model/read.js";
import { isError } from "../model/severity.js";
import { parseStack } from "./stack.js";

const MAX_DEPTH = 32;
const MAX_MEMBERS = 1000;
const MAX_VALUE_LENGTH = 500;
// A getter can make up a new cause for ever.
const MAX_SEARCHED = 100_000;

interface Walk {
  readonly seen: Set<unknown>;
  readonly stack: boolean;
  /** How many more members of aggregates may be converted. */
  budget: number;
}

/**
 * Turns any thrown value into a diagnostic, and never throws. Its `cause` chain is kept, and the
 * members of an `AggregateError` become notes. With `stack`, so are the frames of its call stack.
 */
export function toDiagnostic(
  thrown: unknown,
  options: { readonly stack?: boolean | undefined } = {},
): Diagnostic {
  const walk = { seen: new Set(), stack: options.stack ?? false, budget: MAX_MEMBERS };
  try {
    return convert(thrown, 0, walk);
  } catch {
    // A carried diagnostic has a getter that throws, or a message outgrew the longest string.
    return { severity: "error", message: "unknown error" };
  }
}

/**
 * The diagnostics of every `DiagnosticError` in a thrown value, its causes and the members of its
 * aggregates, outermost first. It is empty for an ordinary error, and never throws.
 */
export function findDiagnostics(thrown: unknown): Diagnostic[] {
  const found = new Set<Diagnostic>();
  // A set visits what is added while it is iterated, each value once.
  const values = new Set([thrown]);
  let budget = MAX_SEARCHED;
  for (const value of values) {
    for (const diagnostic of carriedBy(value) ?? []) found.add(diagnostic);
    if (budget <= 0) continue;
    const inner = [read(value, "cause"), ...itemsOf(read(value, "errors"), budget)];
    budget -= inner.length;
    for (const each of inner) values.add(each);
  }
  return [...found];
}

/** Marks a `DiagnosticError`. Unlike `instanceof`, it knows one from another installed copy. */
export const CARRIER: symbol = /* @__PURE__ */ Symbol.for("x.DiagnosticError");

/** The diagnostics of a `DiagnosticError`, or `undefined` for any other value. */
export function carriedBy(value: unknown): readonly Diagnostic[] | undefined {
  const carried = read(value, CARRIER) === true ? read(value, "diagnostics") : undefined;
  // Only the constructor sets the mark, and its argument is typed.
  return lengthOf(carried) ? (carried as readonly Diagnostic[]) : undefined;
}

function convert(value: unknown, depth: number, walk: Walk): Diagnostic {
  if (typeof value === "object") walk.seen.add(value);
  const carried = carriedBy(value);
  const own = (carried ? combine(carried) : undefined) ?? describe(value, depth, walk);

  const next = read(value, "cause");
  if (own.cause || next === undefined || next === null || walk.seen.has(next)) return own;
  if (depth >= MAX_DEPTH) return addNotes(own, [note("further causes are left out")]);
  const cause = convert(next, depth + 1, walk);
  // `annotateError` keeps as its cause the very error that its diagnostic was made from.
  return carried && cause.message === own.message ? own : { ...own, cause };
}

/** The first error stands for the lot, with the others as its notes. */
function combine(diagnostics: readonly Diagnostic[]): Diagnostic | undefined {
  const main = diagnostics.find(isError) ?? diagnostics[0];
  return main && addNotes(main, diagnostics.filter((each) => each !== main).map(toNote));
}

function describe(value: unknown, depth: number, walk: Walk): Diagnostic {
  if (isDiagnostic(value) && read(value, "name") === undefined) {
    // A thrown diagnostic is copied, as its cause may be any value.
    const copy = toJsonValue(value);
    if (isDiagnostic(copy)) {
      Reflect.deleteProperty(copy, "cause");
      return copy;
    }
  }
  const code = read(value, "code");
  const trace = walk.stack ? read(value, "stack") : undefined;
  const stack = typeof trace === "string" ? parseStack(trace, read(value, "message")) : [];
  const diagnostic: Diagnostic = {
    severity: "error",
    message: messageOf(value),
    ...(typeof code === "string" && { code }),
    ...(stack.length > 0 && { stack }),
  };
  return addNotes(diagnostic, memberNotes(read(value, "errors"), depth, walk));
}

function memberNotes(errors: unknown, depth: number, walk: Walk): Note[] {
  const members = itemsOf(errors, depth < MAX_DEPTH ? walk.budget : 0);
  walk.budget -= members.length;
  const notes = members.flatMap((member) => {
    if (walk.seen.has(member)) return [];
    const diagnostic = convert(member, depth + 1, walk);
    return [toNote(diagnostic), ...(diagnostic.notes ?? [])];
  });
  const omitted = (lengthOf(errors) ?? 0) - members.length;
  return omitted > 0 ? [...notes, note(`and ${omitted} more`)] : notes;
}

function messageOf(value: unknown): string {
  const name = read(value, "name");
  const message = read(value, "message");
  if (typeof message === "string") {
    const telling = typeof name === "string" && name !== "Error" ? name : "";
    return [telling, message].filter(Boolean).join(": ") || "unknown error";
  }
  if (typeof value === "string") return value || "unknown error";
  const json = value === undefined ? "undefined" : toJsonValue(value);
  const text = typeof json === "string" ? json : JSON.stringify(json);
  const shown = text.length > MAX_VALUE_LENGTH ? `${text.slice(0, MAX_VALUE_LENGTH)}...` : text;
  return `thrown value: ${shown}`;
}

function toNote(diagnostic: Diagnostic): Note {
  const messages = [diagnostic.message];
  for (let at = diagnostic.cause; at && messages.length <= MAX_DEPTH; at = at.cause) {
    messages.push(at.message);
  }
  const { labels } = diagnostic;
  return { ...note(messages.join(": ")), ...(labels && { labels }) };
}

function note(message: string): Note {
  return { kind: "note", message };
}

function addNotes(diagnostic: Diagnostic, notes: readonly Note[]): Diagnostic {
  if (notes.length === 0) return diagnostic;
  return { ...diagnostic, notes: [...(diagnostic.notes ?? []), ...notes] };
}
