import { placeAtItsWord } from "@x/source/internal";
import { toSpan, type Span } from "@x/span";
import type { Draft, FileEdit, Fix, Label, Note } from "./diagnostic.js";

// An AST node passes for a span. It is large and often cyclic, so only its two ends are kept.

function isPlainSpan(span: Span): boolean {
  return (
    span.constructor === Object &&
    "start" in span &&
    Object.keys(span).length === 2 &&
    typeof span.start === "number"
  );
}

/**
 * A label as plain data. Its `span` may be any place, and so may the label itself, as in
 * `{ file, line, column }` or a node that names its file.
 */
export function toPlainLabel(label: Label): Label {
  const { file, span, range, message, primary, excerpt } = label;
  if (span ? isPlainSpan(span) : range?.start) return label;
  const plain: Draft<Label> = { file, ...placeAtItsWord(span ?? label) };
  if (range?.start) plain.range = range;
  if (message !== undefined) plain.message = message;
  if (primary !== undefined) plain.primary = primary;
  if (excerpt) plain.excerpt = excerpt;
  return plain;
}

/** A note whose labels hold no node. */
export function toPlainNote(note: Note): Note {
  return note.labels ? { ...note, labels: note.labels.map(toPlainLabel) } : note;
}

/** A fix whose edits hold no node. */
export function toPlainFix(fix: Fix): Fix {
  return { ...fix, edits: fix.edits.map(toPlainEdit) };
}

function toPlainEdit(edit: FileEdit): FileEdit {
  return !edit.span || isPlainSpan(edit.span) ? edit : { ...edit, span: toSpan(edit.span) };
}
