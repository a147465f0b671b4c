import { isMapping, type Fields } from "../model/loose.js";
import { lastKeyOf, type FailedUnion, type Mistake } from "../model/problem.js";
import type { Outline } from "../shapes/outline.js";
import type { Document } from "../shapes/spot.js";

export type Branch = readonly Mistake[];

/** What a branch costs for each sign that it was not the one meant. */
export const COST = {
  /** A written key that another branch names, and this one only tolerates. */
  foreignKey: 0.4,
  /** Added where a branch refuses a key further in, and does not just find fault with its value. */
  refusalInside: 0.2,
  misspelling: 0.5,
  inside: 1,
  discriminator: 1.5,
  unknownKey: 1.75,
  ofTheWhole: 2,
  /** Another branch is there for exactly the value of some key, and this one takes any. */
  catchAll: 6,
  /** The branch is there for every value but this one. */
  ruledOut: 12,
} as const;

/** How unlikely each of the candidates is. They are among `branches`, which are those of `union`. */
export function costsOf(
  union: FailedUnion,
  branches: readonly Branch[],
  candidates: readonly Branch[],
  document: Document,
): Map<Branch, number> {
  const costs = new Map(
    candidates.map((branch) => [branch, costOfMistakes(branch, union.path.length)]),
  );
  const { value } = document.root.at(union.path);
  const nodes = candidates.length > 1 ? nodesOf(union, document) : undefined;
  if (!nodes || !isMapping(value)) return costs;

  const rivals = candidates.map((branch) => nodes[branches.indexOf(branch)]);
  const costOfSchema = schemaCosts(rivals, value, document.outline);
  for (const [index, branch] of candidates.entries())
    costs.set(branch, (costs.get(branch) ?? 0) + costOfSchema(rivals[index], branch));
  return costs;
}

/** Zod does not say which union failed, but mostly only one has that many branches. */
function nodesOf(
  { nodes, path, branches }: FailedUnion,
  { anyBranch, outline }: Document,
): readonly unknown[] | undefined {
  if (nodes) return nodes;
  const unions = anyBranch.at(path).nodes.map((node) => outline.shapeOf(node).branches ?? []);
  const fitting = unions.filter((options) => options.length === branches.length);
  return fitting.length === 1 ? fitting[0] : undefined;
}

/** What the keys of an object say of each branch, beside the mistakes that the branch finds. */
function schemaCosts(
  rivals: readonly unknown[],
  object: Fields,
  outline: Outline,
): (node: unknown, branch: Branch) => number {
  const named = Object.keys(object).filter((key) =>
    rivals.some((node) => outline.keysOf(node).has(key)),
  );
  const selects = (node: unknown, key: string): boolean => {
    const values = outline.listsOf(node).get(key);
    return values?.length === 1 && values[0] === object[key];
  };
  const selectors = named.filter((key) => rivals.some((node) => selects(node, key)));
  // A branch that is a union itself may list the value further in.
  const listsValue = (node: unknown, key: string): boolean =>
    outline.expand([node]).some((inner) => outline.listsOf(inner).get(key)?.includes(object[key]));

  return (node, branch) => {
    const refused = new Set(
      branch.filter(({ kind }) => kind === "unknown").map(({ path }) => lastKeyOf(path)),
    );
    const foreign = named.filter((key) => !outline.keysOf(node).has(key) && !refused.has(key));
    const isCatchAll = selectors.length > 0 && !selectors.some((key) => listsValue(node, key));
    return foreign.length * COST.foreignKey + (isCatchAll ? COST.catchAll : 0);
  };
}

function costOfMistakes(branch: Branch, depth: number): number {
  const byChild = new Map<string, number>();
  let cost = 0;
  for (const mistake of branch) {
    const flat = flatCostOf(mistake, depth);
    if (flat !== undefined) {
      cost += flat;
      continue;
    }
    // More mistakes in one child say little more against the branch.
    const child = mistake.path[depth] ?? "";
    const earlier = byChild.get(child);
    const own = innerCostOf(mistake, depth);
    byChild.set(child, earlier === undefined ? own : earlier + own / 8);
  }
  return [...byChild.values()].reduce((sum, each) => sum + each, cost);
}

/** The cost of a mistake in the union's own value or in its keys. */
function flatCostOf(mistake: Mistake, depth: number): number | undefined {
  const levelsIn = mistake.path.length - depth;
  const forbids = mistake.kind === "rule" ? mistake.forbids : undefined;
  if (levelsIn > 1) return undefined;
  if (forbids === "value") return COST.ruledOut;
  if (levelsIn <= 0) return COST.ofTheWhole;
  if (mistake.kind === "unknown")
    return mistake.meant === undefined ? COST.unknownKey : COST.misspelling;
  return forbids === "key" ? COST.unknownKey : undefined;
}

function innerCostOf(mistake: Mistake, depth: number): number {
  const levelsIn = mistake.path.length - depth;
  if (mistake.kind === "mismatch" && levelsIn === 1 && mistake.values.length === 1)
    return COST.discriminator;
  // The deeper a mistake, the more of the branch was right on the way to it.
  const rightSoFar = levelsIn + (mistake.kind === "mismatch" ? 0 : 0.5);
  const isRefusal =
    mistake.kind === "unknown"
      ? mistake.meant === undefined
      : mistake.kind === "rule" && !!mistake.forbids;
  return COST.inside + (isRefusal ? COST.refusalInside : 0) + 1 / (8 * rightSoFar);
}
