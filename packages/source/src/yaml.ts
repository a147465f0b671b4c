export type { KeyPath } from "./path-map/follow.js";
export { PathMap, type FindOptions, type SyntaxProblem } from "./path-map/path-map.js";
export { parseYamlMap, parseYamlMaps, type YamlMapOptions } from "./path-map/parse-yaml.js";
export type { ParseWarning } from "./path-map/warnings.js";
export type { YamlTags } from "./path-map/yaml-tags.js";
