export { ReportError } from "@x/render-json";
export type { ColumnUnit } from "./core/context.js";
export { parseReport, type ParseReportOptions, type ReportFormat } from "./parse-report.js";
