import type { Region } from "./myers.js";

/** An item that occurs more often than this says little about where the two sides line up. */
const MOST_OCCURRENCES = 8;

/** Pairs of equal items: item `xs[i]` of the first side and item `ys[i]` of the second. */
export interface Pairs {
  readonly xs: readonly number[];
  readonly ys: readonly number[];
}

/** Finds the longest chain of rare items that two sides have in one order, as patience diff does. */
export class AnchorSearch {
  readonly #a: Int32Array;
  readonly #b: Int32Array;
  // These three are indexed by id. Each search clears its own part, so it costs only its region.
  readonly #countInA: Int32Array;
  readonly #countInB: Int32Array;
  readonly #firstInB: Int32Array;
  /** For each item of the second side, where the same id comes next. */
  readonly #nextInB: Int32Array;

  constructor(a: Int32Array, b: Int32Array, idCount: number) {
    this.#a = a;
    this.#b = b;
    this.#countInA = new Int32Array(idCount);
    this.#countInB = new Int32Array(idCount);
    this.#firstInB = new Int32Array(idCount);
    this.#nextInB = new Int32Array(b.length);
  }

  /** The anchors of a region, in order. There are none if chance could explain the chain. */
  search(region: Region): Pairs {
    const { xs, ys } = this.#pairRareItems(region);
    let chain = longestIncreasing(ys);
    // A random order of n items has an increasing chain of about twice the square root of n.
    if (chain.length < 3 * Math.sqrt(ys.length)) chain = [];
    return { xs: chain.map((pair) => xs[pair] ?? 0), ys: chain.map((pair) => ys[pair] ?? 0) };
  }

  /** Where both sides have a rare item equally often, pairs the first with the first, and so on. */
  #pairRareItems({ aStart, aEnd, bStart, bEnd }: Region): Pairs {
    const a = this.#a.subarray(aStart, aEnd);
    const b = this.#b.subarray(bStart, bEnd);
    const countInA = this.#countInA;
    const countInB = this.#countInB;
    const firstInB = this.#firstInB;
    for (let x = 0; x < a.length; x++) {
      const id = a[x] ?? 0;
      countInA[id] = (countInA[id] ?? 0) + 1;
    }
    for (let y = b.length - 1; y >= 0; y--) {
      const id = b[y] ?? 0;
      countInB[id] = (countInB[id] ?? 0) + 1;
      this.#nextInB[y] = firstInB[id] ?? 0;
      firstInB[id] = y;
    }

    const xs: number[] = [];
    const ys: number[] = [];
    for (let x = 0; x < a.length; x++) {
      const id = a[x] ?? 0;
      const count = countInA[id] ?? 0;
      if (count > MOST_OCCURRENCES || count !== countInB[id]) continue;
      const y = firstInB[id] ?? 0;
      firstInB[id] = this.#nextInB[y] ?? 0;
      xs.push(aStart + x);
      ys.push(bStart + y);
    }
    for (let x = 0; x < a.length; x++) countInA[a[x] ?? 0] = 0;
    for (let y = 0; y < b.length; y++) countInB[b[y] ?? 0] = 0;
    return { xs, ys };
  }
}

/** The indices of a longest increasing subsequence, by patience sorting. */
function longestIncreasing(values: readonly number[]): number[] {
  const tops = new Int32Array(values.length);
  const previous = new Int32Array(values.length);
  const topValue = (pile: number): number => values[tops[pile] ?? 0] ?? 0;
  let piles = 0;
  values.forEach((value, index) => {
    // In texts that are much alike, nearly every value starts a new pile.
    let low = piles > 0 && topValue(piles - 1) < value ? piles : 0;
    for (let high = piles; low < high;) {
      const middle = (low + high) >>> 1;
      if (topValue(middle) < value) low = middle + 1;
      else high = middle;
    }
    previous[index] = low > 0 ? (tops[low - 1] ?? 0) : 0;
    tops[low] = index;
    if (low === piles) piles++;
  });

  const chain: number[] = [];
  for (let index = tops[piles - 1] ?? 0; chain.length < piles; index = previous[index] ?? 0) {
    chain.push(index);
  }
  return chain.reverse();
}
