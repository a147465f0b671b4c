export { chooseFix, isApplicable } from "./fixes/choose-fix.js";
export { SEVERITIES, severityOf } from "./model/severity.js";
export { isExcerptOf, locate, type Located, type PlaceInText } from "./resolving/locate.js";
export { normalize, normalizeOne } from "./resolving/normalize.js";
export { stableMessage } from "./resolving/stable-message.js";
export { placesOf, rewritePlaces, type PlaceRewriter } from "./resolving/walk-places.js";
export { carriedBy } from "./errors/links.js";
export { excerptOf } from "./resolving/excerpts.js";
export { parseStack } from "./errors/stack.js";
