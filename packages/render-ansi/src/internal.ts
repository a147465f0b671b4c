export { STYLE_NAMES } from "./styles/styles.js";
export { safeText } from "./text/safe.js";
export { clusterEnd } from "./text/clusters.js";
export { clusterWidth, isPlain, textWidth } from "./text/width.js";
export { toDiagnostics } from "./draw.js";
