import type { CodeInfo, Diagnostic, Severity } from "@x/diag";
import { webUrl } from "../paths.js";
import { UNCODED } from "../prose.js";
import { escapeMessage } from "./message.js";
import type { Level, Rule } from "./types.js";

/** SARIF's word for each severity. */
export const LEVELS: Readonly<Record<Severity, Level>> = {
  fatal: "error",
  error: "error",
  warning: "warning",
  info: "note",
  hint: "note",
};

/** GitHub's limit on each description of a rule. */
const MAX_DESCRIPTION = 1024;

/** The rule for a diagnostic's code, with every text that GitHub demands. */
export function toRule(diagnostic: Diagnostic, rule: Partial<CodeInfo> = {}): Rule {
  const { code } = diagnostic;
  const title = rule.title || code || "Finding without a code";
  const explanation = rule.explanation || (code && diagnostic.explanation) || title;
  const help = rule.help ? `${explanation}\n\n${rule.help}` : explanation;
  return {
    id: code || UNCODED,
    shortDescription: { text: shorten(escapeMessage(title)) },
    fullDescription: { text: shorten(escapeMessage(explanation)) },
    help: { text: escapeMessage(help) },
    helpUri: code ? webUrl(rule.url ?? diagnostic.url) : undefined,
    defaultConfiguration: { level: LEVELS[rule.severity ?? diagnostic.severity] },
    properties: rule.category ? { tags: [rule.category] } : undefined,
  };
}

function shorten(text: string): string {
  if (text.length <= MAX_DESCRIPTION) return text;
  // The cut must leave no half of an escape or of a character.
  return `${text.slice(0, MAX_DESCRIPTION - 3).replace(/[{}\\\ud800-\udbff]+$/, "")}...`;
}
