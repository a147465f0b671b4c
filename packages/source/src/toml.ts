export type { KeyPath } from "./path-map/follow.js";
export { PathMap, type FindOptions, type SyntaxProblem } from "./path-map/path-map.js";
export { parseTomlMap } from "./path-map/parse-toml.js";
export type { ParseWarning } from "./path-map/warnings.js";
