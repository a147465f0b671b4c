// What the command needs besides the public API. None of it is promised to users.
export * from "./index.js";
export type {
  ColumnUnit,
  Context,
  Emit,
  Entry,
  Evidence,
  Facts,
  Finding,
  Line,
  Passage,
  Provenance,
} from "./core/context.js";
export { JSON_DIALECTS, REPORT_FORMATS, TEXT_DIALECTS, UNREAD_HINT } from "./dialects/dialects.js";
export { compilePattern } from "./dialects/pattern.js";
export { visible } from "./places/align.js";
export { indentOf } from "./places/lines.js";
export { StreamReader, type StreamContext, type StreamName } from "./stream/report-reader.js";
export { countIn } from "./endings/counts.js";
export { isProgress, wrapperLineOf, type Echo, type WrapperLine } from "./endings/wrappers.js";
export { isFooter } from "./endings/footers.js";
export { speaksOfBreakdown, speaksOfFailure } from "./endings/trouble.js";
export { isLibrary } from "./text/names.js";
export { isLeadIn, isLikeFinding, UnreadLines, type Unread } from "./stream/unread.js";
export { programOf, toolCalled, toolOfProgram } from "./text/identify.js";
export { splitTags } from "./text/tags.js";
export { TOOLS } from "./text/tools.js";
export { unescapeC } from "./text/c-family.js";
