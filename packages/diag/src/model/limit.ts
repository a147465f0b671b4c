import type { Diagnostic } from "./diagnostic.js";
import { countBySeverity, isError, SEVERITIES, severityOf } from "./severity.js";

/**
 * Keeps the `max` most severe diagnostics, in their order, and counts the rest as `omitted`. Among
 * equals the earlier stay. Where there are errors one always stays, even with a `max` of 0.
 */
export function limitDiagnostics(
  diagnostics: Iterable<Diagnostic>,
  max: number | undefined,
): { readonly diagnostics: Diagnostic[]; readonly omitted: number } {
  const all = [...diagnostics];
  if (max === undefined || Number.isNaN(max) || max >= all.length) {
    return { diagnostics: all, omitted: 0 };
  }
  let room = Math.max(Math.floor(max), all.some(isError) ? 1 : 0);
  const quota = countBySeverity(all);
  for (const severity of SEVERITIES) {
    quota[severity] = Math.min(quota[severity], room);
    room -= quota[severity];
  }
  const kept = all.filter(({ severity }) => quota[severityOf(severity)]-- > 0);
  return { diagnostics: kept, omitted: all.length - kept.length };
}
