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
  const isMany = isObject(diagnostics) && Symbol.iterator in diagnostics;
  for (const value of isMany ? (diagnostics as Iterable<unknown>) : [diagnostics]) {
    if (!isAbsent(value)) yield normalizeOne(value);
  }
}

/**
 * What a loosely typed value means as a diagnostic. The copy has the declared types, whole numbers
 * in its places, no unknown fields, and its keys in the order in which they are stored. Every writer
 * starts here, so none has to think about `null`, `NaN`, a string for a note or a getter that throws.
 */
export function normalizeOne(value: unknown): Diagnostic {
  return copyChain(value, causeOf, normalizeOwnFields);
}

function causeOf(value: unknown): unknown {
  const cause = read(value, "cause");
  return isAbsent(cause) ? undefined : cause;
}

/** The same, without following `cause`. */
export function normalizeOwnFields(value: unknown): Draft {
  const severity = severityOf(read(value, "severity"));
  const code = textOf(read(value, "code"));
  const message = messageOf(value);
  const draft: Draft = code === undefined ? { severity, message } : { severity, code, message };
  const put = <Key extends keyof Draft>(
    key: Key,
    convert: (given: unknown) => Draft[Key],
  ): void => {
    const given = read(value, key);
    if (given !== undefined && given !== null) draft[key] = convert(given);
  };

  const unplaced: Note[] = [];
  put("labels", (labels) => labelsOf(labels, unplaced));
  const notes = [...unplaced, ...notesOf(value)];
  if (notes.length > 0 || Array.isArray(read(value, "notes"))) draft.notes = notes;
  const fixes = [...presentIn(read(value, "fix")), ...presentIn(read(value, "fixes"))];
  if (fixes.length > 0 || Array.isArray(read(value, "fixes"))) draft.fixes = fixes.map(fixOf);
  // This holds the key's place in the order until `copyChain` has the copy.
  if (causeOf(value) !== undefined) draft.cause = undefined;
  put("url", textOf);
  put("tool", textOf);
  put("phase", textOf);
  put("tags", (tags) => listOf(tags).filter(isTag));
  put("context", textOf);
  put("expected", textOf);
  put("actual", textOf);
  put("expression", textOf);
  put("variables", variablesOf);
  // An error's own stack is noise beside its message; `toDiagnostic` reads it when asked to.
  if (!isErrorObject(value)) put("stack", stackOf);
  // It is never drawn, so only the writers that store it pay for making it safe.
  const data = read(value, "data") as JsonValue | undefined;
  if (data !== undefined) draft.data = data;
  put("explanation", textOf);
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
function messageOf(value: unknown): string {
  return textOf(isObject(value) ? read(value, "message") : value) ?? "";
}

/** A label that names no file cannot be drawn, so what it says is added to `unplaced`. */
function labelsOf(list: unknown, unplaced: Note[]): Label[] {
  const labels: Label[] = [];
  for (const value of presentIn(list)) {
    const label = normalizeLabel(value);
    if (label) labels.push(label);
    else if (messageOf(value)) unplaced.push({ kind: "note", message: messageOf(value) });
  }
  return labels;
}

/** The notes of a diagnostic, and the shorthands `note` and `help` that reporting functions take. */
function notesOf(diagnostic: unknown): Note[] {
  const notes: Note[] = [];
  for (const key of ["notes", "note", "help"]) {
    for (const value of presentIn(read(diagnostic, key))) {
      const isHelp = (read(value, "kind") ?? key) === "help";
      const note: Draft<Note> = { kind: isHelp ? "help" : "note", message: messageOf(value) };
      notes.push(note);
      const labels = read(value, "labels");
      if (!isAbsent(labels)) note.labels = labelsOf(labels, notes);
    }
  }
  return notes;
}

/** A fix is whole or nothing: with one edit that is not understood, only its message is left. */
function fixOf(value: unknown): Fix {
  const message = messageOf(value);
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
