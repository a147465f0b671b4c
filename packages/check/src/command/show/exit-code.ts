import type { Severity } from "@x/diag";
import type { SharedOptions } from "../options/shared-options.js";

/** 1 if the findings reach the level of `--fail-on`, else 0. */
export function exitCode(
  counts: Readonly<Record<Severity, number>>,
  { failOn }: SharedOptions,
): number {
  const failures = counts.fatal + counts.error + (failOn === "warning" ? counts.warning : 0);
  return failOn !== "never" && failures > 0 ? 1 : 0;
}
