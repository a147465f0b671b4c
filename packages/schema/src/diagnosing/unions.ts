// Finds the branch of a union that a person meant: by type and discriminator, and then by the
// fewest and deepest mistakes.
import { isMapping, valueAt } from "../model/loose.js";
import {
  keyOfPath,
  lastKeyOf,
  parentOf,
  type FailedUnion,
  type Mismatch,
  type Mistake,
  type Path,
} from "../model/problem.js";
import type { Document } from "../shapes/spot.js";
import { costsOf, COST, type Branch } from "./branch-costs.js";
import { guessValue } from "./guess.js";
import { isRefusedKey } from "./suspects.js";

const mismatchesAt = (branch: Branch, depth: number): Mismatch[] =>
  branch.filter(
    (mistake): mistake is Mismatch => mistake.kind === "mismatch" && mistake.path.length === depth,
  );

/** One mistake that allows whatever any of several does. */
function merge(mismatches: readonly Mismatch[], path: Path): Mismatch {
  const types = [...new Set(mismatches.flatMap((each) => each.types))];
  const values = [...new Set(mismatches.flatMap((each) => each.values))];
  const custom = mismatches.find((each) => each.custom)?.custom;
  const [first] = mismatches;
  return {
    kind: "mismatch",
    path: first?.path ?? path,
    types,
    values,
    custom,
    transformed: first?.transformed,
  };
}

/** Where a branch lists values, its type says no more. */
function narrowest(mismatches: readonly Mismatch[]): readonly Mismatch[] {
  const listing = mismatches.filter(({ values }) => values.length > 0);
  return listing.length > 0 ? listing : mismatches;
}

export function chooseBranch(
  union: FailedUnion,
  branches: readonly Branch[],
  document: Document,
): Mistake[] {
  const { path } = union;
  const value = valueAt(document.data, path);
  const ofOtherType = branches.map((branch) => narrowest(mismatchesAt(branch, path.length)));
  const mismatch = merge(ofOtherType.flat(), path);
  const candidates = branches.filter((_, index) => ofOtherType[index]?.length === 0);
  if (candidates.length === 0 || guessValue(value, mismatch.values) !== undefined)
    return [mismatch];

  const costs = costsOf(union, branches, candidates, document);
  applyDiscriminators(costs, path, document);
  const least = Math.min(...costs.values());
  const best = [...costs].filter(([, cost]) => cost === least).map(([branch]) => branch);
  const mistakes = best.length === 1 ? [...(best[0] ?? [])] : breakTie(path, best);
  return isMapping(value) && Object.keys(value).length === 0 ? asOneLack(mistakes, path) : mistakes;
}

/** Leaves only the branches that the discriminators allow. One that fits none becomes a branch itself. */
function applyDiscriminators(costs: Map<Branch, number>, path: Path, { root }: Document): void {
  const refusals = new Map<string, Map<Branch, Mismatch>>();
  for (const branch of costs.keys()) {
    const listings = mismatchesAt(branch, path.length + 1).filter(
      ({ values }) => values.length > 0,
    );
    for (const mismatch of listings) {
      const key = lastKeyOf(mismatch.path);
      refusals.set(key, (refusals.get(key) ?? new Map<Branch, Mismatch>()).set(branch, mismatch));
    }
  }

  const commonestFirst = [...refusals].sort(([, a], [, b]) => b.size - a.size);
  for (const [key, byBranch] of commonestFirst) {
    const { values, value } = root.at([...path, key]);
    const refusing = [...byBranch.keys()].filter((branch) => costs.has(branch));
    const isAccepted = values.includes(value) && refusing.length < costs.size;
    const wanted = new Set(
      refusing.map((branch) => byBranch.get(branch)?.values.map(String).join()),
    );
    // If they all want the same, the key does not tell them apart.
    if (!isAccepted && wanted.size < 2) continue;
    for (const branch of refusing) costs.delete(branch);
    if (isAccepted) continue;
    costs.set([merge([...byBranch.values()], [...path, key])], COST.discriminator);
    break;
  }
}

/** An empty object is one mistake, however many keys it lacks. */
function asOneLack(mistakes: Mistake[], path: Path): Mistake[] {
  const keys = mistakes.flatMap((mistake) =>
    mistake.kind === "missing" && mistake.keys.length === 1 && mistake.custom === undefined
      ? mistake.keys
      : [],
  );
  const isAllLack = keys.length > 1 && keys.length === mistakes.length;
  return isAllLack ? [{ kind: "missing", path, keys, needsAll: true }] : mistakes;
}

/** What equally likely branches agree on, or else one mistake that lists what each wants. */
function breakTie(path: Path, branches: readonly Branch[]): Mistake[] {
  const shared = sharedBy(branches);
  if (shared.length > 0) return shared;
  const firsts = branches.flatMap((branch) => branch.slice(0, 1));
  const depth = path.length;

  const lacking = firsts.flatMap((each) =>
    each.kind === "missing" && each.path.length === depth ? [each.keys] : [],
  );
  if (lacking.length === branches.length)
    return [{ kind: "missing", path, keys: [...new Set(lacking.flat())] }];

  const isOwnKey = (each: Mistake): boolean => each.path.length === depth + 1 && isRefusedKey(each);
  const refused = [...new Set(firsts.map((each) => lastKeyOf(each.path)))];
  if (firsts.every(isOwnKey) && refused.length > 1)
    return [{ kind: "conflict", path, keys: refused }];

  // The choice is about the innermost value that holds all that the branches blame.
  const holders = firsts.map((each) => (each.kind === "unknown" ? parentOf(each.path) : each.path));
  const at = holders.reduce(commonStart);
  return [
    { kind: "rule", path: at, text: "must fit one of the allowed forms", alternatives: firsts },
  ];
}

function commonStart(a: Path, b: Path): Path {
  const parting = a.findIndex((key, depth) => key !== b[depth]);
  return parting < 0 ? a : a.slice(0, parting);
}

function sharedBy(branches: readonly Branch[]): Mistake[] {
  const placeOf = (mistake: Mistake): string => {
    const which =
      "keys" in mistake ? keyOfPath(mistake.keys) : mistake.kind === "rule" && mistake.text;
    return `${mistake.kind} ${keyOfPath(mistake.path)} ${which}`;
  };
  const byPlace = branches.map(
    (branch) => new Map(branch.map((mistake) => [placeOf(mistake), mistake])),
  );
  return (branches[0] ?? []).flatMap((mistake) => {
    const twins = byPlace.flatMap((places) => places.get(placeOf(mistake)) ?? []);
    if (twins.length < branches.length) return [];
    const mismatches = twins.filter((twin) => twin.kind === "mismatch");
    return mismatches.length > 0 ? [merge(mismatches, mistake.path)] : [mistake];
  });
}
