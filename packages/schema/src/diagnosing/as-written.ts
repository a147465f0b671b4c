// A validator speaks of the data that it saw, which a transform may have changed, and has no word
// for a key that is absent. People can only mend what they wrote.
import { isContainer, isSameData } from "../model/data.js";
import { fieldsOf, isMapping, memberOf } from "../model/loose.js";
import { parentOf, type Mistake } from "../model/problem.js";
import type { Document, Spot } from "../shapes/spot.js";
import { guess } from "./guess.js";

/** A mistake in terms of the document. `mayBeAbsent` says that it may be about a missing key. */
export function asWritten(
  given: Mistake,
  document: Document,
  mayBeAbsent = given.kind === "mismatch",
): Mistake {
  const mistake = beforeTransforms(given, document.root);
  const { path, custom } = mistake;
  if (!mayBeAbsent || mistake.transformed) return mistake;
  const parent = document.root.at(parentOf(path)).value;
  const key = path.at(-1);
  if (key !== undefined && isMapping(parent) && !Object.hasOwn(parent, key))
    return { kind: "missing", path: parentOf(path), keys: [key], custom };
  const isUnsaid =
    mistake.kind === "mismatch" && mistake.types.length + mistake.values.length === 0;
  return isUnsaid ? { ...mistake, values: document.root.at(path).values } : mistake;
}

function beforeTransforms(mistake: Mistake, root: Spot): Mistake {
  const path: string[] = [];
  let spot = root;
  let written = root.value;
  for (const [depth, key] of mistake.path.entries()) {
    const origin = spot.seen === written ? key : rememberedOrigin(key, spot, written);
    if (origin === undefined) return { ...mistake, path, transformed: mistake.path.slice(depth) };
    path.push(origin);
    spot = spot.child(key);
    written = memberOf(written, origin);
  }
  const isAboutValue =
    mistake.kind === "mismatch" || (mistake.kind === "rule" && !mistake.isAboutKey);
  const isChanged = isAboutValue && written !== undefined && !isSameData(spot.seen, written);
  return { ...mistake, path, ...(isChanged && { transformed: [] }) };
}

/** To compare values takes as long as they are, and many mistakes may lie in one. */
const origins = /* @__PURE__ */ new WeakMap<Spot, Map<string, string | undefined>>();
const MOST_SEARCHED = 1000;

function rememberedOrigin(key: string, spot: Spot, written: unknown): string | undefined {
  const known = origins.get(spot) ?? new Map<string, string | undefined>();
  origins.set(spot, known);
  if (!known.has(key)) known.set(key, originOf(key, spot.seen, written));
  return known.get(key);
}

/** The written key whose value the validator saw under `key`, unless that cannot be told. */
function originOf(key: string, seen: unknown, written: unknown): string | undefined {
  if (!isContainer(written)) return undefined;
  const value = memberOf(seen, key);
  const holdsIt = (name: string): boolean => isSameData(written[name], value);
  if (Array.isArray(written)) {
    // A list may have been filtered or sorted.
    if (!Array.isArray(seen)) return undefined;
    if (holdsIt(key)) return key;
    const moved = written.length <= MOST_SEARCHED ? Object.keys(written).find(holdsIt) : undefined;
    return moved ?? (seen.length === written.length ? key : undefined);
  }
  if (Array.isArray(seen)) return undefined;
  if (value === undefined || Object.hasOwn(written, key)) return key;
  const names = Object.keys(written);
  const gone = names.filter((name) => !Object.hasOwn(fieldsOf(seen), name));
  const holders = (gone.some(holdsIt) ? gone : names).filter(holdsIt);
  return holders.length === 1 ? holders[0] : guess(key, holders.length > 0 ? holders : gone);
}
