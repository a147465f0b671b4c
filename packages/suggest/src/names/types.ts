/** A candidate that may have been meant. */
export interface Suggestion<T = string> {
  readonly candidate: T;
  /** The candidate itself, or what `key` gave for it. */
  readonly name: string;
  /** Edits between the two names as written, a swap counting as one. */
  readonly distance: number;
  /** From 0 to 1, higher for a likelier guess. Only the name itself and a known correction get 1. */
  readonly score: number;
}

/** Which candidates count as a match. */
export interface ClosestOptions {
  /** The greatest `distance`. It only narrows; to widen the search, lower `minScore`. */
  readonly maxDistance?: number | undefined;
  /** The least `score`, 0.75 by default. Below that, every candidate is scored, however far. */
  readonly minScore?: number | undefined;
  /** Known mistakes, such as `{ None: "null" }`. A correction comes first if it is a candidate. */
  readonly corrections?: Readonly<Record<string, string>> | ReadonlyMap<string, string> | undefined;
}

/** Options of `suggest`. */
export interface SuggestOptions extends ClosestOptions {
  /** The most suggestions to give, 3 by default. */
  readonly limit?: number | undefined;
}

/** Lets candidates be something other than strings. */
export interface KeyOption<T> {
  /** Gives the name of a candidate. */
  readonly key: (candidate: T) => string;
}
