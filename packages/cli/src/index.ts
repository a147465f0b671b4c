export {
  parseReport,
  ReportError,
  type ColumnUnit,
  type ParseReportOptions,
  type ReportFormat,
} from "@x/reports";
