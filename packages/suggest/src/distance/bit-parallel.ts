/**
 * Edit distance by Myers' bit-vector method, with Hyyrö's term for swaps. It works through the
 * table in strips of 32 rows, and a column of a strip is a few operations on machine words.
 */
export function bitParallelDistance(
  a: readonly number[],
  b: readonly number[],
  swaps: boolean,
): number {
  // What each column hands to the next strip: its step is +1 (bit 0) or -1 (bit 1), and a swap
  // may straddle the edge (bit 2).
  const carries = new Array<number>(b.length).fill(1);
  const asciiRows = new Array<number>(128);
  const otherRows = new Map<number, number>();
  let distance = b.length;

  for (let top = 0; top < a.length; top += 32) {
    const height = Math.min(32, a.length - top);
    asciiRows.fill(0);
    otherRows.clear();
    for (let row = 0; row < height; row++) {
      const point = a[top + row] ?? 0;
      if (point < 128) asciiRows[point] = (asciiRows[point] ?? 0) | (1 << row);
      else otherRows.set(point, (otherRows.get(point) ?? 0) | (1 << row));
    }

    let plus = -1;
    let minus = 0;
    let level = 0;
    let lastMatches = 0;
    for (let column = 0; column < b.length; column++) {
      const point = b[column] ?? 0;
      const matches = (point < 128 ? asciiRows[point] : otherRows.get(point)) ?? 0;
      const carry = carries[column] ?? 0;
      const carryMinus = (carry >> 1) & 1;
      const swapStarts = ~level & matches;
      const seeds = matches | carryMinus;
      level = (((seeds & plus) + plus) ^ plus) | seeds | minus;
      if (swaps) level |= ((swapStarts << 1) | (carry >> 2)) & lastMatches;
      const rising = minus | ~(level | plus);
      const falling = level & plus;
      carries[column] = (rising >>> 31) | ((falling >>> 31) << 1) | ((swapStarts >>> 31) << 2);
      const risingAbove = (rising << 1) | (carry & 1);
      plus = (falling << 1) | carryMinus | ~(level | risingAbove);
      minus = level & risingAbove;
      lastMatches = matches;
    }
    for (let row = 0; row < height; row++) distance += ((plus >> row) & 1) - ((minus >> row) & 1);
  }
  return distance;
}
