export { codeFrame, type CodeFrameOptions } from "./code-frame.js";
export type { FrameOptions, Highlighter, Token } from "./look/look.js";
export type { ColorOptions } from "./look/paint.js";
export type { Glyphs, Role, TextStyle, Theme, TokenKind } from "./look/theme.js";
export type { FileLink, Limits, RenderOptions, Style } from "./options.js";
export { render } from "./render.js";
export { renderDiff } from "./render-diff.js";
export { renderLog } from "./render-log.js";
export { renderSummary, type SummaryOptions } from "./render-summary.js";
