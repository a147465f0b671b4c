import type {
  Applicability,
  Diagnostic,
  Draft,
  Fix,
  JsonValue,
  Label,
  Note,
  StackFrame,
  Tag,
  Variable,
} from "../model/diagnostic.js";
import { read } from "../model/read.js";
import { severityOf } from "../model/severity.js";
import { copyChain } from "./copy-chain.js";
import { isAbsent, isObject, listOf, textOf } from "./loose.js";
import { normalizeEdit, normalizeLabel, normalizeLocation } from "./normalize-places.js";

const APPLICABILITIES: readonly Applicability[] = ["safe", "unsafe", "display"];

/** One diagnostic or any number of them, each through `normalizeOne`. Holes are skipped. */
export function* normalize(diagnostics: unknown): Generator<Diagnostic> {
  for (const value of oneOrMany(diagnostics)) if (!isAbsent(value)) yield normalizeOne(value);
}

/** What stands where one diagnostic or many may, as many. */
export function oneOrMany<T>(given: T | Iterable<T>): Iterable<T> {
  return isObject(given) && Symbol.iterator in given ? given : [given];
}

/**
 * What a loosely typed value means as a diagnostic. The copy has the declared types, whole numbers
 * in its places, no unknown fields, and its keys in the order in which they are stored. Every writer
 * starts here, so none has to think about `null`, `NaN`, a string for a note or a getter that throws.
 */
export function normalizeOne(value: unknown): Diagnostic {
  return copyChain(value, givenCause, normalizeOwnFields);
}

function givenCause(value: unknown): unknown {
  const cause = read(value, "cause");
  return isAbsent(cause) ? undefined : cause;
}

type Loose = Partial<Record<keyof Diagnostic | "note" | "help" | "fix", unknown>>;

/** A value whose fields can all be read: a getter that throws gives nothing. */
function guarded(value: unknown): Loose {
  return new Proxy({}, { get: (_, key) => read(value, key) });
}

/** The same, without following `cause`. */
export function normalizeOwnFields(value: unknown): Draft {
  try {
    return draftOf(value ?? {}, value);
  } catch {
    // Guarding each read from the start would double the cost of every diagnostic.
    return draftOf(guarded(value), value);
  }
}

const isGiven = (field: unknown): boolean => field !== undefined && field !== null;

function draftOf(given: Loose, value: unknown): Draft {
  const severity = severityOf(given.severity);
  const code = textOf(given.code);
  const message = textOf(isObject(value) ? given.message : value) ?? "";
  const draft: Draft = code === undefined ? { severity, message } : { severity, code, message };

  const notes: Note[] = [];
  if (isGiven(given.labels)) draft.labels = normalizeLabels(given.labels, notes);
  if (isGiven(given.notes ?? given.note ?? given.help)) notes.push(...normalizeNotes(value));
  if (notes.length > 0 || Array.isArray(given.notes)) draft.notes = notes;
  if (isGiven(given.fix ?? given.fixes)) {
    const fixes = givenFixes(value);
    if (fixes.length > 0 || Array.isArray(given.fixes)) draft.fixes = fixes.map(normalizeFix);
  }
  // This holds the key's place in the order until `copyChain` has the copy.
  if (!isAbsent(given.cause)) draft.cause = undefined;
  if (isGiven(given.url)) draft.url = textOf(given.url);
  if (isGiven(given.tool)) draft.tool = textOf(given.tool);
  if (isGiven(given.phase)) draft.phase = textOf(given.phase);
  if (isGiven(given.tags)) draft.tags = listOf(given.tags).filter(isTag);
  if (isGiven(given.context)) draft.context = textOf(given.context);
  if (isGiven(given.expected)) draft.expected = textOf(given.expected);
  if (isGiven(given.actual)) draft.actual = textOf(given.actual);
  if (isGiven(given.expression)) draft.expression = textOf(given.expression);
  if (isGiven(given.variables)) draft.variables = variablesOf(given.variables);
  // An error's own stack is noise beside its message; `toDiagnostic` reads it when asked to.
  if (isGiven(given.stack) && !isErrorObject(value)) draft.stack = stackOf(given.stack);
  // It is never drawn, so only the writers that store it pay for making it safe.
  if (given.data !== undefined) draft.data = given.data as JsonValue;
  if (isGiven(given.explanation)) draft.explanation = textOf(given.explanation);
  return draft;
}

function isErrorObject(value: unknown): boolean {
  return (
    typeof read(value, "stack") === "string" &&
    read(value, "severity") === undefined &&
    typeof read(value, "name") === "string"
  );
}

function presentIn(list: unknown): unknown[] {
  return listOf(list).filter((item) => !isAbsent(item));
}

/** A value that is not an object is its own message. */
function givenMessage(value: unknown): string {
  return textOf(isObject(value) ? read(value, "message") : value) ?? "";
}

/** A label that names no file cannot be drawn, so what it says is added to `unplaced`. */
function normalizeLabels(list: unknown, unplaced: Note[]): Label[] {
  const labels: Label[] = [];
  for (const value of presentIn(list)) {
    const label = normalizeLabel(value);
    if (label) labels.push(label);
    else if (givenMessage(value)) unplaced.push({ kind: "note", message: givenMessage(value) });
  }
  return labels;
}

/** The notes of a diagnostic, and the shorthands `note` and `help` that reporting functions take. */
function normalizeNotes(diagnostic: unknown): Note[] {
  const notes: Note[] = [];
  for (const key of ["notes", "note", "help"]) {
    for (const value of presentIn(read(diagnostic, key))) {
      const isHelp = (read(value, "kind") ?? key) === "help";
      const note: Draft<Note> = { kind: isHelp ? "help" : "note", message: givenMessage(value) };
      notes.push(note);
      const labels = read(value, "labels");
      if (!isAbsent(labels)) note.labels = normalizeLabels(labels, notes);
    }
  }
  return notes;
}

/** The fixes of a diagnostic as they were given, with the shorthand `fix` first. */
export function givenFixes(diagnostic: unknown): unknown[] {
  return [...presentIn(read(diagnostic, "fix")), ...presentIn(read(diagnostic, "fixes"))];
}

/** A fix is whole or nothing: with one edit that is not understood, only its message is left. */
export function normalizeFix(value: unknown): Fix {
  const message = givenMessage(value);
  const given = read(value, "edits");
  const edits = listOf(given).map(normalizeEdit);
  if (isAbsent(given) || !edits.every((edit) => edit !== undefined)) {
    return { message, applicability: "display", edits: [] };
  }
  const stated = read(value, "applicability");
  const applicability = APPLICABILITIES.find((each) => each === stated) ?? "display";
  return { message, applicability, edits };
}

function isTag(value: unknown): value is Tag {
  return value === "unnecessary" || value === "deprecated";
}

/** A list of variables, or an object from their names to their values. */
function variablesOf(given: unknown): Variable[] {
  const isByName = isObject(given) && read(given, Symbol.iterator) === undefined;
  const list = isByName
    ? Object.keys(given).map((name) => ({ name, value: textOf(read(given, name)) ?? "null" }))
    : presentIn(given);
  return list.map((each) => {
    const name = textOf(isObject(each) ? read(each, "name") : each) ?? "";
    const variable: Draft<Variable> = { name };
    const type = textOf(read(each, "type"));
    const value = textOf(read(each, "value"));
    if (type !== undefined) variable.type = type;
    if (value !== undefined) variable.value = value;
    return variable;
  });
}

function stackOf(given: unknown): StackFrame[] {
  const calls = typeof given === "string" ? rowsOfTrace(given) : presentIn(given);
  return calls.map((each) => {
    const call: Draft<StackFrame> = {};
    const name = isObject(each) ? textOf(read(each, "name")) : textOf(each)?.replace(/^\s*at /, "");
    const location = normalizeLocation(read(each, "location"));
    if (name !== undefined) call.name = name;
    if (location) call.location = location;
    return call;
  });
}

/** The rows of a printed stack, less the message that V8 puts before them. */
function rowsOfTrace(trace: string): string[] {
  const rows = trace.split("\n").map((row) => row.trim());
  const calls = rows.filter((row) => row.startsWith("at "));
  return calls.length > 0 ? calls : rows.filter((row) => row !== "");
}
