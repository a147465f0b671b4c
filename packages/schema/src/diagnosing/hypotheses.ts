// What the author may have meant. The validator will be asked about each.
import { valueAt } from "../model/loose.js";
import {
  keyOfPath,
  lastKeyOf,
  parentOf,
  wrongValue,
  type Mismatch,
  type Mistake,
  type Path,
  type UnknownKey,
} from "../model/problem.js";
import type { Move, Rename, Repair, Replace, Unwrap } from "../model/repair.js";
import type { Document } from "../shapes/spot.js";
import { guess, guessValue, nearMiss } from "./guess.js";
import { looksAtHome, suspectsOf } from "./suspects.js";
import { movesOf, unwrapOf } from "./moves.js";
import { meantBy, type Stranger } from "./strangers.js";

export interface Hypothesis<R extends Repair = Repair> {
  readonly repair: R;
  /** What is reported if it holds. */
  readonly mistake: Mistake;
  /** Of two that mend equally much, the lower wins. */
  readonly rank: number;
  /** Set for a key that the validator let pass. */
  readonly stranger?: Stranger;
}

const RANK = {
  nearMiss: 0,
  value: 1,
  wrapper: 2,
  move: 3,
  unwrap: 4,
  farMiss: 5,
} as const;

/** Gives the text that a value was written as, if it was. */
export type Spelling = (path: Path) => string | undefined;

/** Misspelt keys and values, and wrong quotes. The likeliest for each place comes first. */
export function slipsOf(
  mistakes: readonly Mistake[],
  strangers: readonly Stranger[],
  document: Document,
  spelling: Spelling,
): Hypothesis<Rename | Replace>[] {
  const refused = mistakes.filter(
    (mistake): mistake is UnknownKey => mistake.kind === "unknown" && !mistake.transformed,
  );
  const reported = new Set(refused.map(({ path }) => keyOfPath(path)));
  const tolerated = strangers.filter(({ path }) => !reported.has(keyOfPath(path)));
  return [
    ...tolerated.flatMap((stranger) => renameOfStranger(stranger, document)),
    ...refused.flatMap((mistake) => renamesOf(mistake, document)),
    ...mistakes
      .flatMap((mistake) => suspectValuesOf(mistake, document))
      .flatMap((mismatch) =>
        replacementsOf(mismatch, document, spelling).map((repair) => ({
          repair,
          mistake: mismatch,
          rank: RANK.value,
        })),
      ),
  ];
}

function renameOfStranger(stranger: Stranger, document: Document): Hypothesis<Rename>[] {
  const { path } = stranger;
  const meant = meantBy(stranger, document);
  if (meant === undefined) return [];
  const repair = { kind: "rename", path, to: meant } as const;
  return [{ repair, mistake: { kind: "unknown", path, meant }, rank: RANK.nearMiss, stranger }];
}

function renamesOf(mistake: UnknownKey, { root }: Document): Hypothesis<Rename>[] {
  const { path, meant } = mistake;
  const key = lastKeyOf(path);
  // What follows a colon is the value, which a new name would drop.
  if (meant === undefined || key.startsWith(`${meant}:`)) return [];
  const runnerUp = guess(
    key,
    root.at(parentOf(path)).unusedKeys.filter((name) => name !== meant),
  );
  return [meant, ...(runnerUp === undefined ? [] : [runnerUp])].map((to) => ({
    repair: { kind: "rename", path, to },
    mistake: to === meant ? mistake : { ...mistake, meant: to },
    rank: nearMiss(key, [to]) === undefined ? RANK.farMiss : RANK.nearMiss,
  }));
}

/** The values that may be behind a mistake: its own, or one that an `if` or a `contains` compared. */
function suspectValuesOf(mistake: Mistake, { data, anyBranch }: Document): Mismatch[] {
  const compared = (mistake.dependsOn ?? []).filter(({ values }) => values.length > 0);
  const switches = compared
    .map(({ path, values }) =>
      wrongValue(path, [...new Set([...values, ...anyBranch.at(path).values])]),
    )
    .filter(({ path, values }) => !values.includes(valueAt(data, path)));
  if (mistake.kind === "mismatch" && !mistake.transformed) return [mistake, ...switches];
  return [...(mistake.kind === "rule" ? (mistake.unfitItems ?? []) : []), ...switches];
}

const SCALAR = /^(?:true|false|-?(?:0|[1-9]\d*)(?:\.\d+)?)$/;
const TRUTH = new Map([
  ...["true", "yes", "on"].map((word) => [word, true] as const),
  ...["false", "no", "off"].map((word) => [word, false] as const),
]);

export function replacementsOf(
  { path, types, values }: Mismatch,
  { data }: Document,
  spelling: Spelling,
): Replace[] {
  const value = valueAt(data, path);
  const allows = (other: unknown): boolean =>
    values.includes(other) ||
    types.includes(typeof other) ||
    (Number.isInteger(other) && types.includes("integer"));
  const offer = (why: Replace["why"], other: unknown): Replace[] =>
    other !== undefined && allows(other) ? [{ kind: "replace", path, value: other, why }] : [];

  const isBare = ["number", "bigint", "boolean"].includes(typeof value) || value instanceof Date;
  if (isBare) return offer("unquoted", spelling(path));
  if (typeof value !== "string") return [];
  const meant = guessValue(value, values);
  const runnerUp =
    meant === undefined
      ? undefined
      : guessValue(
          value,
          values.filter((each) => each !== meant),
        );
  const slips = [...offer("slip", meant), ...offer("slip", runnerUp)];
  if (SCALAR.test(value)) {
    const scalar: unknown = JSON.parse(value);
    // Without its quotes, a long integer would lose digits.
    const isRounded = Number.isInteger(scalar) && !Number.isSafeInteger(scalar);
    return [...(isRounded ? [] : offer("quoted", scalar)), ...slips];
  }
  const word = value.toLowerCase();
  return [
    ...slips,
    ...offer("slip", TRUTH.get(word) ?? TRUTH.get(nearMiss(word, ["true", "false"]) ?? "")),
  ];
}

/** Keys that may stand at the wrong level, or be a level too many. */
export function misplacementsOf(
  mistakes: readonly Mistake[],
  strangers: readonly Stranger[],
  document: Document,
): Hypothesis[] {
  const { root } = document;
  const rankOf = (repair: Move | Unwrap): number => {
    // Of two moves that mend as much, the one that takes fewer keys is the likelier.
    if (repair.kind === "move") return RANK.move + 1 - 1 / repair.keys.length;
    const isWrapper = looksAtHome(root.at(parentOf(repair.path)), root.at(repair.path).value);
    return isWrapper ? RANK.wrapper : RANK.unwrap;
  };
  return suspectsOf(mistakes, strangers, document)
    .flatMap((path) => [...movesOf(path, mistakes, document), ...unwrapOf(path, document)])
    .map((repair) => ({
      repair,
      mistake: { kind: "unknown", path: repair.path },
      rank: rankOf(repair),
    }));
}
