export {
  damerauLevenshtein,
  levenshtein,
  similarity,
  type DistanceOptions,
} from "./distance/distance.js";
export { NameIndex } from "./names/name-index.js";
export { closest, suggest } from "./names/suggest.js";
export type { KeyOption, ClosestOptions, Suggestion, SuggestOptions } from "./names/types.js";
export {
  didYouMean,
  formatSuggestions,
  type DidYouMeanOptions,
  type WordingOptions,
} from "./names/wording.js";
export { findSyntaxHints } from "./syntax/hints.js";
export {
  checkIdentifier,
  type IdentifierOptions,
  type IdentifierProblem,
} from "./syntax/identifier.js";
export type {
  CommentSyntax,
  StringSyntax,
  SyntaxHint,
  SyntaxOptions,
  TextSpan,
} from "./syntax/types.js";
