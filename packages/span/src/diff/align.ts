import { AnchorSearch } from "./anchors.js";
import { MyersSearch, type Region, type Side } from "./myers.js";

/** An item that is common in a file can be rare in a part of it, so anchors are sought again. */
const ANCHOR_DEPTH = 3;

/**
 * Flags a common subsequence of two sides whose ids are below `idCount`. It is a longest one if that
 * leaves at most `maxCost` items out. Otherwise the sides are cut at anchors or, lacking those, at
 * the furthest point of each capped search, so the time is O(items * maxCost) on any input.
 */
export function align(a: Side, b: Side, idCount: number, maxCost: number): void {
  const myers = new MyersSearch(a, b, maxCost);
  let anchors: AnchorSearch | undefined;

  function alignRegion(region: Region, depth: number): void {
    const { aEnd, bEnd } = region;
    let mayAnchor = depth < ANCHOR_DEPTH;
    while (region.aStart < aEnd && region.bStart < bEnd) {
      const reach = myers.search(region);
      const finished = reach.x === aEnd && reach.y === bEnd;
      if (!finished && mayAnchor && alignAroundAnchors(region, depth + 1)) return;
      mayAnchor = false;
      myers.keep(region, reach);
      region = { aStart: reach.x, aEnd, bStart: reach.y, bEnd };
    }
  }

  function alignAroundAnchors(region: Region, depth: number): boolean {
    anchors ??= new AnchorSearch(a.ids, b.ids, idCount);
    const { xs, ys } = anchors.search(region);
    if (xs.length === 0) return false;
    let { aStart, bStart } = region;
    xs.forEach((aEnd, index) => {
      const bEnd = ys[index] ?? 0;
      alignRegion({ aStart, aEnd, bStart, bEnd }, depth);
      a.kept[aEnd] = b.kept[bEnd] = 1;
      aStart = aEnd + 1;
      bStart = bEnd + 1;
    });
    alignRegion({ aStart, aEnd: region.aEnd, bStart, bEnd: region.bEnd }, depth);
    return true;
  }

  alignRegion({ aStart: 0, aEnd: a.ids.length, bStart: 0, bEnd: b.ids.length }, 0);
}
