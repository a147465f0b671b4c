import { isLineStart, nextLineStart } from "../text.js";
import type { Edit, Span } from "../types.js";
import { Code, type Tokenizer } from "./code.js";
import { matchExact } from "./match-exact.js";
import { matchIndentation, matchWhitespace } from "./match-lines.js";
import { matchTokens } from "./match-tokens.js";
import type { Match, Search } from "./match.js";

/** A change that quotes the old text instead of giving its offsets. */
export interface Replacement {
  readonly oldText: string;
  readonly newText: string;
}

/** How a quotation may differ from the text, from the strictest rule to the loosest. */
export type MatchRule = "exact" | "indentation" | "whitespace" | "tokens" | "first-line";

/** The looser rules that may be tried, and the language. */
export interface MatchOptions {
  /** Tried from the strictest, in whatever order they are listed. `exact` is always tried. */
  readonly allow?: readonly MatchRule[] | undefined;
  /** Needed by `tokens`. It lets the other rules leave multi-line strings and comments alone. */
  readonly tokenize?: Tokenizer | undefined;
}

/** No match, the edit for the only match, or the first 100 of several matches. */
export type MatchResult =
  | { readonly status: "none" }
  | { readonly status: "one"; readonly rule: MatchRule; readonly edit: Edit }
  | { readonly status: "ambiguous"; readonly rule: MatchRule; readonly matches: readonly Span[] };

const MOST_MATCHES = 100;

/**
 * Finds where `oldText` is, and gives the edit that puts `newText` there. The first rule that
 * matches anywhere decides, so a looser rule never settles what a stricter one found ambiguous.
 *
 * @throws {TypeError} If `tokens` is allowed without a tokenizer.
 */
export function matchReplacement(
  text: string,
  { oldText, newText }: Replacement,
  { allow = [], tokenize }: MatchOptions = {},
): MatchResult {
  if (allow.includes("tokens") && !tokenize) {
    throw new TypeError('the rule "tokens" needs the option `tokenize`');
  }
  const file = new Code(text, tokenize);
  const searchFrom = (oldStart: number, newStart: number): Search => ({
    file,
    quoted: new Code(oldText.slice(oldStart), tokenize),
    replacement: new Code(newText.slice(newStart), tokenize),
  });

  const whole = searchFrom(0, 0);
  const result = decide("exact", matchExact(whole)) ?? tryLooserRules(whole, allow);
  if (result || !allow.includes("first-line")) return result ?? { status: "none" };

  const oldStart = nextLineStart(oldText, 0);
  const newStart = nextLineStart(newText, 0);
  const shared = oldText.slice(0, oldStart).trimEnd() === newText.slice(0, newStart).trimEnd();
  if (!shared || oldText.slice(oldStart).trim() === "") return { status: "none" };
  const rest = searchFrom(oldStart, newStart);
  const retried =
    decide("exact", atLineStarts(text, matchExact(rest))) ?? tryLooserRules(rest, allow);
  return retried ? { ...retried, rule: "first-line" } : { status: "none" };
}

type Found = Exclude<MatchResult, { status: "none" }>;

function tryLooserRules(search: Search, allow: readonly MatchRule[]): Found | undefined {
  const attempt = (rule: MatchRule, match: typeof matchExact): Found | undefined =>
    allow.includes(rule) ? decide(rule, match(search)) : undefined;
  return (
    attempt("indentation", matchIndentation) ??
    attempt("whitespace", matchWhitespace) ??
    attempt("tokens", matchTokens)
  );
}

/** What followed the dropped line began a line, so `x = 1` must not match in `max = 1`. */
function* atLineStarts(text: string, matches: Iterable<Match>): Generator<Match, void> {
  for (const match of matches) if (isLineStart(text, match.start)) yield match;
}

function decide(rule: MatchRule, candidates: Iterable<Match>): Found | undefined {
  const matches: Match[] = [];
  for (const match of candidates) if (matches.push(match) === MOST_MATCHES) break;
  const [only, second] = matches;
  if (!only) return undefined;
  if (second) {
    return {
      status: "ambiguous",
      rule,
      matches: matches.map(({ start, end }) => ({ start, end })),
    };
  }
  const text = only.newText();
  return text === undefined
    ? undefined
    : { status: "one", rule, edit: { start: only.start, end: only.end, text } };
}
