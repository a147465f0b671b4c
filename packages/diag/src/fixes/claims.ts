import type { Edit } from "@x/span";

/**
 * The parts of one text that accepted edits have taken. It is a Fenwick tree that gives the furthest
 * end among the edits starting before an offset, so each call costs O(log length) whatever the
 * order and size of the edits.
 */
export class Claims {
  readonly #furthestEnd: Int32Array;
  readonly #insertions = new Set<string>();

  constructor(length: number) {
    this.#furthestEnd = new Int32Array(length + 1);
  }

  /** Whether an edit overlaps a claimed one, or repeats an insertion. Touching is no conflict. */
  conflicts({ start, end, text }: Edit): boolean {
    for (let node = end; node > 0; node -= node & -node) {
      if ((this.#furthestEnd[node] ?? 0) > start) return true;
    }
    // Two fixes may want one import between them, or a bracket each. Only a fresh check can tell.
    return start === end && this.#insertions.has(`${start} ${text}`);
  }

  add({ start, end, text }: Edit): void {
    if (start === end) this.#insertions.add(`${start} ${text}`);
    for (let node = start + 1; node < this.#furthestEnd.length; node += node & -node) {
      if ((this.#furthestEnd[node] ?? 0) >= end) break;
      this.#furthestEnd[node] = end;
    }
  }
}
