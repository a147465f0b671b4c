import type { Diagnostic, Fix, Label, Note } from "./model.js";
import { toPlainFix, toPlainNote, toPlainPlace } from "./plain.js";

/** Any optional field of a diagnostic, and shorthands for one note, one help and one fix. */
export interface Details extends Omit<Diagnostic, "severity" | "message"> {
  /** Background, added as a note of kind `note`. */
  readonly note?: string | undefined;
  /** Advice, added as a note of kind `help`. */
  readonly help?: string | undefined;
  /** A fix, added before those in `fixes`. */
  readonly fix?: Fix | undefined;
}

/**
 * A copy of a diagnostic with details added. Labels, notes and fixes go after those it has, so a
 * label becomes the anchor only of a diagnostic without one. Other fields replace; `undefined`
 * changes nothing.
 */
export function annotate(diagnostic: Diagnostic, details: Details): Diagnostic {
  const { labels, notes, fixes, note, help, fix, ...fields } = details;
  const result: { -readonly [Key in keyof Diagnostic]: Diagnostic[Key] } = { ...diagnostic };
  for (const [key, value] of Object.entries(fields)) {
    if (value !== undefined && key !== "__proto__") Reflect.set(result, key, value);
  }
  const newNotes: Note[] = notes?.map(toPlainNote) ?? [];
  if (note) newNotes.push({ kind: "note", message: note });
  if (help) newNotes.push({ kind: "help", message: help });
  const newFixes = fix ? [fix, ...(fixes ?? [])] : fixes;

  if (labels?.length) result.labels = [...(result.labels ?? []), ...labels.map(toPlainPlace)];
  if (newNotes.length) result.notes = [...(result.notes ?? []), ...newNotes];
  if (newFixes?.length) result.fixes = [...(result.fixes ?? []), ...newFixes.map(toPlainFix)];
  return result;
}

/** Builds a diagnostic from the parts that reporting functions take. */
export function createDiagnostic(
  severity: Diagnostic["severity"],
  anchor: Label | undefined,
  message: string,
  details: Details | undefined,
): Diagnostic {
  const bare = anchor
    ? { severity, message, labels: [toPlainPlace(anchor)] }
    : { severity, message };
  return details ? annotate(bare, details) : bare;
}
