import { fieldsOf, isMapping } from "../model/loose.js";
import {
  keyOfPath,
  keysOnTheWay,
  lastKeyOf,
  parentOf,
  type MissingKey,
  type Mistake,
  type Path,
} from "../model/problem.js";
import type { Document, Spot } from "../shapes/spot.js";
import type { Stranger } from "./strangers.js";

const MOST_SUSPECTS = 24;

/** The keys that may stand at the wrong level, the likeliest first. */
export function suspectsOf(
  all: readonly Mistake[],
  strangers: readonly Stranger[],
  { root }: Document,
): Path[] {
  const mistakes = all.filter(({ transformed }) => !transformed).slice(0, MOST_SUSPECTS);
  const lacks = mistakes.filter((mistake) => mistake.kind === "missing");
  const lacking = new Set(lacks.flatMap(({ keys }) => keys));
  const troubled = keysOnTheWay(mistakes.map(({ path }) => path));
  const ignored = strangers
    .filter(({ path, holder }) => !holder.welcomes(lastKeyOf(path)))
    .map(({ path }) => path);

  const onTheWay = Array.from(troubled, (id) => JSON.parse(id) as Path);
  // An object that breaks a rule as a whole may have a key too many.
  const crowded = mistakes
    .filter(({ kind }) => kind === "rule")
    .flatMap(({ path }) =>
      Object.keys(fieldsOf(root.at(path).value))
        .slice(0, MOST_SUSPECTS)
        .map((key) => [...path, key]),
    );

  const suspects = [
    ...mistakes.filter(isRefusedKey).map(({ path }) => path),
    ...lacks.flatMap((lack) => namesakesIn(lack, root)),
    ...ignored.filter((path) => troubled.has(keyOfPath(parentOf(path)))),
    ...ignored.filter((path) => lacking.has(lastKeyOf(path))),
    // In a map of names, a stray key is taken for one more name, and its value is blamed.
    ...onTheWay.filter((path) => isUnnamed(path, root) && !looksAtHome(root.at(path))),
    ...crowded.filter((path) => isUnnamed(path, root)),
    ...ignored,
  ];
  return [...new Map(suspects.map((path) => [keyOfPath(path), path])).values()].slice(
    0,
    MOST_SUSPECTS,
  );
}

export function isRefusedKey(mistake: Mistake): boolean {
  return mistake.kind === "unknown" || (mistake.kind === "rule" && mistake.forbids === "key");
}

/** Whether a path ends in a key that is written, and that the schema does not name there. */
function isUnnamed(path: Path, root: Spot): boolean {
  const { value, keys } = root.at(parentOf(path));
  const key = path.at(-1);
  return key !== undefined && isMapping(value) && Object.hasOwn(value, key) && !keys.has(key);
}

/** Whether the schema names most of an object's keys. Then it is wrong inside, and not in the wrong place. */
export function looksAtHome(spot: Spot, value = spot.value): boolean {
  const names = isMapping(value) ? Object.keys(value) : [];
  return names.filter((name) => spot.keys.has(name)).length * 2 > names.length;
}

/** Where a key that an object lacks stands one level further in. */
function namesakesIn({ path, keys }: MissingKey, root: Spot): Path[] {
  const { value } = root.at(path);
  const inner = isMapping(value) ? Object.keys(value).filter((name) => isMapping(value[name])) : [];
  return inner
    .flatMap((name) => keys.map((key) => [...path, name, key]))
    .filter((each) => isUnnamed(each, root));
}
