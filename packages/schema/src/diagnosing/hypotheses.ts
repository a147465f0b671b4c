// What the author may have meant. The validator will be asked about each.
import { isMapping, valueAt } from "../model/loose.js";
import {
  keyOfPath,
  keysOnTheWay,
  lastKeyOf,
  parentOf,
  wrongValue,
  type Mismatch,
  type Mistake,
  type Path,
  type UnknownKey,
} from "../model/problem.js";
import type { Rename, Repair, Replace } from "../model/repair.js";
import type { Document } from "../shapes/spot.js";
import { guess, guessValue, nearMiss } from "./guess.js";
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

const RANK = { nearMiss: 0, value: 1, move: 2, unwrap: 3, farMiss: 4 } as const;

/** How many keys are looked at for whether they stand at the wrong level. */
const MOST_SUSPECTS = 24;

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
  if (meant === undefined) return [];
  const key = lastKeyOf(path);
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
  const refused = mistakes
    .filter(({ kind, transformed }) => kind === "unknown" && !transformed)
    .map(({ path }) => path);
  // In a map of names, a stray key is taken for one more name, and its value is blamed.
  const isName = (path: Path): boolean => {
    const { value, keys } = root.at(parentOf(path));
    return isMapping(value) && Object.hasOwn(value, lastKeyOf(path)) && !keys.has(lastKeyOf(path));
  };
  const troubled = keysOnTheWay(mistakes.slice(0, MOST_SUSPECTS).map(({ path }) => path));
  const names = [...troubled]
    .map((id) => JSON.parse(id) as Path)
    .filter((path) => path.length > 0 && isName(path));
  const lacking = new Set(
    mistakes.flatMap((mistake) => (mistake.kind === "missing" ? mistake.keys : [])),
  );
  const ignored = strangers
    .filter(({ path, holder }) => !holder.welcomes(lastKeyOf(path)))
    .map(({ path }) => path);
  const wanted = ignored.filter((path) => lacking.has(lastKeyOf(path)));

  const suspects = new Map(
    [...wanted, ...refused, ...names, ...ignored].map((path) => [keyOfPath(path), path]),
  );
  return [...suspects.values()].slice(0, MOST_SUSPECTS).flatMap((path) =>
    [...movesOf(path, mistakes, document), ...unwrapOf(path, document)].map(
      (repair): Hypothesis => ({
        repair,
        mistake: { kind: "unknown", path: repair.path },
        rank: RANK[repair.kind],
      }),
    ),
  );
}
