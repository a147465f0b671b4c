import { countIn, isFooter, wrapperLineOf, type WrapperLine } from "@x/reports/internal";
import type { FindingMark, LineMark, Mark } from "./record.js";

/** What a line is, as far as it can tell by itself. */
export type Meaning =
  | WrapperLine
  | { readonly kind: "count"; readonly findings: number }
  | { readonly kind: "footer" }
  | { readonly kind: "unknown" };

/** A line with its meaning. */
export interface KnownLine extends LineMark {
  readonly meaning: Meaning;
}

export type Item = FindingMark | KnownLine;

const RULE = /^\s*[-=─━_*]{3,}\s*$/;

/** nx lists projects at its start, and failed tasks at its end. */
const LISTED = /^\s*- (?<name>(?:@[\w.-]+\/)?[\w.-]+)(?::(?<script>\S+))?$/;

/** Gives each line its meaning, and puts each stream back in the order in which it was written. */
export function classify(marks: readonly Mark[]): Item[] {
  let isInList = false;
  const itemOf = (mark: Mark): Item => {
    if (mark.kind === "finding") return mark;
    const { name, script } = (isInList && LISTED.exec(mark.text)?.groups) || {};
    if (name === undefined) {
      const meaning = meaningOf(mark);
      isInList = meaning.kind === "chatter" && mark.text.trimEnd().endsWith(":");
      return { ...mark, meaning };
    }
    if (script === undefined) return { ...mark, meaning: { kind: "chatter" } };
    const subjects = [`${name}#${script}`];
    return { ...mark, meaning: { kind: "echo", code: undefined, subjects, depth: undefined } };
  };
  return marks
    .toSorted((a, b) => Number(a.isAside) - Number(b.isAside) || a.number - b.number)
    .map(itemOf);
}

/** The exit codes that wrappers have repeated. */
export function echoedCodes(items: readonly Item[]): number[] {
  return items.flatMap((item) =>
    item.kind !== "finding" && item.meaning.kind === "echo" ? (item.meaning.code ?? []) : [],
  );
}

function meaningOf({ kind, text, hasPrefix }: LineMark): Meaning {
  if (kind === "inner") return { kind: "unknown" };
  const wrapped = wrapperLineOf(text, hasPrefix);
  if (wrapped) return wrapped;
  if (isFooter(text) || RULE.test(text)) return { kind: "footer" };
  const count = countIn(text);
  return count ? { kind: "count", findings: count.findings } : { kind: "unknown" };
}
