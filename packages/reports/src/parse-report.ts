import type { Diagnostic, Severity } from "@x/diag";
import { ReportError } from "@x/render-json";
import { toLookup, type Sources } from "@x/source";
import type { ColumnUnit } from "./core/context.js";
import { REPORT_FORMATS } from "./dialects/dialects.js";
import { compilePattern } from "./dialects/pattern.js";
import { guardChangedFiles } from "./stream/changed-files.js";
import { ReportReader } from "./stream/report-reader.js";
import { RunState } from "./stream/run-state.js";

/** What a report is read as: `auto`, which tells from its contents, or a dialect or a tool by name. */
export type ReportFormat =
  | "auto"
  | "text"
  | "tsc"
  | "gcc"
  | "clang"
  | "rustc"
  | "eslint"
  | "sarif"
  | "json"
  | (string & NonNullable<unknown>);

/** How to read a report. */
export interface ParseReportOptions {
  /** The format of the report. Default: `auto`. */
  readonly from?: ReportFormat | undefined;
  /** What columns count, where neither a caret row nor the tool tells. */
  readonly columns?: ColumnUnit | undefined;
  /**
   * Reads lines of any other shape, by the named groups `file`, `line`, `column`, `endLine`,
   * `endColumn`, `severity`, `code` and `message`. It is tried before the dialects.
   */
  readonly pattern?: RegExp | string | undefined;
  /** The severity of findings that state none. Default: `error`. */
  readonly severity?: Severity | undefined;
}

/**
 * The diagnostics in a tool's report. Places are resolved against `sources`, which are looked up by
 * the names in the report; without its source, a place keeps the tool's own numbers.
 *
 * @throws ReportError if the report is cut off, has a bad field, or is JSON of an unknown kind.
 * @example
 * const [finding] = parseReport("a.ts(2,19): error TS2304: Cannot find name 'totl'.", source);
 */
export function parseReport(
  text: string,
  sources?: Sources,
  options: ParseReportOptions = {},
): Diagnostic[] {
  const { from = "auto", columns, severity } = options;
  if (!REPORT_FORMATS.includes(from)) {
    throw new ReportError(`cannot read "${from}", only ${REPORT_FORMATS.join(", ")}`);
  }
  const pattern = options.pattern === undefined ? undefined : compilePattern(options.pattern);
  const lookup = toLookup(sources);
  const nameOf = (file: string): string => {
    const plain = file.replace(/^\.\//, "");
    return plain !== file && !lookup(file) && lookup(plain) ? plain : file;
  };

  const diagnostics: Diagnostic[] = [];
  const collect = guardChangedFiles(lookup, (entry) => {
    if (entry.kind === "diagnostic") diagnostics.push(entry.diagnostic);
  });
  const reader = new ReportReader(
    new RunState({ from, columns, pattern, severity, lookup, nameOf }, collect),
  );
  reader.push(text);
  reader.end();
  return diagnostics;
}
