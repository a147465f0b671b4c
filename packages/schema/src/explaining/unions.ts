// Finds the branch of a union that a person meant: by type and discriminator, and then by the
// fewest and deepest mistakes.
import { valueAt } from "../model/loose.js";
import { keyOfPath, type Mismatch, type Mistake, type Path } from "../model/problem.js";
import type { Shapes } from "../shapes/shapes.js";
import { guessValue } from "./guess.js";

/** The data that was validated, and what is known of its schema. */
export interface Document {
  readonly data: unknown;
  readonly shapes: Shapes;
}

type Branch = readonly Mistake[];

/** What a branch costs for each sign that it was not the one meant. */
const COST = { misspelling: 0.5, inside: 1, discriminator: 1.5, unknownKey: 1.75, ofTheWhole: 2 };

const mismatchesAt = (branch: Branch, depth: number): Mismatch[] =>
  branch.filter(
    (mistake): mistake is Mismatch => mistake.kind === "mismatch" && mistake.path.length === depth,
  );

/** One mistake that allows whatever any of several does. */
function merge(mismatches: readonly Mismatch[], path: Path): Mismatch {
  const types = [...new Set(mismatches.flatMap((each) => each.types))];
  const values = [...new Set(mismatches.flatMap((each) => each.values))];
  return {
    kind: "mismatch",
    path,
    types,
    values,
    custom: mismatches.find((each) => each.custom)?.custom,
  };
}

/** Where a branch lists values, its type says no more. */
function narrowest(mismatches: readonly Mismatch[]): readonly Mismatch[] {
  const listing = mismatches.filter(({ values }) => values.length > 0);
  return listing.length > 0 ? listing : mismatches;
}

export function chooseBranch(
  path: Path,
  branches: readonly Branch[],
  document: Document,
): Mistake[] {
  const ofOtherType = branches.map((branch) => narrowest(mismatchesAt(branch, path.length)));
  const mismatch = merge(ofOtherType.flat(), path);
  const candidates = branches.filter((_, index) => ofOtherType[index]?.length === 0);
  const isSlip = guessValue(valueAt(document.data, path), mismatch.values) !== undefined;
  if (candidates.length === 0 || isSlip) return [mismatch];

  const costs = byDiscriminator(path, candidates, document);
  const least = Math.min(...costs.values());
  const best = [...costs].filter(([, cost]) => cost === least).map(([branch]) => branch);
  return best.length === 1 ? [...(best[0] ?? [])] : breakTie(path, best);
}

/** The branches that a discriminator leaves, each with its cost. */
function byDiscriminator(
  path: Path,
  branches: readonly Branch[],
  { data, shapes }: Document,
): Map<Branch, number> {
  const refusals = new Map<string, Map<Branch, Mismatch>>();
  for (const branch of branches) {
    for (const mismatch of mismatchesAt(branch, path.length + 1).filter(
      ({ values }) => values.length > 0,
    )) {
      const key = mismatch.path.at(-1) ?? "";
      refusals.set(key, (refusals.get(key) ?? new Map<Branch, Mismatch>()).set(branch, mismatch));
    }
  }

  const costs = new Map(branches.map((branch) => [branch, costOf(branch, path.length)]));
  const commonestFirst = [...refusals].sort(([, a], [, b]) => b.size - a.size);
  for (const [key, byBranch] of commonestFirst) {
    const at = [...path, key];
    const refusing = [...byBranch.keys()].filter((branch) => costs.has(branch));
    const isListed = shapes.valuesAt(at).includes(valueAt(data, at));
    const isAccepted = isListed && refusing.length < costs.size;
    const wanted = new Set(
      refusing.map((branch) => byBranch.get(branch)?.values.map(String).join()),
    );
    // If they all want the same, the key does not tell them apart.
    if (!isAccepted && wanted.size < 2) continue;
    for (const branch of refusing) costs.delete(branch);
    if (isAccepted) continue;
    costs.set([merge([...byBranch.values()], at)], COST.discriminator);
    break;
  }
  return costs;
}

function costOf(branch: Branch, depth: number): number {
  const byChild = new Map<string, number>();
  let cost = 0;
  for (const mistake of branch) {
    const { kind, path } = mistake;
    if (mistake.kind === "unknown" && path.length === depth + 1) {
      cost += mistake.meant === undefined ? COST.unknownKey : COST.misspelling;
    } else if (path.length === depth) {
      cost += COST.ofTheWhole;
    } else {
      const isConstant =
        kind === "mismatch" && path.length === depth + 1 && mistake.values.length === 1;
      // The deeper a mistake, the more of the branch was right on the way to it.
      const depthInside = path.length - depth + Number(kind !== "mismatch") / 2;
      const own = isConstant ? COST.discriminator : COST.inside + 1 / (8 * depthInside);
      const child = path[depth] ?? "";
      const earlier = byChild.get(child);
      byChild.set(child, earlier === undefined ? own : earlier + own / 8);
    }
  }
  return [...byChild.values()].reduce((sum, each) => sum + each, cost);
}

/** What equally likely branches agree on, or else one mistake that lists what each wants. */
function breakTie(path: Path, branches: readonly Branch[]): Mistake[] {
  const placeOf = (mistake: Mistake): string =>
    `${mistake.kind} ${keyOfPath(mistake.path)} ${mistake.kind === "missing" ? keyOfPath(mistake.keys) : ""}`;
  const byPlace = branches.map(
    (branch) => new Map(branch.map((mistake) => [placeOf(mistake), mistake])),
  );
  const shared = (branches[0] ?? []).filter((mistake) =>
    byPlace.every((places) => places.has(placeOf(mistake))),
  );
  if (shared.length > 0) {
    return shared.map((mistake) => {
      const twins = byPlace.flatMap((places) => places.get(placeOf(mistake)) ?? []);
      return mistake.kind === "mismatch"
        ? merge(
            twins.filter((twin) => twin.kind === "mismatch"),
            mistake.path,
          )
        : mistake;
    });
  }
  const firsts = branches.flatMap((branch) => branch.slice(0, 1));
  const keys = firsts.flatMap((mistake) =>
    mistake.kind === "missing" && mistake.path.length === path.length ? [mistake.keys] : [],
  );
  if (keys.length === branches.length)
    return [{ kind: "missing", path, keys: [...new Set(keys.flat())] }];
  return [{ kind: "rule", path, text: "must fit one of the allowed forms", alternatives: firsts }];
}
