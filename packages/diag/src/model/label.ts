import type { Label } from "./diagnostic.js";

/** Whether the label at `index` of its list marks the fault itself. By default only the first does. */
export function isPrimary(label: Label, index: number): boolean {
  return label.primary ?? index === 0;
}
