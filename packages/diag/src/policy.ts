import { addCodeInfo, type CodeInfo } from "./code.js";
import type { Diagnostic, Severity } from "./model.js";

/** What a collector does to each diagnostic on its way in. */
export interface Policy {
  /** A severity by code, or `off` to drop the code. It never touches a fatal diagnostic. */
  readonly overrides?:
    Readonly<Record<string, Exclude<Severity, "fatal"> | "off" | undefined>> | undefined;
  /** Turns warnings into errors, except for codes that `overrides` names. */
  readonly warningsAsErrors?: boolean | undefined;
  /** Fills in the explanation, URL, phase and help that a diagnostic with a known code lacks. */
  readonly catalogue?: { get(code: string): CodeInfo | undefined } | undefined;
}

/** The diagnostic as the policy wants it, or `undefined` if its code is turned off. */
export function applyPolicy(diagnostic: Diagnostic, policy: Policy): Diagnostic | undefined {
  const severity = severityUnder(policy, diagnostic);
  if (severity === "off") return undefined;
  const graded = severity === diagnostic.severity ? diagnostic : { ...diagnostic, severity };
  const info = diagnostic.code === undefined ? undefined : policy.catalogue?.get(diagnostic.code);
  return info ? addCodeInfo(graded, info) : graded;
}

function severityUnder(policy: Policy, { severity, code }: Diagnostic): Severity | "off" {
  if (severity === "fatal") return severity;
  const { overrides, warningsAsErrors } = policy;
  const override =
    overrides && code !== undefined && Object.hasOwn(overrides, code) ? overrides[code] : undefined;
  return override ?? (warningsAsErrors && severity === "warning" ? "error" : severity);
}
