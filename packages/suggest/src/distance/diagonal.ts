/**
 * Edit distance by Ukkonen's diagonal method, or `max + 1` beyond `max`. For each number of edits
 * it keeps the furthest row reached on every diagonal, so the time follows the distance rather
 * than the product of the lengths.
 */
export function diagonalDistance(
  a: readonly number[],
  b: readonly number[],
  swaps: boolean,
  max: number,
): number {
  const goal = b.length - a.length;
  if (Math.abs(goal) > max) return max + 1;

  let previous: number[] = [];
  for (let edits = 0; edits <= max; edits++) {
    const rows: number[] = [];
    for (let diagonal = -edits; diagonal <= edits; diagonal++) {
      // `previous` starts one diagonal later than `rows`.
      const slot = rows.length;
      const last = (slot > 0 ? previous[slot - 1] : undefined) ?? -1;
      const swapped =
        swaps &&
        last >= 0 &&
        a[last] === b[last + diagonal + 1] &&
        a[last + 1] === b[last + diagonal];
      const replace = last + (swapped ? 2 : 1);
      const insert = (slot > 1 ? previous[slot - 2] : undefined) ?? 0;
      const remove = (previous[slot] ?? -1) + 1;
      const end = Math.min(a.length, b.length - diagonal);
      let row = Math.min(Math.max(replace, insert, remove), end);
      while (row < end && a[row] === b[row + diagonal]) row++;
      if (diagonal === goal && row === a.length) return edits;
      rows.push(row);
    }
    previous = rows;
  }
  return max + 1;
}
