// What linters and language servers hand over, which is a finding already.
import { fromFileUri, type Source } from "@x/source";
import { LINE_BREAKS, lineStartsIn, placeAtItsWord } from "@x/source/internal";
import type { PartialPosition, PartialRange } from "@x/span";
import type { Label, Note, Severity, Tag } from "../../model/diagnostic.js";
import { itemsOf, read } from "../../model/read.js";
import { severityOf } from "../../model/severity.js";
import { numberAt, textAt, type ErrorReader } from "./reading.js";

const MAX_ITEMS = 100;
const LSP_SEVERITIES: readonly Severity[] = ["error", "warning", "info", "hint"];
const LSP_TAGS: readonly Tag[] = ["unnecessary", "deprecated"];

/** Reads one of the `messages` of ESLint. */
export const readEslint: ErrorReader = (finding, source) => {
  const [message, level] = [textAt(finding, "message"), numberAt(finding, "severity")];
  if (message === undefined || level === undefined || !("ruleId" in finding)) return undefined;
  const at = (line: string, column: string): PartialPosition | undefined => {
    const position = { line: numberAt(finding, line) ?? 0, column: numberAt(finding, column) || 1 };
    return position.line > 0 ? inOurLines(position, source) : undefined;
  };
  const [start, end] = [at("line", "column"), at("endLine", "endColumn")];
  return {
    severity: level === 1 ? "warning" : "error",
    message,
    code: textAt(finding, "ruleId"),
    labels: start && [labelOf({ start, ...(end && { end }) }, source)],
  };
};

/** Reads one of the `warnings` of stylelint. */
export const readStylelint: ErrorReader = (finding, source) => {
  const [text, code, level] = ["text", "rule", "severity"].map((name) => textAt(finding, name));
  const { range } = placeAtItsWord(finding);
  if (text === undefined || code === undefined || level === undefined || !range) return undefined;
  const message = text.replace(` (${code})`, "");
  return { severity: severityOf(level), message, code, labels: [labelOf(range, source)] };
};

/** ESLint also ends a line at U+2028 and U+2029. */
function inOurLines(
  { line, column }: { readonly line: number; readonly column: number },
  source: Source | undefined,
): PartialPosition {
  if (line === 1 || !source || !/[\u2028\u2029]/.test(source.text)) return { line, column };
  const offset = lineStartsIn(source.text, LINE_BREAKS.js)(line - 1) + column - 1;
  return Number.isNaN(offset) ? { line, column } : source.positionAt(offset);
}

/** Reads a `Diagnostic` of the Language Server Protocol, in its default unit, UTF-16. */
export const readLsp: ErrorReader = (finding, source) => {
  const [message, range] = [textAt(finding, "message"), rangeOf(read(finding, "range"))];
  if (message === undefined || !range) return undefined;
  const [url, tool] = [textAt(finding, "codeDescription", "href"), textAt(finding, "source")];
  const tags = LSP_TAGS.filter((_, index) => itemsOf(read(finding, "tags"), 2).includes(index + 1));
  return {
    severity: LSP_SEVERITIES[(numberAt(finding, "severity") ?? 1) - 1] ?? "error",
    message,
    code: numberAt(finding, "code")?.toString(),
    labels: [labelOf(range, source)],
    notes: itemsOf(read(finding, "relatedInformation"), MAX_ITEMS).map(toNote),
    ...(url && { url }),
    ...(tool && { tool }),
    ...(tags.length > 0 && { tags }),
  };
};

function toNote(related: unknown): Note {
  const uri = textAt(related, "location", "uri");
  const range = rangeOf(read(read(related, "location"), "range"));
  const labels = uri && range && [{ file: fromFileUri(uri) ?? uri, range }];
  return { kind: "note", message: textAt(related, "message") ?? "", ...(labels && { labels }) };
}

function rangeOf(range: unknown): PartialRange | undefined {
  const [start, end] = ["start", "end"].map((name) => {
    const [line, character] = [numberAt(range, name, "line"), numberAt(range, name, "character")];
    if (line === undefined || character === undefined) return undefined;
    return { line: line + 1, column: character + 1 };
  });
  return start && end && { start, end };
}

/** Neither kind names its file, so without a source the numbers are kept under no name. */
function labelOf(range: PartialRange, source: Source | undefined): Label {
  return source ? source.label(range) : { file: "", range };
}
