import { findDiagnostics, isError, toDiagnostic, type Diagnostic } from "@x/diag";
import type { Source } from "@x/source";

/** The code of a parser's error. */
export const SYNTAX = "syntax";

/** Whether a finding says that its text did not parse. Nothing may silence one that does. */
export function isSyntaxError({
  severity,
  phase,
}: Pick<Diagnostic, "severity" | "phase">): boolean {
  return severity === "fatal" || (severity === "error" && phase === "parse");
}

/** The findings in a value that a check threw, or nothing if it is a bug in the check. */
export function readThrown(thrown: unknown, source: Source): Diagnostic[] | undefined {
  const carried = findDiagnostics(thrown);
  if (carried.some(isError)) return carried.map(asSyntaxError);
  if (thrown instanceof TypeError || thrown instanceof ReferenceError) return undefined;

  const diagnostic = toDiagnostic(thrown, { source });
  const isParsers = hasPlace(diagnostic) || hasParsersName(thrown);
  if (!isParsers) return undefined;
  const labels = anchorsOf(diagnostic).find((each) => each.length > 0);
  return [asSyntaxError({ ...diagnostic, severity: "error", code: SYNTAX, labels })];
}

function asSyntaxError(diagnostic: Diagnostic): Diagnostic {
  if (diagnostic.severity !== "error") return diagnostic;
  return { ...diagnostic, code: diagnostic.code ?? SYNTAX, phase: "parse" };
}

/** The labels of a diagnostic and of its causes, as a wrapper may hold the parser's own error. */
function anchorsOf({ labels = [], cause }: Diagnostic): NonNullable<Diagnostic["labels"]>[] {
  return [labels, ...(cause ? anchorsOf(cause) : [])];
}

function hasPlace(diagnostic: Diagnostic): boolean {
  return anchorsOf(diagnostic).some(([anchor]) => anchor?.span ?? anchor?.range);
}

/** A parser that gives no place still says what it is, by its error's name or class. */
function hasParsersName(thrown: unknown): boolean {
  return thrown instanceof Error && /Syntax|Pars/.test(thrown.name + thrown.constructor.name);
}

/** `suppress` and `fixUntilStable` know by a fatal finding that a text did not parse. This stands in for one. */
export const DOES_NOT_PARSE: Diagnostic = { severity: "fatal", message: "it does not parse" };
