import {
  keyOfPath,
  type Conditional,
  type FailedUnion,
  type Mistake,
  type Problem,
} from "../model/problem.js";
import type { Document } from "../shapes/spot.js";
import { asWritten } from "./as-written.js";
import { withoutEchoes } from "./echoes.js";
import { withMisspellings } from "./misspellings.js";
import { chooseBranch } from "./unions.js";

/** Turns what a validator objects to into what a person did: no unions, no repeats and no echoes. */
export function toMistakes(problems: readonly Problem[], document: Document): Mistake[] {
  // References can lead to one union by very many ways.
  const chosen = new Map<FailedUnion, Mistake[]>();

  const ofUnion = (union: FailedUnion): Mistake[] => {
    const { path, custom } = union;
    if (custom !== undefined)
      return [asWritten({ kind: "rule", path, text: custom, custom }, document, true)];
    const mistakes = chosen.get(union) ?? chooseBranch(union, union.branches.map(ofAll), document);
    chosen.set(union, mistakes);
    return mistakes;
  };
  const ofConditional = ({ problems, conditions }: Conditional): Mistake[] =>
    problems
      .flatMap(ofOne)
      .map((each) => ({ ...each, dependsOn: [...conditions, ...(each.dependsOn ?? [])] }));
  const ofOne = (problem: Problem): Mistake[] => {
    if (problem.kind === "union") return ofUnion(problem);
    return problem.kind === "conditional" ? ofConditional(problem) : [asWritten(problem, document)];
  };
  const ofAll = (some: readonly Problem[]): Mistake[] =>
    withoutEchoes(withMisspellings(distinct(some.flatMap(ofOne)), document), document);

  return ofAll(problems);
}

/** What a person would count as one thing to mend: a value, a key, or the lack of one. */
export function siteOf(mistake: Mistake): string {
  if (mistake.kind === "missing" || mistake.kind === "conflict")
    return `${mistake.kind} ${keyOfPath(mistake.path)} ${keyOfPath(mistake.keys)}`;
  return `${mistake.kind === "unknown" ? "key" : "value"} ${keyOfPath(mistake.path)}`;
}

/** Of two that say the same, the one that holds whatever any `if` decides is kept. */
function distinct(mistakes: readonly Mistake[]): Mistake[] {
  const byIdentity = new Map<string, Mistake>();
  for (const mistake of mistakes) {
    const identity = identityOf(mistake);
    if (!byIdentity.has(identity) || !mistake.dependsOn) byIdentity.set(identity, mistake);
  }
  return [...byIdentity.values()];
}

function identityOf(mistake: Mistake): string {
  const essence = {
    ...mistake,
    alternatives: undefined,
    dependsOn: undefined,
    unfitItems: undefined,
  };
  return JSON.stringify(essence, (_, value: unknown) =>
    typeof value === "bigint" ? String(value) : value,
  );
}
