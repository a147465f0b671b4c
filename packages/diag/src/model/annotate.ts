import type { Diagnostic, Fix, Label, Note } from "./diagnostic.js";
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
  return addDetails({ ...diagnostic }, details);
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
  return details ? addDetails(bare, details) : bare;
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

type Draft = { -readonly [Key in keyof Diagnostic]: Diagnostic[Key] };

/** Changes `draft` itself, but none of its lists. Every report passes here, so it copies little. */
function addDetails(draft: Draft, details: Details): Diagnostic {
  for (const key of Object.keys(details) as (keyof Details)[]) {
    const value = details[key];
    if (value !== undefined && !NOT_COPIED.includes(key))
      (draft as Record<string, unknown>)[key] = value;
  }
  const { labels, notes, fixes, note, help, fix } = details;
  const newNotes: Note[] = notes?.map(toPlainNote) ?? [];
  if (note) newNotes.push({ kind: "note", message: note });
  if (help) newNotes.push({ kind: "help", message: help });
  const newFixes = fix ? [fix, ...(fixes ?? [])] : fixes;

  if (labels?.length) draft.labels = append(draft.labels, labels.map(toPlainPlace));
  if (newNotes.length) draft.notes = append(draft.notes, newNotes);
  if (newFixes?.length) draft.fixes = append(draft.fixes, newFixes.map(toPlainFix));
  return draft;
}

function append<T>(list: readonly T[] | undefined, more: T[]): T[] {
  return list ? [...list, ...more] : more;
}
