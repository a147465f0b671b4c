import { fieldsOf } from "../model/loose.js";
import {
  keyOfPath,
  lastKeyOf,
  parentOf,
  type MissingKey,
  type Mistake,
  type Path,
  type UnknownKey,
} from "../model/problem.js";
import type { Document } from "../shapes/spot.js";
import { guess, isUnmistakable, nearMiss } from "./guess.js";

/** Among more keys than this that the schema does not name, as in an environment, some look alike by chance. */
const CROWD = 4;

/** What is wrong with the keys of one object. */
interface KeyMistakes {
  readonly path: Path;
  missing: MissingKey[];
  readonly unknown: Map<string, UnknownKey>;
}

/** A misspelt key is one mistake, whether it was reported as unknown, as missing, or as both. */
export function withMisspellings(mistakes: readonly Mistake[], document: Document): Mistake[] {
  const byObject = new Map<string, KeyMistakes>();
  const others: Mistake[] = [];
  for (const mistake of mistakes) {
    if ((mistake.kind !== "missing" && mistake.kind !== "unknown") || mistake.transformed) {
      others.push(mistake);
      continue;
    }
    const path = mistake.kind === "missing" ? mistake.path : parentOf(mistake.path);
    const object: KeyMistakes = byObject.get(keyOfPath(path)) ?? {
      path,
      missing: [],
      unknown: new Map(),
    };
    byObject.set(keyOfPath(path), object);
    if (mistake.kind === "missing") object.missing.push(mistake);
    else object.unknown.set(lastKeyOf(mistake.path), mistake);
  }
  return [...others, ...[...byObject.values()].flatMap((object) => pairUp(object, document))];
}

function pairUp({ path, missing, unknown }: KeyMistakes, { root }: Document): Mistake[] {
  const spot = root.at(path);
  const written = fieldsOf(spot.value);
  const needed = missing.flatMap(({ keys }) => keys);
  const allowed = [...unknown.values()][0]?.allowed ?? [];
  const unused = new Set(
    [...needed, ...spot.unusedKeys, ...allowed].filter((key) => !Object.hasOwn(written, key)),
  );
  const isStranger = (key: string): boolean => !spot.keys.has(key) && !unknown.has(key);
  const tolerated = needed.length > 0 ? Object.keys(written).filter(isStranger) : [];
  const guessTolerated = (key: string): string | undefined => {
    if (tolerated.length <= CROWD) return guess(key, [...unused]);
    const meant = nearMiss(key, [...unused]);
    return meant !== undefined && isUnmistakable(key, meant) ? meant : undefined;
  };
  // A key of another branch is spelt rightly.
  const guessRefused = (key: string): string | undefined =>
    spot.keys.has(key) ? undefined : guess(key, [...unused]);

  // To YAML, `{ port:8080 }` is one key without a value.
  const keyBeforeColon = (key: string): string | undefined => {
    const [head = ""] = key.split(":", 1);
    return written[key] === null && unused.has(head) ? head : undefined;
  };

  const misspelt: UnknownKey[] = [];
  let left = missing;
  for (const key of [...unknown.keys(), ...tolerated]) {
    const reported = unknown.get(key);
    const meant =
      reported?.meant ??
      keyBeforeColon(key) ??
      (reported ? guessRefused(key) : guessTolerated(key));
    const replaced = left.filter(({ keys }) => meant !== undefined && keys.includes(meant));
    const [first = reported] = replaced;
    if (!first) continue;
    if (meant !== undefined) unused.delete(meant);
    left = left.filter((each) => !replaced.includes(each));
    const { dependsOn } = reported ?? first;
    const custom = reported?.custom ?? first.custom;
    misspelt.push({ kind: "unknown", path: [...path, key], ...reported, meant, custom, dependsOn });
  }
  return [...misspelt, ...left];
}
