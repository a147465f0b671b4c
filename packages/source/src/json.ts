export type { KeyPath } from "./path-map/follow.js";
export type { FindOptions, PathMap, SyntaxProblem } from "./path-map/path-map.js";
export { parseJsonMap, type JsonMapOptions } from "./path-map/parse-json.js";
