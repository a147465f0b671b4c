import type { Diagnostic, Severity } from "@x/diag";
import { ReportError } from "@x/render-json";
import { toLookup, type Sources } from "@x/source";
import { stripEscapes } from "@x/source/internal";
import type { ColumnUnit } from "./core/context.js";
import { REPORT_FORMATS } from "./dialects/dialects.js";
import { compilePattern } from "./dialects/pattern.js";
import { StreamReader, type ReportReader } from "./stream/report-reader.js";
import { foldersOf } from "./tasks/folders.js";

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
  /** The severity of findings that state none. By default it is guessed, mostly as `error`. */
  readonly severity?: Severity | undefined;
}

/** One thing that a reader passes on. A log is a line that is no part of a finding. */
export type ReportEntry =
  | { readonly kind: "diagnostic"; readonly diagnostic: Diagnostic }
  | { readonly kind: "log"; readonly text: string };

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
  const diagnostics: Diagnostic[] = [];
  const collect = (entry: ReportEntry): void => {
    if (entry.kind === "diagnostic") diagnostics.push(entry.diagnostic);
  };
  const reader = createReportReader(collect, sources, options);
  reader.push(text);
  reader.end();
  return diagnostics;
}

/**
 * A reader for a report that arrives in pieces, as from a running tool. It calls `onEntry` for each
 * diagnostic and each other line, in the report's order. Its `push` and `end` throw a `ReportError`
 * where `parseReport` would.
 */
export function createReportReader(
  onEntry: (entry: ReportEntry) => void,
  sources?: Sources,
  options: ParseReportOptions = {},
): ReportReader {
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

  const context = {
    from,
    columns,
    pattern,
    severity,
    lookup,
    nameOf,
    foldersIn: foldersOf(sources),
  };
  return new StreamReader(context, (entry) => {
    if (entry.kind === "fault") throw entry.error;
    if (entry.kind === "diagnostic") onEntry({ kind: "diagnostic", diagnostic: entry.diagnostic });
    else if (entry.kind === "log") onEntry({ kind: "log", text: stripEscapes(entry.line.printed) });
  });
}
