export {
  damerauLevenshtein,
  levenshtein,
  similarity,
  type DistanceOptions,
} from "./distance/distance.js";
export { closest, suggest } from "./names/suggest.js";
export type { KeyOption, MatchOptions, Suggestion, SuggestOptions } from "./names/types.js";
export {
  didYouMean,
  formatSuggestions,
  type DidYouMeanOptions,
  type WordingOptions,
} from "./names/wording.js";
