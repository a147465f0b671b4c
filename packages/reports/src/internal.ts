// What the command needs besides the public API. None of it is promised to users.
export * from "./index.js";
export type { ColumnUnit, Context, Emit, Entry, Evidence, Facts, Finding } from "./core/context.js";
export { JSON_DIALECTS, REPORT_FORMATS, TEXT_DIALECTS, UNREAD_HINT } from "./dialects/dialects.js";
export { compilePattern } from "./dialects/pattern.js";
export { visible } from "./places/align.js";
export { guardChangedFiles } from "./stream/changed-files.js";
export { ReportReader } from "./stream/report-reader.js";
export { RunState } from "./stream/run-state.js";
export { UnreadLines, type Unread } from "./stream/unread.js";
export { isFooter } from "./text/footers.js";
export { programOf, toolOfProgram } from "./text/identify.js";
export { splitTags } from "./text/tags.js";
export { TOOLS } from "./text/tools.js";
export { unescapeC } from "./text/c-family.js";
