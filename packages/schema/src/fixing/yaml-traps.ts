// YAML reads some text as something quite other than it looks, and the validator sees only the result.
import type { Trace } from "@x/source/internal";
import type { Edit } from "@x/span";
import { isMapping } from "../model/loose.js";
import type { Mistake } from "../model/problem.js";

export interface Trap {
  /** Why the value is not what it looks like. It does not quote the file. */
  readonly cause: string;
  readonly advice: string;
  readonly edits: readonly Edit[];
}

export function findTrap(mistake: Mistake, trace: Trace): Trap | undefined {
  if (trace.language !== "yaml" || trace.isComputed || mistake.transformed) return undefined;
  if (mistake.kind === "unknown") return colonInKey(trace);
  if (mistake.kind !== "mismatch") return undefined;
  const wantsText =
    mistake.types.includes("string") || mistake.values.some((value) => typeof value === "string");
  return (
    (wantsText ? (hashAsComment(trace) ?? textAsMapping(trace)) : undefined) ??
    (mistake.types.includes("object") ? missingSpace(trace, COLON) : undefined) ??
    (mistake.types.includes("array") ? missingSpace(trace, DASH) : undefined)
  );
}

const textOf = ({ source, span }: Trace): string => source.text.slice(span.start, span.end);

function inQuotes(cause: string, { source }: Trace, start: number, end: number): Trap {
  const text = JSON.stringify(source.text.slice(start, end));
  return { cause, advice: "put it in quotes", edits: [{ start, end, text }] };
}

/** `color: #ff0000` */
function hashAsComment(trace: Trace): Trap | undefined {
  const { source, span } = trace;
  if (span.start !== span.end) return undefined;
  const rest = source.text.slice(span.start, source.lineSpan(source.lineAt(span.start)).end);
  const [, gap, word] = /^([ \t]*)(#[^\s#]\S*)/.exec(rest) ?? [];
  if (gap === undefined || word === undefined) return undefined;
  const start = span.start + gap.length;
  return inQuotes(
    "in YAML, a `#` after a space starts a comment, which leaves no value",
    trace,
    start,
    start + word.length,
  );
}

/** `- echo note: done`, `name: {{ name }}` */
function textAsMapping(trace: Trace): Trap | undefined {
  const written = textOf(trace);
  const { start, end } = trace.span;
  if (!isMapping(trace.value) || /[\r\n]/.test(written)) return undefined;
  if (written.startsWith("{{"))
    return inQuotes("in YAML, a value that starts with `{` is a mapping", trace, start, end);
  // On a line of its own under a key, it was written as a mapping.
  if (written.startsWith("{") || trace.keys.length > 0) return undefined;
  return inQuotes(
    "in YAML, a `:` before a space makes a key of the text in front of it",
    trace,
    start,
    end,
  );
}

interface Sign {
  /** Matches each line up to where the space is missing. */
  readonly pattern: RegExp;
  readonly cause: string;
}

const COLON: Sign = {
  pattern: /^[ \t]*[\w.-]+:(?=[^\s/]|\/[^/])/gm,
  cause: "in YAML, a `:` ends a key only if a space follows it",
};
const DASH: Sign = {
  pattern: /^[ \t]*-(?=[^\s-])/gm,
  cause: "in YAML, a `-` starts an item only if a space follows it",
};

/** `port:8080`, `-item` */
function missingSpace(trace: Trace, { pattern, cause }: Sign, span = trace.span): Trap | undefined {
  const matches = [...trace.source.text.slice(span.start, span.end).matchAll(pattern)];
  if (matches[0]?.index !== 0) return undefined;
  const edits = matches.map(({ 0: lead, index }) => {
    const at = span.start + index + lead.length;
    return { start: at, end: at, text: " " };
  });
  return { cause, advice: "add a space", edits };
}

/** `{ port:8080 }` */
function colonInKey(trace: Trace): Trap | undefined {
  return textOf(trace) === "" && trace.keys[0]
    ? missingSpace(trace, COLON, trace.keys[0])
    : undefined;
}
