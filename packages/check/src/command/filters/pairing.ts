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

/** Pairs old findings with current ones, the surest pairs first, and removes both from their sets. */
export function claim(old: Set<Occurrence>, current: Set<Occurrence>): void {
  pairBy(old, current, ({ text }) => text);
  const hasNoText = [...current].some(({ text }) => text === undefined);
  const loose = new Set([...old].filter(({ isExact }) => hasNoText || !isExact));
  for (const finding of loose) old.delete(finding);
  pairBy(loose, current, ({ column }) => column);
  pairBy(loose, current, () => "");
  for (const finding of loose) old.add(finding);
}

function pairBy(
  old: Set<Occurrence>,
  current: Set<Occurrence>,
  keyOf: (finding: Occurrence) => unknown,
): void {
  if (old.size === 0 || current.size === 0) return;
  const currentByKey = groupBy(current, keyOf);
  for (const [key, before] of groupBy(old, keyOf)) {
    const after = key === undefined ? [] : (currentByKey.get(key) ?? []);
    for (const paired of pairInOrder(before, after)) {
      old.delete(paired);
      current.delete(paired);
    }
  }
}

function groupBy(
  all: Iterable<Occurrence>,
  keyOf: (finding: Occurrence) => unknown,
): Map<unknown, Occurrence[]> {
  const groups = new Map<unknown, Occurrence[]>();
  for (const finding of all) {
    const group = groups.get(keyOf(finding)) ?? [];
    groups.set(keyOf(finding), group);
    group.push(finding);
  }
  return groups;
}

/** All of the shorter list, and for each of them the nearest of the longer that keeps the order. */
function* pairInOrder(a: Occurrence[], b: Occurrence[]): Iterable<Occurrence> {
  const [few, many] = a.length <= b.length ? [a, b] : [b, a];
  for (const list of [few, many]) list.sort((x, y) => x.line - y.line || x.column - y.column);
  let spare = many.length - few.length;
  let next = 0;
  for (const finding of few) {
    const distance = (index: number): number =>
      Math.abs((many[index]?.line ?? Infinity) - finding.line);
    for (; spare > 0 && distance(next + 1) < distance(next); spare--) next++;
    yield finding;
    yield* many.slice(next, next + 1);
    next++;
  }
}
