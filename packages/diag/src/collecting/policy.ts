import { addCodeInfo, type CodeInfo } from "../codes/code.js";
import type { Diagnostic, Severity } from "../model/diagnostic.js";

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

const OVERRIDES: readonly unknown[] = ["error", "warning", "info", "hint", "off"];

/** Overrides often come from a user's config, where ESLint's `warn` is a likely slip. */
export function checkPolicy({ overrides = {} }: Policy): void {
  for (const [code, value] of Object.entries(overrides)) {
    if (value === undefined || OVERRIDES.includes(value)) continue;
    const [name, found] = [code, value].map((text) => JSON.stringify(text));
    throw new RangeError(`the override of ${name} is ${found}: use one of ${OVERRIDES.join(", ")}`);
  }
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
