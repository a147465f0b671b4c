// A tool's closing count, told by its shape: numbers of findings, files or seconds among plain words.
import { speaksOfFailure, speaksOfMore } from "./trouble.js";

const FINDINGS = String.raw`(?:error|warning|problem|issue|offen[cs]e|violation|finding|lint|information|info|note|notice|hint|suggestion|message|diagnostic)s?(?:\(s\))?`;
/** `3 errors`, `2 previous errors`, `no issues`, or `errors: 3`. */
const OF_FINDINGS = /* @__PURE__ */ new RegExp(
  String.raw`(?<![\w.])(\d{1,9}|no) (?:[a-z]{1,12} )?(${FINDINGS})(?!\w)|\b(${FINDINGS})(?: found)? ?[:=] ?(\d{1,9})\b`,
  "gi",
);
const OF_WORK = /(?<![\w.])\d{1,9} (?:source )?files?\b|\bin [\d.]{1,12} ?(?:[mµn]?s|seconds?)\b/i;

/** A count in only these words says nothing that our own summary does not. */
const BARE = /* @__PURE__ */ new RegExp(
  String.raw`^(?:${FINDINGS}|found|and|in|files?|checked|source|the|same|starting|at|generated|emitted|detected|aborting|due|to|previous|s)$`,
);
const USUAL =
  /^(?:no|a|an|of|on|with|using|for|by|is|are|was|were|be|can|has|have|there|total|summary|results?|done|finished|completed?|scanned|inspected|linted|linting|analy[sz]ed|processed|compiled|compilation|affecting|lines?|rules|threads?|modules?|ms|µs|ns|seconds?|potentially|fixable|fix(?:e[sd])?|hidden|applied|option|remaining|auto-?correctable|correctable|corrected|serious|style|success(?:fully)?)$/;
/** A tool's name, and one more. */
const MOST_OTHER_WORDS = 2;
const LONGEST_COUNT = 200;

/** What a closing count says. */
export interface Count {
  /** The most findings that it speaks of, of those that should have been read. */
  readonly findings: number;
  /** Whether it holds nothing but that number, and so need not be shown. */
  readonly isBare: boolean;
}

/** The count that a line is, if it is one. */
export function countIn(line: string): Count | undefined {
  if (line.length > LONGEST_COUNT || !/\d|\bno /i.test(line)) return undefined;
  const pairs = [...line.matchAll(OF_FINDINGS)];
  if (pairs.length === 0 && !OF_WORK.test(line)) return undefined;
  // tsc ends its count with the first place.
  const said = line
    .replace(/ (?:in|at:) \S.*:\d+$/, "")
    .replace(/^(?:error|warning|Compilation failed): /, "");
  const words = said.toLowerCase().match(/\p{L}[\p{L}-]*/gu) ?? [];
  const others = words.filter((word) => !BARE.test(word));
  const unusual = others.filter((word) => !USUAL.test(word));
  if (unusual.length > MOST_OTHER_WORDS || speaksOfMore(said)) return undefined;
  if (speaksOfFailure(unusual.join(" "))) return undefined;
  // Nothing but a word or two and a time could as well be a last word.
  if (pairs.length === 0 && unusual.length > 0) return undefined;

  const isOfMended = /\b(?:fixed|corrected|remaining|suppressed|ignored)\b/i.test(line);
  const numbers = pairs
    .filter(([, , noun, label]) => /^(?:err|prob|iss|off|viol)/i.test(noun ?? label ?? ""))
    .map(([, before, , , after]) => Number(before ?? after) || 0);
  return {
    findings: isOfMended ? 0 : Math.max(0, ...numbers),
    isBare: pairs.length > 0 && others.length === 0 && !line.startsWith("Compilation"),
  };
}
