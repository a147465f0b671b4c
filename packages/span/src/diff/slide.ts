import type { Region } from "./myers.js";
import type { Pieces } from "./pieces.js";

/**
 * Joins changes that only an arbitrary choice among equal pieces keeps apart. When a new function
 * ends in `}` as the one before it does, the search may keep the wrong `}` and report two changes.
 * An insertion or a deletion can slide along such pieces: it joins a neighbour that it can reach,
 * and otherwise goes as far down as it can.
 */
export function slideChanges(a: Pieces, b: Pieces, changes: readonly Region[]): Region[] {
  /** How far a change can slide up (-1) or down (1), within `room` pieces. */
  function freedom({ aStart, aEnd, bStart, bEnd }: Region, step: 1 | -1, room: number): number {
    if (aStart < aEnd && bStart < bEnd) return 0;
    const [pieces, start, end] = aStart < aEnd ? [a, aStart, aEnd] : [b, bStart, bEnd];
    let distance = 0;
    for (let by = step < 0 ? -1 : 0; distance < room; by += step, distance++) {
      if (pieces.text(start + by) !== pieces.text(end + by)) break;
    }
    return distance;
  }

  const slid: Region[] = [];
  for (let change of changes) {
    const previous = slid.at(-1);
    if (previous) {
      const gap = change.aStart - previous.aEnd;
      const down = freedom(previous, 1, gap);
      const joins = down + freedom(change, -1, gap - down) === gap;
      const above = move(previous, down);
      if (joins) {
        slid.pop();
        change = { ...move(change, down - gap), aStart: above.aStart, bStart: above.bStart };
      } else {
        slid[slid.length - 1] = above;
      }
    }
    slid.push(change);
  }
  const last = slid.pop();
  if (last) slid.push(move(last, freedom(last, 1, a.count - last.aEnd)));
  return slid;
}

function move({ aStart, aEnd, bStart, bEnd }: Region, by: number): Region {
  return { aStart: aStart + by, aEnd: aEnd + by, bStart: bStart + by, bEnd: bEnd + by };
}
