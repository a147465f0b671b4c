import type { Applicability, Diagnostic, FileEdit, Fix, Label, Note } from "@x/diag";
import { isExcerptOf } from "@x/diag/internal";
import type { Source } from "@x/source";
import type { Span } from "@x/span";
import * as v from "valibot";
import { RUSTC } from "../places/conventions.js";
import { MAX_EXCERPT } from "../places/excerpt.js";
import { toolLine, withLineEndsOf } from "../places/lines.js";
import { labelOfRange, offsetOf, spanLabel } from "../places/tool-range.js";
import { compact } from "../core/compact.js";
import { targetOf, type Context, type Emit } from "../core/context.js";
import { count, once, validate } from "../core/validate.js";
import { severityOfLevel } from "../core/levels.js";
import { summaries } from "./summaries.js";

const spanSchema = once(() =>
  v.object({
    file_name: v.string(),
    byte_start: count(),
    byte_end: count(),
    line_start: count(),
    line_end: count(),
    column_start: count(),
    column_end: count(),
    is_primary: v.optional(v.boolean()),
    text: v.nullish(v.array(v.object({ text: v.string() })), []),
    label: v.nullish(v.string()),
    suggested_replacement: v.nullish(v.string()),
    suggestion_applicability: v.nullish(v.string()),
    // The call is checked only if it is followed, as these chains run deep.
    expansion: v.nullish(
      v.object({ span: v.unknown(), macro_decl_name: v.optional(v.string(), "") }),
    ),
  }),
);
const messageSchema = once(() => {
  const part = { message: v.string(), level: v.string(), spans: v.array(spanSchema()) };
  return v.object({
    ...part,
    code: v.nullish(v.object({ code: v.string() })),
    children: v.optional(v.array(v.object(part)), []),
  });
});

type RustSpan = v.InferOutput<ReturnType<typeof spanSchema>>;
type Part = v.InferOutput<ReturnType<typeof messageSchema>>["children"][number];

/** Reads one line of `rustc --error-format json`. `path` is where it sits in cargo's line. */
export function readRustc(value: unknown, context: Context, emit: Emit, path = ""): void {
  const item = validate(messageSchema(), value, path);
  const { level, message, children } = item;
  if (level === "failure-note") return;
  if (item.spans.length === 0 && summaries.begins.test(`${level}: ${message}`)) return;

  const parts = children.filter((child) => !isSuggestion(child));
  const notes = parts.map((child): Note =>
    compact({
      kind: child.level === "help" ? "help" : "note",
      message: child.level === "warning" ? `warning: ${child.message}` : child.message,
      labels: toLabels(child.spans, context, emit),
    }),
  );
  const code = item.code?.code;
  const diagnostic = compact<Diagnostic>({
    severity: level.includes("internal compiler error")
      ? "fatal"
      : (severityOfLevel(level) ?? "error"),
    message,
    code,
    labels: toLabels(item.spans, context, emit),
    notes,
    fixes: children.filter(isSuggestion).flatMap((child) => toFixes(child, context, emit)),
    tool: "rustc",
  });
  const isBreakdown = diagnostic.severity === "fatal" || (level === "error" && !diagnostic.labels);
  emit(compact({ kind: "diagnostic", diagnostic, isBreakdown: isBreakdown || undefined }));
}

function isSuggestion({ spans }: Part): boolean {
  return spans.some((span) => typeof span.suggested_replacement === "string");
}

function toLabels(spans: readonly RustSpan[], context: Context, emit: Emit): Label[] {
  const primary = spans.filter((span) => span.is_primary);
  const labels: Label[] = [];
  const calls: Label[] = [];
  for (const span of [...primary, ...spans.filter((other) => !other.is_primary)]) {
    const chain = expansionChain(span);
    const shown = chain.find((link) => !isForeign(link.file_name, context)) ?? span;
    const isDefault = Boolean(span.is_primary) === (labels.length === 0);
    const label = compact({
      ...toLabel(shown, context, emit),
      message: span.label || undefined,
      primary: isDefault ? undefined : Boolean(span.is_primary),
    });
    labels.push(label);

    const call = chain.at(-1) ?? span;
    const isMacro = chain.at(-2)?.expansion?.macro_decl_name.endsWith("!");
    if (span === primary[0] && isMacro && !encloses(call, shown)) {
      calls.push({ ...toLabel(call, context, emit), message: "in this macro invocation" });
    }
  }
  return [...labels, ...calls];
}

/** A span, the macro call that it came from, the call that that came from, and so on. */
function expansionChain(span: RustSpan): RustSpan[] {
  const chain = [span];
  for (let link = span; link.expansion; chain.push(link)) {
    link = validate(spanSchema(), link.expansion.span, "expansion.span");
  }
  return chain;
}

/** Whether a name from rustc starts from no folder: an absolute path, or one such as `<anon>`. */
export function isWholeName(file: string): boolean {
  return /^(?:[/<]|[a-z]:[\\/])/i.test(file);
}

/** The standard library and dependencies are named by whole paths. */
function isForeign(file: string, context: Context): boolean {
  return isWholeName(file) && !targetOf(file, context).source;
}

function encloses(outer: RustSpan, inner: RustSpan): boolean {
  const isWithin = outer.byte_start <= inner.byte_start && inner.byte_end <= outer.byte_end;
  return outer.file_name === inner.file_name && isWithin;
}

function rangeOf(span: RustSpan) {
  return {
    start: { line: span.line_start, column: span.column_start },
    end: { line: span.line_end, column: span.column_end },
  };
}

function toLabel(span: RustSpan, context: Context, emit: Emit): Label {
  const { file, source } = targetOf(span.file_name, context);
  const bytes = checkQuotes(span, file, source, emit);
  if (source && bytes) return spanLabel(file, source, bytes);
  const text = span.text.map((line) => line.text).join("\n");
  const isQuoted = source && (text === "" || isExcerptOf({ line: span.line_start, text }, source));
  const label = labelOfRange({ file, source: isQuoted ? source : undefined }, rangeOf(span), RUSTC);
  if (isQuoted || text === "" || text.length > MAX_EXCERPT) return label;
  return { ...label, excerpt: { line: span.line_start, text } };
}

/** Passes on the lines that a span quotes. Gives its bytes as a span, if the source agrees. */
function checkQuotes(
  span: RustSpan,
  file: string,
  source: Source | undefined,
  emit: Emit,
): Span | undefined {
  let agrees = true;
  for (const [index, { text }] of span.text.entries()) {
    const found = source && toolLine(source, span.line_start + index, "lf");
    const matches = found !== undefined && source?.text.slice(found.start, found.end) === text;
    const line = matches ? source.lineAt(found.start) : span.line_start + index;
    emit({ kind: "evidence", file, matches, proves: "line", line, text });
    agrees &&= matches;
  }
  if (!source) return undefined;

  // If bytes and columns have drifted apart, the text above has changed.
  const [start, end] = [
    source.fromByteOffset(span.byte_start),
    source.fromByteOffset(span.byte_end),
  ];
  const range = rangeOf(span);
  const isAt = (offset: number, position: typeof range.start): boolean => {
    const counted = offsetOf(source, position, RUSTC) ?? Infinity;
    // The end of a file is given as a column past its last line.
    return (
      offset === counted ||
      (offset === source.text.length && /^\r?\n$/.test(source.text.slice(counted)))
    );
  };
  if (isAt(start, range.start) && isAt(end, range.end)) return agrees ? { start, end } : undefined;
  emit({ kind: "evidence", file, matches: false, proves: "nothing" });
  return undefined;
}

function toFixes({ message, spans }: Part, context: Context, emit: Emit): Fix[] {
  const alternatives = splitAlternatives(spans);
  return alternatives.map((parts) => {
    const edits = parts.map((span): FileEdit => {
      const { file, source } = targetOf(span.file_name, context);
      const text = withLineEndsOf(source, span.suggested_replacement ?? "");
      const bytes = checkQuotes(span, file, source, emit);
      return bytes
        ? { file, span: bytes, text }
        : { file, range: { ...rangeOf(span), unit: "utf-32" }, text };
    });
    return { message, applicability: applicabilityOf(parts), edits };
  });
}

/**
 * The spans of a suggestion are parts of one fix, or several fixes, and no field says which. Parts
 * never collide, so a span that collides with its group starts another.
 */
function splitAlternatives(spans: readonly RustSpan[]): RustSpan[][] {
  const groups: RustSpan[][] = [];
  for (const span of spans) {
    if (typeof span.suggested_replacement !== "string") continue;
    const group = groups.at(-1);
    if (group && !collides(group[0], span) && !collides(group.at(-1), span)) group.push(span);
    else groups.push([span]);
  }
  return groups;
}

function collides(a: RustSpan | undefined, b: RustSpan): boolean {
  if (a?.file_name !== b.file_name) return false;
  const isSame = a.byte_start === b.byte_start && a.byte_end === b.byte_end;
  return isSame || (a.byte_start < b.byte_end && b.byte_start < a.byte_end);
}

function applicabilityOf(parts: readonly RustSpan[]): Applicability {
  const levels = parts.map((span) => span.suggestion_applicability);
  if (levels.includes("HasPlaceholders")) return "display";
  return levels.every((level) => level === "MachineApplicable") ? "safe" : "unsafe";
}
