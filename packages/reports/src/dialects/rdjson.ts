import type { Diagnostic, Fix, Severity } from "@x/diag";
import { ReportError } from "@x/render-json";
import type { PartialPosition } from "@x/span";
import * as v from "valibot";
import { compact } from "../core/compact.js";
import { targetOf, type Context, type Target } from "../core/context.js";
import { severityOfLevel } from "../core/levels.js";
import { count, isRecord, once, validate } from "../core/validate.js";
import { BYTES, type Convention } from "../places/conventions.js";
import { labelOfRange, editOfRange } from "../places/tool-range.js";
import { toolNamed } from "../text/tools.js";
import type { JsonDialect } from "./dialect.js";

const schemas = once(() => {
  const text = v.nullish(v.string());
  const position = v.object({ line: v.nullish(count(), 0), column: v.nullish(count(), 0) });
  const range = v.object({ start: position, end: v.nullish(position) });
  const shared = {
    source: v.nullish(v.object({ name: text })),
    severity: v.nullish(v.union([v.string(), v.number()])),
  };
  const location = v.object({ path: text, range: v.nullish(range) });
  const finding = v.object({
    ...shared,
    message: v.string(),
    location: v.nullish(location),
    code: v.nullish(v.object({ value: text, url: text })),
    suggestions: v.nullish(v.array(v.object({ range, text })), []),
    related_locations: v.nullish(v.array(v.object({ message: text, location })), []),
  });
  return {
    range,
    finding,
    report: v.object({ ...shared, diagnostics: v.nullish(v.array(finding), []) }),
  };
});

type Rd<Name extends keyof ReturnType<typeof schemas>> = v.InferOutput<
  ReturnType<typeof schemas>[Name]
>;

/** Protobuf writes an enum by its name or by its number. */
const LEVELS = [undefined, "error", "warning", "info"];

function rangeOf({ start, end }: Rd<"range">): {
  start: PartialPosition;
  end: PartialPosition | undefined;
} {
  const positionOf = ({ line, column }: typeof start): PartialPosition =>
    column ? { line, column } : { line };
  return { start: positionOf(start), end: end?.line ? positionOf(end) : undefined };
}

function toFix(
  { range, text }: Rd<"finding">["suggestions"][number],
  target: Target,
  counts: Convention,
): Fix {
  const { start } = range;
  const end = range.end?.line ? range.end : start;
  // Without columns it replaces whole lines, and its text has no final line break.
  const isWholeLines = start.column === 0 && end.column === 0;
  const lines = { start: { line: start.line, column: 1 }, end: { line: end.line + 1, column: 1 } };
  const edit = isWholeLines
    ? editOfRange(target, lines, text ? `${text}\n` : "", counts)
    : editOfRange(target, { start, end }, text ?? "", counts);
  return { message: "apply the tool's suggestion", applicability: "unsafe", edits: [edit] };
}

function statedSeverity(
  finding: Rd<"finding">,
  report: Rd<"report">,
  context: Context,
): Severity | undefined {
  const level = finding.severity ?? report.severity ?? undefined;
  return severityOfLevel(typeof level === "number" ? LEVELS[level] : level) ?? context.severity;
}

function toDiagnostic(finding: Rd<"finding">, report: Rd<"report">, context: Context): Diagnostic {
  const tool = finding.source?.name ?? report.source?.name ?? undefined;
  // The specification says bytes, but these two write their usual columns.
  const name = tool?.toLowerCase() ?? "";
  const counts =
    (name === "biome" || name === "ruff" ? toolNamed(name)?.counts : undefined) ?? BYTES;
  const places = [{ location: finding.location, message: undefined }, ...finding.related_locations];
  const labels = places.flatMap(({ location, message }) => {
    if (!location?.path) return [];
    const target = targetOf(location.path, context);
    const label = location.range
      ? labelOfRange(target, rangeOf(location.range), counts)
      : { file: target.file };
    return compact({ ...label, message: message ?? undefined });
  });

  const path = finding.location?.path;
  const parts = path
    ? finding.suggestions.map((each) => toFix(each, targetOf(path, context), counts))
    : [];
  // The format has no groups. Its suggestions are applied together, as reviewdog shows them.
  const edits = parts.flatMap((fix) => fix.edits);
  return compact({
    severity: statedSeverity(finding, report, context) ?? "error",
    message: finding.message,
    code: finding.code?.value ?? undefined,
    labels,
    fixes: parts.slice(0, 1).map((fix) => ({ ...fix, edits })),
    url: finding.code?.url ?? undefined,
    tool,
  });
}

const isLine = (value: unknown): boolean =>
  isRecord(value) && "message" in value && isRecord(value.location) && "path" in value.location;

/** Protobuf leaves an empty list out, so a clean report may have nothing but its source. */
const isReport = (value: unknown): boolean =>
  isRecord(value) && ("diagnostics" in value || hasOnlyOwnKeys(value));

const hasOnlyOwnKeys = (value: object): boolean =>
  Object.keys(value).every((key) => ["source", "severity", "diagnostics"].includes(key));

export const rdjson: JsonDialect = {
  name: "rdjson",
  shape: "reviewdog's rdjson and rdjsonl",
  writers: "Biome, Ruff",
  tolerates: "nothing",
  recognises(value) {
    if (!isRecord(value)) return false;
    return isLine(value) || (hasOnlyOwnKeys(value) && Array.isArray(value.diagnostics));
  },
  open: (context, emit) => ({
    read(value) {
      if (!isLine(value) && !isReport(value)) {
        throw new ReportError("this field is missing", { path: "diagnostics" });
      }
      const report = validate(schemas().report, isLine(value) ? { diagnostics: [value] } : value);
      for (const finding of report.diagnostics) {
        const diagnostic = toDiagnostic(finding, report, context);
        const isSeverityGuessed = !statedSeverity(finding, report, context) || undefined;
        emit(compact({ kind: "diagnostic", diagnostic, isSeverityGuessed }));
      }
    },
  }),
};
