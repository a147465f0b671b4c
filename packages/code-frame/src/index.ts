export { codeFrameColumns } from "./code-frame-columns.js";
export { codeFrame as default } from "./code-frame.js";
export { highlight } from "./highlight.js";
export type { BabelCodeFrameOptions, SourceLocation } from "./types.js";
