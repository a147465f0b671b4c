import { describeDifference, lookOf } from "./look-alikes.js";
import { search } from "./suggest.js";
import type { KeyOption, SuggestOptions } from "./types.js";

/** Options of {@link formatSuggestions}. */
export interface WordingOptions {
  /** What the names are, in the singular: `variable`, `function`, `type`, `route` or any noun. */
  readonly kind?: string | undefined;
}

/** Options of {@link didYouMean}. */
export interface DidYouMeanOptions extends SuggestOptions, WordingOptions {
  /** The most names to offer. By default the best, and up to two that are nearly as good. */
  readonly limit?: number | undefined;
}

/** How far a score may trail the best and still be worth the reader's time. */
const NEARLY_AS_GOOD = 0.03;

/**
 * "did you mean `a`?", or `undefined` if nothing is plausible or `name` is itself a candidate.
 *
 * @example
 * didYouMean("totl", ["total", "count"]); // "did you mean `total`?"
 */
export function didYouMean(
  name: string,
  candidates: Iterable<string>,
  options?: DidYouMeanOptions,
): string | undefined;
/** "did you mean `a`?", with candidates named by `key`. */
export function didYouMean<T>(
  name: string,
  candidates: Iterable<T>,
  options: DidYouMeanOptions & KeyOption<T>,
): string | undefined;
export function didYouMean<T>(
  name: string,
  candidates: Iterable<T>,
  options?: DidYouMeanOptions & Partial<KeyOption<T>>,
): string | undefined {
  const found = search(name, candidates, options);
  const [best] = found;
  if (!best || best.name === name) return undefined;
  if (lookOf(best.name) === lookOf(name)) {
    return `${formatSuggestions([best], options) ?? ""} ${describeDifference(name, best.name)}`;
  }
  const least = options?.limit === undefined ? best.score - NEARLY_AS_GOOD : 0;
  return formatSuggestions(
    found.filter(({ score }) => score >= least),
    options,
  );
}

/** "did you mean `a`, `b`, or `c`?" for names or suggestions, or `undefined` for none. */
export function formatSuggestions(
  suggestions: Iterable<string | { readonly name: string }>,
  options?: WordingOptions,
): string | undefined {
  const names = Array.from(
    suggestions,
    (item) => `\`${typeof item === "string" ? item : item.name}\``,
  );
  const last = names.pop();
  if (last === undefined) return undefined;
  const others = names.length > 1 ? `${names.join(", ")},` : names[0];
  const kind = options?.kind ? `the ${options.kind} ` : "";
  return `did you mean ${kind}${others === undefined ? "" : `${others} or `}${last}?`;
}
