import type { Diagnostic, FileEdit, Fix, Label } from "@x/diag";
import { Source } from "@x/source";
import * as v from "valibot";
import { JAVASCRIPT } from "../places/conventions.js";
import { withExcerpt } from "../places/excerpt.js";
import { bomLength, withoutBom } from "../places/lines.js";
import { labelOfRange } from "../places/tool-range.js";
import { compact } from "../core/compact.js";
import { targetOf, type Context, type Emit, type Target } from "../core/context.js";
import { count, isRecord, once, toArray, validate } from "../core/validate.js";
import type { JsonDialect } from "./dialect.js";

const resultSchema = once(() => {
  const offset = v.pipe(v.number(), v.safeInteger());
  const fix = v.object({ range: v.tuple([offset, offset]), text: v.string() });
  const place = v.nullish(offset);
  const message = v.object({
    ruleId: v.nullish(v.string()),
    severity: count(),
    message: v.string(),
    line: place,
    column: place,
    endLine: place,
    endColumn: place,
    fix: v.nullish(fix),
    suggestions: v.nullish(v.array(v.object({ desc: v.string(), fix }))),
  });
  return v.object({
    filePath: v.string(),
    messages: v.array(message),
    source: v.optional(v.string()),
    output: v.optional(v.string()),
  });
});
const metadataSchema = once(() => {
  const docs = v.nullish(v.object({ url: v.nullish(v.string()) }));
  return v.optional(v.object({ rulesMeta: v.record(v.string(), v.nullish(v.object({ docs }))) }));
});

type Message = v.InferOutput<ReturnType<typeof resultSchema>>["messages"][number];

export const eslint: JsonDialect = {
  name: "eslint",
  shape: "ESLint's JSON",
  writers: "`eslint -f json`, and `-f json-with-metadata`",
  recognises(value) {
    if (isRecord(value)) return "results" in value && "metadata" in value;
    return Array.isArray(value) && isRecord(value[0]) && "filePath" in value[0];
  },
  open: (context, emit) => ({
    read(value) {
      const { results = value, metadata } = isRecord(value) ? value : {};
      readEslint({ results: toArray(results), metadata }, context, emit);
    },
  }),
};

function readEslint(
  report: { readonly results: readonly unknown[]; readonly metadata?: unknown },
  context: Context,
  emit: Emit,
): void {
  const metadata = validate(metadataSchema(), report.metadata, "metadata");
  const rules = new Map(Object.entries(metadata?.rulesMeta ?? {}));
  report.results.forEach((item, index) => {
    const result = validate(resultSchema(), item, `[${index}]`);
    if (result.messages.length === 0) return;
    const target = targetOf(result.filePath, context);
    const { file, source } = target;
    // After `--fix`, the messages are about the fixed text.
    const text = result.output ?? result.source;
    const matches = text !== undefined && source !== undefined && isReadingOf(text, source);
    if (text !== undefined) emit({ kind: "evidence", file, matches, proves: "file", text });
    const quoted = matches || text === undefined ? undefined : new Source(file, text);
    const bom = bomLength(source?.text ?? text ?? "");

    for (const message of result.messages) {
      const diagnostic = compact<Diagnostic>({
        severity: message.severity >= 2 ? "error" : "warning",
        message: message.message,
        code: message.ruleId ?? undefined,
        labels: [quoted ? quotedLabel(message, quoted, target) : toLabel(message, target)],
        fixes: toFixes(message, file, bom),
        url: rules.get(message.ruleId ?? "")?.docs?.url ?? undefined,
        tool: "eslint",
      });
      emit({ kind: "diagnostic", diagnostic });
    }
  });
}

/** ESLint reads every file as UTF-8, and so quotes other letters of a code page as U+FFFD. */
function isReadingOf(text: string, source: Source): boolean {
  const own = withoutBom(source.text);
  const read = source.encoding === "windows-1252" ? own.replace(/[^\0-\x7F]/g, "\uFFFD") : own;
  return withoutBom(text) === read;
}

function toLabel({ line, column, endLine, endColumn }: Message, target: Target): Label {
  if (!line) return { file: target.file };
  // Some rules report the start of a line as column 0.
  const at = (row: number, cell: number | null | undefined) =>
    typeof cell === "number" ? { line: row, column: Math.max(cell, 1) } : { line: row };
  const end = endLine ? at(endLine, endColumn) : undefined;
  return labelOfRange(target, { start: at(line, column), end }, JAVASCRIPT);
}

function quotedLabel(message: Message, quoted: Source, { file, source }: Target): Label {
  const label = withExcerpt(toLabel(message, { file, source: quoted }), quoted);
  // Offsets in the text that ESLint saw mean nothing in one that has changed.
  return source ? compact({ ...label, span: undefined }) : label;
}

function toFixes({ fix, suggestions }: Message, file: string, bom: number): Fix[] {
  // ESLint's offsets leave out a byte order mark, which it removes by starting at -1.
  const toEdits = ({ range: [start, end], text }: NonNullable<Message["fix"]>): FileEdit[] => [
    { file, span: { start: Math.max(start + bom, 0), end: Math.max(end + bom, 0) }, text },
  ];
  const fixes = (suggestions ?? []).map((suggestion): Fix => ({
    message: suggestion.desc,
    applicability: "unsafe",
    edits: toEdits(suggestion.fix),
  }));
  if (!fix) return fixes;
  return [
    { message: "apply the rule's fix", applicability: "safe", edits: toEdits(fix) },
    ...fixes,
  ];
}
