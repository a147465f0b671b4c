// With the main entry in it, this is the one file that the build makes of both, and that siblings load.
export * from "./index.js";
export { chooseFix, isApplicable } from "./fixes/choose-fix.js";
export { SEVERITIES, severityOf } from "./model/severity.js";
export { isExcerptOf, locate, locateInSource } from "./resolving/locate.js";
export type { Draft } from "./model/diagnostic.js";
export type { Located, PlaceInText } from "./resolving/locate.js";
export { normalize, normalizeOne, oneOrMany } from "./resolving/normalize.js";
export { stableMessage } from "./resolving/stable-message.js";
export { placesOf, rewritePlaces, type PlaceRewriter } from "./resolving/walk-places.js";
export { asReported, carriedBy } from "./errors/links.js";
export { excerptOf } from "./resolving/excerpts.js";
export { parseStack } from "./errors/stack.js";
export { toDiagnosticWith } from "./errors/thrown.js";
export { read } from "./model/read.js";
export { sortByAnchor } from "./model/sort.js";
export type { CreateDetails } from "./codes/catalogue.js";
