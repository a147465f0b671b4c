export type { KeyPath } from "./path-map/follow.js";
export { PathMap, type FindOptions, type SyntaxProblem } from "./path-map/path-map.js";
export { parseJsonMap, type JsonMapOptions } from "./path-map/parse-json.js";
export type { ParseWarning } from "./path-map/warnings.js";
