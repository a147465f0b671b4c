export { ReportError } from "@x/render-json";
export type { ColumnUnit } from "./core/context.js";
export {
  createReportReader,
  parseReport,
  type ParseReportOptions,
  type ReportEntry,
  type ReportFormat,
} from "./parse-report.js";
export type { ReportReader, StreamName } from "./stream/report-reader.js";
