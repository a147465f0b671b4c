import type { Diagnostic, Label } from "@x/diag";

/** Stands for the code of a diagnostic that has none, in formats that demand one. */
export const UNCODED = "uncoded";

/** A place other than the anchor that belongs to a diagnostic. */
export interface Related {
  readonly label: Label;
  readonly message: string;
}

/** The message, and below it whatever a format has no field for, one item a line. */
export function fullMessage(diagnostic: Diagnostic): string {
  const { message, labels, notes = [] } = diagnostic;
  const lines = [message];
  const anchorMessage = labels?.[0]?.message;
  if (anchorMessage && anchorMessage !== message) lines.push(anchorMessage);
  if (diagnostic.context) lines.push(diagnostic.context);
  for (const field of ["expression", "expected", "actual"] as const) {
    if (diagnostic[field] !== undefined) lines.push(`${field}: ${diagnostic[field]}`);
  }
  for (const note of notes) lines.push(`${note.kind}: ${note.message}`);
  for (const cause of causesOf(diagnostic)) lines.push(`caused by: ${cause.message}`);
  return lines.filter(Boolean).join("\n") || diagnostic.severity;
}

/** The other labels, the notes' labels and the causes' anchors, each with something to say. */
export function relatedPlaces(diagnostic: Diagnostic): Related[] {
  const { labels = [], notes = [] } = diagnostic;
  return [
    ...labels.slice(1).map((label) => ({ label, message: label.message || "related place" })),
    ...notes.flatMap((note) =>
      (note.labels ?? []).map((label) => ({
        label,
        message: [note.message, label.message].filter(Boolean).join(": ") || note.kind,
      })),
    ),
    ...causesOf(diagnostic).flatMap(({ labels: [label] = [], message }) =>
      label ? { label, message: `caused by: ${message}` } : [],
    ),
  ];
}

/** The chain of causes, outermost first. */
export function causesOf(diagnostic: Diagnostic): Diagnostic[] {
  const causes = [];
  for (let { cause } = diagnostic; cause; { cause } = cause) causes.push(cause);
  return causes;
}
