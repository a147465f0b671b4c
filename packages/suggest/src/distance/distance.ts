import { bitParallelDistance } from "./bit-parallel.js";
import { toCodePoints } from "./code-points.js";
import { diagonalDistance } from "./diagonal.js";

/** Options of {@link levenshtein} and {@link damerauLevenshtein}. */
export interface DistanceOptions {
  /** A cut-off: work stops there, and any greater distance comes back as `maxDistance + 1`. */
  readonly maxDistance?: number | undefined;
}

/** The fewest insertions, deletions and replacements of code points that turn `a` into `b`. */
export function levenshtein(a: string, b: string, options?: DistanceOptions): number {
  return measure(toCodePoints(a), toCodePoints(b), false, options?.maxDistance);
}

/**
 * Like {@link levenshtein}, but a swap of two neighbours is one edit. This is the restricted form
 * (optimal string alignment): nothing is inserted between a swapped pair.
 */
export function damerauLevenshtein(a: string, b: string, options?: DistanceOptions): number {
  return measure(toCodePoints(a), toCodePoints(b), true, options?.maxDistance);
}

/** From 0 to 1 (equal): one minus {@link levenshtein} over the longer length. */
export function similarity(a: string, b: string): number {
  const first = toCodePoints(a);
  const second = toCodePoints(b);
  return 1 - measure(first, second, false) / Math.max(first.length, second.length, 1);
}

function measure(a: number[], b: number[], swaps: boolean, maxDistance = Infinity): number {
  if (!(maxDistance >= 0)) {
    throw new RangeError(`maxDistance must be 0 or more, but is ${maxDistance}`);
  }
  const max = Math.floor(maxDistance);
  if (Math.abs(a.length - b.length) > max) return max + 1;

  // The diagonal method wins while the distance is small beside the length. Trying it that far
  // costs a fraction of the full table.
  const near = Math.min(max, 2 + (Math.min(a.length, b.length) >> 5));
  const distance = diagonalDistance(a, b, swaps, near);
  if (distance <= near || near === max) return distance;
  return Math.min(bitParallelDistance(a, b, swaps), max + 1);
}
