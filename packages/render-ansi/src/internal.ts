// What the sibling packages need besides the public API. None of it is promised to users.
export * from "./index.js";
export { STYLE_NAMES } from "./styles/styles.js";
export { safeText } from "./text/safe.js";
export { clusterEnd } from "./text/clusters.js";
export { clusterWidth, isPlain, textWidth } from "./text/width.js";
export { toDiagnostics } from "./draw.js";
