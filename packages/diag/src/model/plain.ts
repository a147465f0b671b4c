import type { Span } from "@x/span";
import type { Fix, Note } from "./diagnostic.js";

// An AST node passes for a span. It is large and often cyclic, so only its two ends are kept.

/** A label or an edit without the node that may stand in for its span. */
export function toPlainPlace<T extends { readonly span?: Span | undefined }>(place: T): T {
  const { span } = place;
  if (!span || (span.constructor === Object && Object.keys(span).length === 2)) return place;
  return { ...place, span: { start: span.start, end: span.end } };
}

/** A note whose labels hold no node. */
export function toPlainNote(note: Note): Note {
  return note.labels ? { ...note, labels: note.labels.map(toPlainPlace) } : note;
}

/** A fix whose edits hold no node. */
export function toPlainFix(fix: Fix): Fix {
  return { ...fix, edits: fix.edits.map(toPlainPlace) };
}
