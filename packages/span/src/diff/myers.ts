/** One side of a comparison: its items as numbers, and a flag on each that has a partner. */
export interface Side {
  readonly ids: Int32Array;
  readonly kept: Uint8Array;
}

/** A part of a comparison: items `aStart` up to `aEnd` of one side, `bStart` up to `bEnd` of the other. */
export interface Region {
  readonly aStart: number;
  readonly aEnd: number;
  readonly bStart: number;
  readonly bEnd: number;
}

/** The furthest that a search got: `x` items of the first side and `y` of the second, at `cost`. */
export interface Reach {
  readonly x: number;
  readonly y: number;
  readonly cost: number;
}

/** Low enough to stay negative however many steps are added to it. */
const UNREACHABLE = -(2 ** 30);

/**
 * Myers' greedy search for a shortest edit script ("An O(ND) Difference Algorithm and Its
 * Variations", 1986), stopped after `maxCost` insertions and deletions.
 */
export class MyersSearch {
  readonly #a: Side;
  readonly #b: Side;
  readonly #maxCost: number;
  /**
   * A triangle with a row for each cost. Cell `i` of a row is the furthest `x` that `i` deletions
   * and `cost - i` insertions reach. An unreachable cell lies between the rows.
   */
  readonly #trace: Int32Array;

  constructor(a: Side, b: Side, maxCost: number) {
    this.#a = a;
    this.#b = b;
    this.#maxCost = Math.min(maxCost, a.ids.length + b.ids.length);
    this.#trace = new Int32Array(rowStart(this.#maxCost + 1)).fill(UNREACHABLE);
  }

  /** Searches from the start of a region to its end, or as far as the cost allows. */
  search({ aStart, aEnd, bStart, bEnd }: Region): Reach {
    const a = this.#a.ids;
    const b = this.#b.ids;
    const trace = this.#trace;
    for (let cost = 0; cost <= this.#maxCost; cost++) {
      const row = rowStart(cost);
      const above = row - cost - 1;
      let left = cost === 0 ? aStart - 1 : UNREACHABLE;
      for (let i = 0, skew = bStart - aStart + cost; i <= cost; i++, skew -= 2) {
        const right = trace[above + i] ?? UNREACHABLE;
        let x = Math.max(left + 1, right);
        left = right;
        if (x < 0 || x > aEnd || x + skew > bEnd) {
          trace[row + i] = UNREACHABLE;
          continue;
        }
        while (x < aEnd && x + skew < bEnd && a[x] === b[x + skew]) x++;
        trace[row + i] = x;
        if (x === aEnd && x + skew === bEnd) return { x, y: bEnd, cost };
      }
    }
    return this.#furthest({ aStart, aEnd, bStart, bEnd });
  }

  /** Flags the items that are matched on the way to what the last search reached. */
  keep({ aStart, bStart }: Region, reach: Reach): void {
    let { x, y } = reach;
    for (let cost = reach.cost; cost >= 0; cost--) {
      const cell = rowStart(cost - 1) + (cost + (x - aStart) - (y - bStart)) / 2;
      const byDeletion = cost === 0 ? aStart : (this.#trace[cell - 1] ?? UNREACHABLE) + 1;
      const byInsertion = cost === 0 ? aStart : (this.#trace[cell] ?? UNREACHABLE);
      const runStart = Math.max(byDeletion, byInsertion);
      while (x > runStart) this.#a.kept[--x] = this.#b.kept[--y] = 1;
      if (byDeletion > byInsertion) x--;
      else y--;
    }
  }

  /**
   * The best cell of the last row: the one with most matches and, among those, the one that leaves
   * the two sides most nearly in their present proportion.
   */
  #furthest({ aStart, aEnd, bStart, bEnd }: Region): Reach {
    const cost = this.#maxCost;
    const slope = (aEnd - aStart) / (aEnd - aStart + bEnd - bStart);
    let best = { x: aStart, y: bStart, cost: 0 };
    let bestScore = -Infinity;
    for (let i = 0; i <= cost; i++) {
      const x = this.#trace[rowStart(cost) + i] ?? UNREACHABLE;
      const y = x + bStart - aStart + cost - 2 * i;
      const progress = x - aStart + y - bStart;
      const score = progress - Math.abs(x - aStart - slope * progress) / cost;
      if (x >= 0 && score > bestScore) {
        best = { x, y, cost };
        bestScore = score;
      }
    }
    return best;
  }
}

function rowStart(cost: number): number {
  return (cost * (cost + 3)) / 2 + 1;
}
