import type { CodeInfo, Diagnostic, JsonValue, Severity } from "@x/diag";
import { webUrl } from "../paths.js";
import { UNCODED } from "../prose.js";
import { escapeMessage } from "./message.js";
import type { Level, Rule, RuleProperties } from "./types.js";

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
    properties: propertiesOf(diagnostic, rule.category),
  };
}

/** A reader of SARIF leaves a rule's properties in the `data` of its findings. */
function propertiesOf(
  { data }: Diagnostic,
  category: string | undefined,
): RuleProperties | undefined {
  const { tags: givenTags, ...others } = fieldsOf(fieldsOf(data).sarifRuleProperties);
  const listed: readonly unknown[] = Array.isArray(givenTags) ? givenTags : [];
  // The schema allows only strings, and each once.
  const tags = new Set([...listed, category || undefined].filter((tag) => typeof tag === "string"));
  const properties = Array.isArray(givenTags) || category ? { ...others, tags: [...tags] } : others;
  return Object.keys(properties).length > 0 ? properties : undefined;
}

function fieldsOf(value: JsonValue | undefined): Readonly<Record<string, JsonValue | undefined>> {
  const isRecord = typeof value === "object" && value !== null && !Array.isArray(value);
  // `Array.isArray` does not rule a readonly array out for the compiler.
  return isRecord ? (value as Record<string, JsonValue | undefined>) : {};
}

function shorten(text: string): string {
  if (text.length <= MAX_DESCRIPTION) return text;
  // The cut must leave no half of an escape or of a character.
  return `${text.slice(0, MAX_DESCRIPTION - 3).replace(/[{}\\\ud800-\udbff]+$/, "")}...`;
}
