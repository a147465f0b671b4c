// With the main entry in it, this is the one file that the build makes of both, and that siblings load.
export * from "./index.js";
export { stripEscapes } from "./printing/escapes.js";
export { readClaim, type Claim } from "./places/claim.js";
export { LINE_BREAKS, lineStartsIn } from "./places/line-breaks.js";
export { exactPlaceIn, placeIn, toPlace } from "./places/place-in.js";
export { prove, type Proof } from "./places/prove.js";
export { placeAtItsWord } from "./places/unchecked.js";
export { isOffTheText } from "./places/place.js";
export { strayBytes } from "./encoding/stray-bytes.js";
export { traceOf, treeOf, type DataLanguage, type Trace } from "./path-map/trace.js";
export type { Use } from "./path-map/tree.js";
export { LineIndex } from "./text/line-index.js";
export { follow } from "./path-map/follow.js";
export type { TreeNode } from "./path-map/tree.js";
export { embeddingOf, type Embedding } from "./embedding/embed.js";
export { outerEdits } from "./embedding/outer-edits.js";
export { outerSpan } from "./embedding/parts.js";
export { writtenDateOf } from "./path-map/dates.js";
