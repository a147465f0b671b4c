import type { Finding } from "../core/context.js";
import { isSyntaxError } from "../core/syntax-errors.js";
import { toolNamed } from "./tools.js";

/** Adds the facts that a diagnostic shows by itself, whichever dialect read it. */
export function withOwnFacts(finding: Finding): Finding {
  const { diagnostic } = finding;
  if (isSyntaxError(diagnostic)) return { ...finding, isSyntaxError: true };
  if (finding.warningExitCodes || diagnostic.severity === "error") return finding;
  const warningExitCodes = toolNamed(diagnostic.tool?.toLowerCase())?.warningExitCodes;
  return warningExitCodes ? { ...finding, warningExitCodes } : finding;
}
