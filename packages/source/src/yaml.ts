export type { KeyPath } from "./path-map/follow.js";
export type { FindOptions, PathMap, SyntaxProblem } from "./path-map/path-map.js";
export { parseYamlMap, parseYamlMaps } from "./path-map/parse-yaml.js";
