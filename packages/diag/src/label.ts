import type { Label } from "./model.js";

/** Whether the label at `index` of its list marks the fault itself. By default only the first does. */
export function isPrimary(label: Label, index: number): boolean {
  return label.primary ?? index === 0;
}

/** Drops the AST node that may stand in for a label's span: it is large, and often cyclic. */
export function toPlainLabel(label: Label): Label {
  const { span } = label;
  if (!span || (span.constructor === Object && Object.keys(span).length === 2)) return label;
  return { ...label, span: { start: span.start, end: span.end } };
}
