import type { Diagnostic, Fix } from "../model/diagnostic.js";

/** Options of `applyFixes`. */
export interface FixOptions {
  /** Also apply fixes marked `unsafe`. Those marked `display` are never applied. */
  readonly unsafe?: boolean | undefined;
}

/** Whether a fix may be applied. With `unsafe`, that is also whether it may be offered to a person. */
export function isApplicable({ applicability }: Fix, options: FixOptions): boolean {
  return applicability === "safe" || (applicability === "unsafe" && options.unsafe === true);
}

/**
 * The fix to apply for a diagnostic: the first that may be. If it does not fit, there is no falling
 * back to a lesser one, since the next run can still apply the best.
 */
export function chooseFix(diagnostic: Diagnostic, options: FixOptions): Fix | undefined {
  return diagnostic.fixes?.find((fix) => isApplicable(fix, options));
}
