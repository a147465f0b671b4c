// What the command needs besides the public API. None of it is promised to users.
export { visible } from "./places/align.js";
export {
  REPORT_FORMATS,
  type ColumnUnit,
  type Context,
  type Emit,
  type Entry,
  type Evidence,
  type ReportFormat,
} from "./report/context.js";
export { ReportReader } from "./report/report-reader.js";
export { disarmStaleFixes } from "./report/stale-fixes.js";
