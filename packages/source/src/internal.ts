export { stripEscapes } from "./escapes.js";
export { isOffTheText, placeIn } from "./place-in.js";
export { strayBytes } from "./encoding/stray-bytes.js";
export { traceOf, treeOf, type DataLanguage, type Trace } from "./path-map/trace.js";
export type { Use } from "./path-map/tree.js";
