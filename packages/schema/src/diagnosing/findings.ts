import { keyOfPath, lastKeyOf, parentOf, type Mistake, type Path } from "../model/problem.js";
import { targetOf, type Repair } from "../model/repair.js";
import type { Hypothesis } from "./hypotheses.js";
import { siteOf } from "./mistakes.js";
import { evidentMoves } from "./moves.js";
import { isWorthWarning } from "./strangers.js";
import type { Outcome } from "./trials.js";

/** One thing to tell the author. */
export interface Finding {
  readonly severity: "error" | "warning";
  readonly mistake: Mistake;
  readonly repair?: Repair | undefined;
  /** For a move, the other places that would do as well. */
  readonly rivals?: readonly Path[];
  /** Whether the data validates better with the repair, so that it may be offered as a fix. */
  readonly isProven: boolean;
}

/** What came of making a repair. */
export interface Result {
  readonly hypothesis: Hypothesis;
  /** The sites of the mistakes that went away. */
  readonly mended: readonly string[];
  /** How many fewer there are, counting those that it brought. */
  readonly gain: number;
}

/** Takes the keys that a repair changes, unless another repair has taken one of them. */
export function claim(taken: Set<string>, repair: Repair): boolean {
  const moved =
    repair.kind === "move"
      ? repair.keys.flatMap((key) => [
          [...parentOf(repair.path), key],
          [...repair.to, key],
        ])
      : [];
  const paths = [repair.path, ...moved, ...(repair.kind === "rename" ? [targetOf(repair)] : [])];
  const ids = paths.map(keyOfPath);
  if (ids.some((id) => taken.has(id))) return false;
  for (const id of ids) taken.add(id);
  return true;
}

/** The repairs that explain the most, then the mistakes that none explains, and then the warnings. */
export function conclude(
  results: readonly Result[],
  slips: readonly Hypothesis[],
  outcome: Outcome,
): Finding[] {
  const findings: Finding[] = [];
  const explained = new Set<string>();
  const taken = new Set<string>();

  const bestFirst = results
    .filter((result) => isConvincing(result, outcome))
    .sort((a, b) => b.gain - a.gain || a.hypothesis.rank - b.hypothesis.rank);
  for (const result of bestFirst) {
    const { mistake, repair } = result.hypothesis;
    if (result.mended.every((site) => explained.has(site)) || !claim(taken, repair)) continue;
    for (const site of result.mended) explained.add(site);
    const rivals = rivalsOf(result, bestFirst);
    findings.push({ severity: "error", mistake, repair, rivals, isProven: rivals.length === 0 });
  }

  const guesses = new Map([...slips].reverse().map(({ mistake, repair }) => [mistake, repair]));
  const isLeft = (mistake: Mistake): boolean => !explained.has(siteOf(mistake));
  for (const { refused, lack, repair } of evidentMoves(outcome.mistakes.filter(isLeft))) {
    explained.add(siteOf(refused)).add(siteOf(lack));
    taken.add(keyOfPath(refused.path));
    findings.push({ severity: "error", mistake: refused, repair, isProven: false });
  }
  for (const mistake of outcome.mistakes.filter(isLeft)) {
    if (mistake.kind === "unknown") taken.add(keyOfPath(mistake.path));
    findings.push({ severity: "error", mistake, repair: guesses.get(mistake), isProven: false });
  }

  for (const { hypothesis, gain } of results) {
    const { mistake, repair, stranger } = hypothesis;
    if (!stranger || repair.kind !== "rename") continue;
    const fits = gain >= 0;
    if (isWorthWarning(stranger, repair.to, fits) && claim(taken, repair))
      findings.push({ severity: "warning", mistake, repair, isProven: fits });
  }
  return findings;
}

function isConvincing({ hypothesis: { repair }, gain }: Result, { document }: Outcome): boolean {
  if (repair.kind !== "unwrap" || gain > 1) return gain > 0;
  // In a map of names, any object that is wrong for its name could be called a level too many.
  const holder = parentOf(repair.path);
  const key = lastKeyOf(repair.path);
  return gain > 0 && (key === holder.at(-1) || !document.root.at(holder).welcomes(key));
}

/** The other places that are just as near, and in which the same keys would do as well. */
function rivalsOf({ hypothesis: { repair }, gain }: Result, results: readonly Result[]): Path[] {
  if (repair.kind !== "move") return [];
  return results.flatMap(({ hypothesis: { repair: other }, gain: otherGain }) => {
    if (other.kind !== "move" || otherGain < gain || other.doubt > repair.doubt) return [];
    const isSameKey = keyOfPath(other.path) === keyOfPath(repair.path);
    return isSameKey && keyOfPath(other.to) !== keyOfPath(repair.to) ? [other.to] : [];
  });
}
