import type { Diagnostic, Draft, Fix, Label, Note } from "./diagnostic.js";
import { toPlainFix, toPlainNote, toPlainLabel } from "./plain.js";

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
  return addDetails({ ...diagnostic }, details);
}

/** Builds a diagnostic from the parts that reporting functions take. */
export function createDiagnostic(
  severity: Diagnostic["severity"],
  anchor: Label | undefined,
  message: string,
  details: Details | undefined,
): Diagnostic {
  const draft: Draft = { severity, message };
  if (anchor) draft.labels = [toPlainLabel(anchor)];
  return details ? addDetails(draft, details) : draft;
}

// A whole diagnostic passes for details, and must not bring its own severity and message.
const NOT_COPIED = [
  "severity",
  "message",
  "labels",
  "notes",
  "fixes",
  "note",
  "help",
  "fix",
  "__proto__",
];

/** Changes `draft` itself, but none of its lists. Every report passes here, so it copies little. */
function addDetails(draft: Draft, details: Details): Diagnostic {
  replaceFields(draft, details);
  const labels = details.labels?.map(toPlainLabel) ?? [];
  const notes = notesIn(details);
  const fixes = fixesIn(details);
  if (labels.length > 0) draft.labels = append(draft.labels, labels);
  if (notes.length > 0) draft.notes = append(draft.notes, notes);
  if (fixes.length > 0) draft.fixes = append(draft.fixes, fixes);
  return draft;
}

function replaceFields(draft: Record<string, unknown>, details: Details): void {
  for (const key of Object.keys(details) as (keyof Details)[]) {
    const value = details[key];
    if (value !== undefined && !NOT_COPIED.includes(key)) draft[key] = value;
  }
}

function notesIn({ notes, note, help }: Details): Note[] {
  const all = notes?.map(toPlainNote) ?? [];
  if (note) all.push({ kind: "note", message: note });
  if (help) all.push({ kind: "help", message: help });
  return all;
}

function fixesIn({ fixes, fix }: Details): Fix[] {
  const all = fixes?.map(toPlainFix) ?? [];
  if (fix) all.unshift(toPlainFix(fix));
  return all;
}

function append<T>(list: readonly T[] | undefined, more: T[]): T[] {
  return list ? [...list, ...more] : more;
}
