import type { Diagnostic, Fix } from "../model/diagnostic.js";
import { read } from "../model/read.js";
import { givenFixes, normalizeFix } from "../resolving/normalize.js";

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
  return fixesOf(diagnostic).find((fix) => isApplicable(fix, options));
}

/**
 * The fixes that `normalize` finds in a diagnostic. One that has the declared types stays the same
 * object, so that a caller knows it again and a bad place in it is refused with its reason.
 */
export function fixesOf(diagnostic: Diagnostic): Fix[] {
  return givenFixes(diagnostic).map((fix) => (isTypedFix(fix) ? fix : normalizeFix(fix)));
}

function isTypedFix(fix: unknown): fix is Fix {
  const edits = read(fix, "edits");
  // Unlike `every`, `findIndex` visits the holes of a list.
  const hasEdits = Array.isArray(edits) && edits.findIndex((edit) => !isTypedEdit(edit)) < 0;
  return hasEdits && typeof read(fix, "message") === "string";
}

function isTypedEdit(edit: unknown): boolean {
  const oldText = read(edit, "oldText");
  const texts = [read(edit, "file"), read(edit, "text"), oldText === undefined ? "" : oldText];
  return texts.every((text) => typeof text === "string");
}
