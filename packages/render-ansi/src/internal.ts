// What the sibling packages need besides the public API. None of it is promised to users.
export * from "./index.js";
export { STYLE_NAMES } from "./styles/styles.js";
export { safeText } from "./text/safe.js";
export { clusterEnd, clusterStart } from "./text/clusters.js";
export { clusterWidth } from "./text/cluster-width.js";
export { isPlain, textWidth } from "./text/width.js";
export { toDiagnostics } from "./draw.js";
export { javaScriptLiterals } from "./lexers/javascript.js";
export type { Literal } from "./lexers/language.js";
export { LiteralIndex } from "./lexers/literal-index.js";
