export { toLookup, type Lookup, type Sources } from "./lookup.js";
export { toPrintable } from "./printable.js";
export { resolvePlace, type Place, type ResolvedPlace } from "./resolve-place.js";
export { Source, type SourceLabel, type SourceOptions } from "./source.js";
