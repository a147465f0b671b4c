import type { Diagnostic, Severity } from "./diagnostic.js";

/** From worst to mildest. */
export const SEVERITIES: readonly Severity[] = ["fatal", "error", "warning", "info", "hint"];

/** Whether a diagnostic should fail a run: its severity is `error` or `fatal`. */
export function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.severity === "error" || diagnostic.severity === "fatal";
}

/** How many diagnostics there are of each severity. Every severity is present, if only as 0. */
export function countBySeverity(diagnostics: Iterable<Diagnostic>): Record<Severity, number> {
  const counts = { fatal: 0, error: 0, warning: 0, info: 0, hint: 0 };
  for (const { severity } of diagnostics) counts[severity]++;
  return counts;
}
