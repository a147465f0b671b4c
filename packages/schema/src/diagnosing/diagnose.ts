// A guess at what was meant is believed only if the validator likes the data better with it. What
// it then no longer objects to was part of the same mistake.
import { keyOfPath, keysOnTheWay, isWithin, type Mistake } from "../model/problem.js";
import { repaired, targetOf, type Rename, type Replace } from "../model/repair.js";
import type { Validator } from "../validators/validator.js";
import { claim, conclude, type Finding, type Result } from "./findings.js";
import {
  misplacementsOf,
  replacementsOf,
  slipsOf,
  type Hypothesis,
  type Spelling,
} from "./hypotheses.js";
import { siteOf } from "./mistakes.js";
import { findStrangers } from "./strangers.js";
import { tryOut, type Outcome, type Steps } from "./trials.js";

/** Each trial validates the whole document, so their number must not grow with it. */
const MOST_TRIALS = 24;
/** And each reads all the mistakes that are left, so with very many of those there are fewer. */
const MOST_MISTAKES_READ = 5000;

export function* diagnose(
  outcome: Outcome,
  validator: Validator,
  spelling: Spelling,
): Steps<Finding[]> {
  const { mistakes, document } = outcome;
  const strangers = findStrangers(document);
  const slips = unique(slipsOf(mistakes, strangers, document, spelling));
  const trialCount = Math.min(MOST_TRIALS, Math.floor(MOST_MISTAKES_READ / mistakes.length));
  const mayMove = mistakes.length > 0 && trialCount > 0;
  const misplacements = mayMove ? unique(misplacementsOf(mistakes, strangers, document)) : [];

  const areMany = slips.length > trialCount / 2;
  const results = areMany ? yield* tryTogether(slips, outcome, validator) : [];
  for (const hypothesis of [...(areMany ? [] : slips), ...misplacements].slice(0, trialCount)) {
    const after = yield* tryOut(repaired(document.data, [hypothesis.repair]), validator);
    if (after) results.push(compare(hypothesis, outcome, after));
  }
  return conclude(results, slips, outcome);
}

function unique<H extends Hypothesis>(hypotheses: readonly H[]): H[] {
  const byRepair = new Map<string, H>();
  for (const hypothesis of hypotheses) {
    const id = JSON.stringify({ ...hypothesis.repair, doubt: undefined });
    if (!byRepair.has(id)) byRepair.set(id, hypothesis);
  }
  return [...byRepair.values()];
}

const sitesOf = (mistakes: readonly Mistake[]): Set<string> => new Set(mistakes.map(siteOf));

/** Whether a mistake is a slip that has a guess of its own. */
function isSlip(mistake: Mistake, { document }: Outcome): boolean {
  if (mistake.kind === "unknown") return mistake.meant !== undefined;
  const guesses =
    mistake.kind === "mismatch" ? replacementsOf(mistake, document, () => undefined) : [];
  return guesses.some(({ why }) => why === "slip");
}

function compare(hypothesis: Hypothesis, before: Outcome, after: Outcome): Result {
  const { repair } = hypothesis;
  const [old, left] = [sitesOf(before.mistakes), sitesOf(after.mistakes)];
  // A misspelt key hides the slips under it, which are not the fault of its repair.
  const wasHidden = (mistake: Mistake): boolean =>
    repair.kind === "rename" && isWithin(mistake.path, targetOf(repair)) && isSlip(mistake, after);
  const brought = sitesOf(
    after.mistakes.filter((mistake) => !old.has(siteOf(mistake)) && !wasHidden(mistake)),
  );
  const mended = [...old].filter((site) => !left.has(site));
  return { hypothesis, mended, gain: mended.length - brought.size };
}

/** Tries the likeliest repair for each place in one run, and judges each by what is left around it. */
function* tryTogether(
  slips: readonly Hypothesis<Rename | Replace>[],
  before: Outcome,
  validator: Validator,
): Steps<Result[]> {
  const taken = new Set<string>();
  const firsts = slips.filter(({ repair }) => claim(taken, repair));
  const after = yield* tryOut(
    repaired(
      before.document.data,
      firsts.map(({ repair }) => repair),
    ),
    validator,
  );
  if (!after) return [];
  const [old, left] = [sitesOf(before.mistakes), sitesOf(after.mistakes)];
  const brought = after.mistakes.filter((mistake) => !old.has(siteOf(mistake)));
  const spoilt = keysOnTheWay(
    brought.filter((mistake) => !isSlip(mistake, after)).map(({ path }) => path),
  );

  const goneByCause = new Map<string, Set<string>>();
  for (const mistake of before.mistakes.filter((each) => !left.has(siteOf(each)))) {
    for (const { path } of [mistake, ...(mistake.dependsOn ?? [])]) {
      const sites = goneByCause.get(keyOfPath(path)) ?? new Set();
      goneByCause.set(keyOfPath(path), sites.add(siteOf(mistake)));
    }
  }
  return firsts.map((hypothesis) => {
    const { repair } = hypothesis;
    const causes = [repair.path, targetOf(repair)].map(keyOfPath);
    const mended = [...new Set(causes.flatMap((cause) => [...(goneByCause.get(cause) ?? [])]))];
    const isSpoilt = spoilt.has(keyOfPath(targetOf(repair)));
    return { hypothesis, mended, gain: isSpoilt ? -1 : mended.length };
  });
}
