import type { Diagnostic } from "@x/diag";
import { toLookup, type Sources } from "@x/source";
import { ReportError } from "@x/render-json";
import { REPORT_FORMATS, type ColumnUnit, type ReportFormat } from "./report/context.js";
import { ReportReader } from "./report/report-reader.js";
import { disarmStaleFixes } from "./report/stale-fixes.js";

/** How to read a report. */
export interface ParseReportOptions {
  /** The format of the report. Default: `auto`. */
  readonly from?: ReportFormat | undefined;
  /** What columns count, where neither a caret row nor the tool tells. */
  readonly columns?: ColumnUnit | undefined;
}

/**
 * The diagnostics in a tool's report. Places are resolved against `sources`, which are looked up by
 * the names in the report; without its source, a place keeps the tool's own numbers.
 *
 * @throws ReportError if the report is cut off, has a bad field, or is JSON of an unknown kind.
 */
export function parseReport(
  text: string,
  sources?: Sources,
  { from = "auto", columns }: ParseReportOptions = {},
): Diagnostic[] {
  if (!REPORT_FORMATS.includes(from)) {
    throw new ReportError(`cannot read "${from}", only ${REPORT_FORMATS.join(", ")}`);
  }
  const lookup = toLookup(sources);
  const diagnostics: Diagnostic[] = [];
  const collect = disarmStaleFixes(lookup, (entry) => {
    if (entry.kind === "diagnostic") diagnostics.push(entry.diagnostic);
  });
  const reader = new ReportReader({ from, columns, lookup, nameOf: (file) => file }, collect);
  reader.push(text);
  reader.end();
  return diagnostics;
}
