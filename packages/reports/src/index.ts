export { ReportError } from "@x/render-json";
export { parseReport, type ParseReportOptions } from "./parse-report.js";
export type { ColumnUnit, ReportFormat } from "./report/context.js";
