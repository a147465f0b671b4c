// Finds where a key may belong that is right in itself, but stands at the wrong level.
import { isContainer } from "../model/data.js";
import { fieldsOf, isMapping, memberOf } from "../model/loose.js";
import {
  isWithin,
  keyOfPath,
  lastKeyOf,
  parentOf,
  type Mistake,
  type Path,
} from "../model/problem.js";
import type { Move, Unwrap } from "../model/repair.js";
import type { Document, Spot } from "../shapes/spot.js";
import { looksAtHome } from "./suspects.js";

/** How many objects around a key are looked at, and how many of them are tried. */
const MOST_VISITED = 300;
const MOST_TRIED = 3;
/** How far a home may be, in steps up and down. Any object that holds the key is in reach. */
const FARTHEST = 4;

interface Home {
  readonly path: Path;
  readonly distance: number;
}

/** The likeliest moves for the key that `path` ends in, best first. */
export function movesOf(path: Path, mistakes: readonly Mistake[], { root }: Document): Move[] {
  const key = lastKeyOf(path);
  const from = parentOf(path);
  const holder = root.at(from);
  const lacking = mistakes.filter(
    (mistake) => mistake.kind === "missing" && mistake.keys.includes(key),
  );
  const needy = new Set(lacking.map((mistake) => keyOfPath(mistake.path)));
  const troubled = new Set(mistakes.map((mistake) => keyOfPath(mistake.path)));
  const wants = (to: Path, name: string): boolean => {
    const { keys, value } = root.at(to);
    const isOpen = isMapping(value) || value === null || value === undefined;
    if (!isOpen || memberOf(value, name) !== undefined) return false;
    if (keys.has(name)) return true;
    // A map of names takes any key, so there must be more of a sign: it is empty and must not be, or
    // the value looks like one of its members.
    const target = root.at(to);
    if (value === undefined || holder.keys.has(name) || !target.welcomes(name)) return false;
    const isEmpty = Object.keys(fieldsOf(value)).length === 0;
    return (
      (isEmpty && troubled.has(keyOfPath(to))) ||
      looksAtHome(target.child(name), memberOf(holder.value, name))
    );
  };

  const written = Object.keys(fieldsOf(holder.value));
  const above = [...from, written[written.indexOf(key) - 1] ?? ""];
  const unlikelihood = ({ path: to, distance }: Home): number => {
    const isNeeded = needy.has(keyOfPath(to));
    const isNew = root.at(to).value === undefined;
    // A key that lost its indentation belongs to what stands above it.
    return distance - (isNeeded ? 10 : 0) - (isWithin(to, above) ? 1.5 : 0) + (isNew ? 2.25 : 0);
  };
  const homes = homesAround(path, root)
    .filter((home) => wants(home.path, key))
    .sort((a, b) => unlikelihood(a) - unlikelihood(b));

  return homes.slice(0, MOST_TRIED).flatMap((home): Move[] => {
    const to = home.path;
    const goesAlong = (name: string): boolean =>
      !holder.keys.has(name) && wants(to, name) && !isWithin(to, [...from, name]);
    const keys = written.filter((name) => name === key || goesAlong(name));
    // To take every key out of a level that the schema does not name is to remove that level.
    const isUnwrap =
      keys.length === written.length &&
      keyOfPath(to) === keyOfPath(parentOf(from)) &&
      !root.at(to).keys.has(lastKeyOf(from));
    if (isUnwrap) return [];
    const alone: Move = { kind: "move", path, keys: [key], to, doubt: unlikelihood(home) };
    return keys.length > 1 ? [{ ...alone, path: [...from, keys[0] ?? key], keys }, alone] : [alone];
  });
}

/** The objects near a key, and those that the schema names beside it but the file lacks. */
function homesAround(path: Path, root: Spot): Home[] {
  const from = parentOf(path);
  const ancestors = from.map((_, depth) => ({
    path: from.slice(0, depth),
    distance: from.length - depth,
  }));
  const queue: Home[] = [{ path: from, distance: 0 }, ...ancestors.reverse()];
  for (const { path: outer, distance } of queue) {
    const { value } = root.at(outer);
    if (distance >= FARTHEST || !isContainer(value)) continue;
    // The last item of a list is the one that a stray key follows.
    const names = Array.isArray(value) ? Object.keys(value).reverse() : Object.keys(value);
    for (const name of names) {
      const inner = [...outer, name];
      const mayHold = isContainer(value[name]) || value[name] === null;
      if (mayHold && !isWithin(path, inner) && queue.length < MOST_VISITED)
        queue.push({ path: inner, distance: distance + 1 });
    }
  }
  const absent = root.at(from).unusedKeys.map((name) => ({ path: [...from, name], distance: 1 }));
  return [...queue.slice(1), ...absent];
}

/** The repair for the key that `path` ends in, if it may be a level too many. */
export function unwrapOf(path: Path, { root }: Document): Unwrap[] {
  const key = lastKeyOf(path);
  const holder = root.at(parentOf(path));
  const inner = memberOf(holder.value, key);
  const names = isMapping(inner) ? Object.keys(inner) : [];
  const isFree = (name: string): boolean =>
    name === key || memberOf(holder.value, name) === undefined;
  // A map of names takes any key. That is no sign where the schema names keys that this level has.
  const isMeant = names.some((name) => holder.child(key).keys.has(name));
  const isExpected = (name: string): boolean =>
    holder.keys.has(name) ||
    (holder.welcomes(name) && (!isMeant || looksAtHome(holder.child(name), memberOf(inner, name))));
  return names.every(isFree) && names.some(isExpected) ? [{ kind: "unwrap", path }] : [];
}

interface EvidentMove {
  readonly refused: Mistake;
  readonly lack: Mistake;
  readonly repair: Move;
}

/** Pairs each refused key with the lack of it one level up or down, which needs no trial to be seen. */
export function evidentMoves(mistakes: readonly Mistake[]): EvidentMove[] {
  const refusals = new Map(
    mistakes.filter(({ kind }) => kind === "unknown").map((each) => [keyOfPath(each.path), each]),
  );
  const byGrandparent = new Map(
    Array.from(refusals.values(), ({ path }) => [
      keyOfPath([...path.slice(0, -2), lastKeyOf(path)]),
      keyOfPath(path),
    ]),
  );
  return mistakes.flatMap((lack): EvidentMove[] => {
    if (lack.kind !== "missing" || lack.keys.length > 1) return [];
    const { path: to, keys } = lack;
    const outside = keyOfPath([...parentOf(to), ...keys]);
    const id = refusals.has(outside)
      ? outside
      : (byGrandparent.get(keyOfPath([...to, ...keys])) ?? "");
    const refused = refusals.get(id);
    if (!refused || keyOfPath(parentOf(refused.path)) === keyOfPath(to)) return [];
    refusals.delete(id);
    return [{ refused, lack, repair: { kind: "move", path: refused.path, keys, to, doubt: 0 } }];
  });
}
