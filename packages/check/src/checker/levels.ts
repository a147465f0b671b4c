import type { CodeInfo } from "@x/diag";
import { didYouMean } from "@x/suggest";
import type { AnyDefinition } from "./definition.js";
import { isSyntaxError, SYNTAX } from "./syntax.js";

export const LEVELS = ["error", "warning", "info", "hint", "off"] as const;

/** How much a code matters. */
export type Level = (typeof LEVELS)[number];

/** Levels by code, in place of the catalogue's. */
export type Rules = Readonly<Record<string, Level | undefined>>;

/** The checker's own codes, and then those that every checker has. */
export function codesOf({ catalogue, name }: AnyDefinition): CodeInfo[] {
  const shared: CodeInfo[] = [
    {
      code: SYNTAX,
      title: "the text does not parse",
      severity: "error",
      phase: "parse",
      explanation: "The parser stopped here, so what follows may not have been checked.",
    },
    {
      code: "unused-suppression",
      title: "a comment that silences nothing",
      severity: "warning",
      explanation: `A \`${name}-ignore\` comment names a code that is not reported there. It would hide a new mistake.`,
    },
    {
      code: "bad-suppression",
      title: "a comment that cannot silence anything",
      severity: "warning",
      explanation: `A \`${name}-ignore\` comment has an unknown code or none, or is a start or an end without its partner.`,
    },
  ];
  return [...catalogue.list(), ...shared.filter(({ code }) => !catalogue.get(code))];
}

/** What is wrong with one entry of some rules. */
export interface RuleFault {
  readonly part: "code" | "level";
  readonly message: string;
  readonly help: string;
}

/** Checks a code and its level, wherever the user wrote them. */
export function findRuleFault(
  code: string,
  level: unknown,
  definition: AnyDefinition,
): RuleFault | undefined {
  const codes = codesOf(definition);
  const info = codes.find((each) => each.code === code);
  if (!info) return { part: "code", ...unknownCode(code, codes) };
  if (!LEVELS.some((each) => each === level)) {
    const word = typeof level === "string" ? level : JSON.stringify(level);
    const help = didYouMean(word, LEVELS) ?? `the levels are ${LEVELS.join(", ")}`;
    return { part: "level", message: `\`${word}\` is not a level`, help };
  }
  if (!isSyntaxError(info) || level === "error") return undefined;
  const help = "a file that does not parse has not been checked; list it under `ignore` instead";
  return { part: "level", message: `\`${code}\` is always an error`, help };
}

/** What to say of a code that the checker does not have. */
export function unknownCode(code: string, codes: readonly CodeInfo[]): Omit<RuleFault, "part"> {
  const help =
    didYouMean(
      code,
      codes.map((each) => each.code),
    ) ?? "`--explain` lists the codes";
  return { message: `unknown code \`${code}\``, help };
}

/** Throws a `RangeError` for rules that a program got wrong. */
export function checkRules(rules: Rules, definition: AnyDefinition): void {
  for (const [code, level] of Object.entries(rules)) {
    const fault = level === undefined ? undefined : findRuleFault(code, level, definition);
    if (fault) throw new RangeError(`in \`rules\`: ${fault.message}; ${fault.help}`);
  }
}
