// Pairs the like findings of two reports, whose lines may have moved in between.

/** A finding, as far as it is compared. */
export interface Occurrence {
  readonly line: number;
  readonly column: number;
  /** The line that it is on, less its blanks. An old report may not say. */
  readonly text: string | undefined;
  /** Whether a different text makes it a different finding. */
  readonly isExact: boolean;
}

/** An occurrence, with how severe it is. */
export interface Ranked extends Occurrence {
  readonly rank: number;
}

/**
 * Pairs current findings with old ones that are no less severe, the surest pairs first. Gives the
 * old one for each current one that has a partner.
 */
export function pair<Old extends Ranked, Current extends Ranked>(
  old: readonly Old[],
  current: readonly Current[],
): Map<Current, Old> {
  const pairs = new Map<Current, Old>();
  const taken = new Set<Old>();
  const pairBy = (
    among: readonly Old[],
    rank: number,
    keyOf: (one: Occurrence) => unknown,
  ): void => {
    const open = current.filter((each) => each.rank === rank && !pairs.has(each));
    if (open.length === 0) return;
    const currentByKey = groupBy(open, keyOf);
    const free = among.filter((each) => each.rank >= rank && !taken.has(each));
    for (const [key, before] of groupBy(free, keyOf)) {
      const after = key === undefined ? [] : (currentByKey.get(key) ?? []);
      const isOldFewer = before.length <= after.length;
      const found = isOldFewer
        ? pairInOrder(before, after)
        : pairInOrder(after, before).map(([now, then]) => [then, now] as const);
      for (const [then, now] of found) {
        pairs.set(now, then);
        taken.add(then);
      }
    }
  };
  for (const rank of [...new Set(current.map((each) => each.rank))].sort((a, b) => b - a)) {
    pairBy(old, rank, ({ text }) => text);
    const hasNoText = current.some((each) => each.text === undefined && !pairs.has(each));
    const loose = old.filter(({ isExact }) => hasNoText || !isExact);
    pairBy(loose, rank, ({ column }) => column);
    pairBy(loose, rank, () => "");
  }
  return pairs;
}

/** Some things by a key. */
export function groupBy<Item, Key>(
  all: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of all) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Each of the shorter list, with the nearest of the longer that keeps the order. */
function pairInOrder<A extends Occurrence, B extends Occurrence>(
  few: A[],
  many: B[],
): (readonly [A, B])[] {
  for (const list of [few, many]) list.sort((x, y) => x.line - y.line || x.column - y.column);
  let spare = many.length - few.length;
  let next = 0;
  return few.flatMap((finding) => {
    const distance = (index: number): number =>
      Math.abs((many[index]?.line ?? Infinity) - finding.line);
    for (; spare > 0 && distance(next + 1) < distance(next); spare--) next++;
    const partner = many[next++];
    return partner ? [[finding, partner] as const] : [];
  });
}
