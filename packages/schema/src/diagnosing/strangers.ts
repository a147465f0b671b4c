import { DEEPEST, isContainer } from "../model/data.js";
import { memberOf } from "../model/loose.js";
import { lastKeyOf, parentOf, type Path } from "../model/problem.js";
import type { Document, Spot } from "../shapes/spot.js";
import { isUnmistakable, nearMiss } from "./guess.js";

/** A key that the schema does not name, in an object for which it names others. */
export interface Stranger {
  readonly path: Path;
  /** What the schema says of the object that holds it. */
  readonly holder: Spot;
}

export function findStrangers({ root }: Document): Stranger[] {
  const strangers: Stranger[] = [];
  const open = new Set<unknown>();
  const visit = (spot: Spot, path: Path): void => {
    const { value } = spot;
    if (!isContainer(value) || spot.nodes.length === 0 || open.has(value) || path.length > DEEPEST)
      return;
    open.add(value);
    const namesKeys = !Array.isArray(value) && spot.keys.size > 0;
    for (const key of Object.keys(value)) {
      if (namesKeys && !spot.keys.has(key)) strangers.push({ path: [...path, key], holder: spot });
      if (isContainer(value[key])) visit(spot.child(key), [...path, key]);
    }
    open.delete(value);
  };
  visit(root, []);
  return strangers;
}

/** The absent key that a stranger is a near miss for. */
export function meantBy({ path, holder }: Stranger, { anyBranch }: Document): string | undefined {
  const key = lastKeyOf(path);
  const meant = nearMiss(key, holder.unusedKeys);
  if (meant === undefined || anyBranch.at(parentOf(path)).keys.has(key)) return undefined;
  // A transform has already made the one of the other.
  const isRenamed =
    memberOf(holder.seen, meant) !== undefined && memberOf(holder.seen, key) === undefined;
  return isRenamed ? undefined : meant;
}

/** Whether a near miss deserves a warning. `fits` says that its value would be right under the other key. */
export function isWorthWarning({ path, holder }: Stranger, meant: string, fits: boolean): boolean {
  const key = lastKeyOf(path);
  const isOdd = isUnmistakable(key, meant);
  if (holder.welcomes(key)) return fits && isOdd && meant.length > 4;
  const strangerCount =
    Object.keys(holder.value as object).length - (holder.keys.size - holder.unusedKeys.length);
  // Among very many keys of others, as in an environment, some look alike by chance.
  return isOdd || (fits && strangerCount < 10);
}
