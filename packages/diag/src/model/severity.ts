import type { Diagnostic, Severity } from "./diagnostic.js";

/** From worst to mildest. */
export const SEVERITIES: readonly Severity[] = ["fatal", "error", "warning", "info", "hint"];

/** What a value given as a severity means. An unknown one is an error, so that it fails a run. */
export function severityOf(value: unknown): Severity {
  return SEVERITIES.find((severity) => severity === value) ?? "error";
}

/** Whether a diagnostic should fail a run: its severity is `error`, `fatal` or not one of ours. */
export function isError(diagnostic: Diagnostic): boolean {
  const severity = severityOf(diagnostic.severity);
  return severity === "error" || severity === "fatal";
}

/** How many diagnostics there are of each severity. Every severity is present, if only as 0. */
export function countBySeverity(diagnostics: Iterable<Diagnostic>): Record<Severity, number> {
  const counts = { fatal: 0, error: 0, warning: 0, info: 0, hint: 0 };
  for (const { severity } of diagnostics) counts[severityOf(severity)]++;
  return counts;
}
