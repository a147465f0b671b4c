import { toCodePoints } from "../distance/code-points.js";
import { diagonalDistance } from "../distance/diagonal.js";
import { isAscii, lookOf } from "./look-alikes.js";
import { MAX_NAME_LENGTH, toQuery, type Query } from "./query.js";
import { scoreAffix, scoreSlipInStem, scoreTypo } from "./score.js";
import type { shortlist } from "./shortlist.js";
import type { ClosestOptions, Suggestion, SuggestOptions } from "./types.js";

/** Candidates, their names, and two quick ways to pick out those worth scoring. */
export interface Pool<T> {
  readonly candidates: readonly T[];
  readonly names: readonly string[];
  readonly typos: typeof shortlist;
  readonly affixes: typeof shortlist;
  /** The names outside ASCII that `typos` would pass over unread. */
  readonly foreign?: typeof shortlist;
}

/** Just below the name itself, and above any slip. */
const LOOK_ALIKE = 0.99999;
/** Below this, a guess leaves room for others. */
const CONVINCING = 0.8;

/** The plausible candidates, best first. Ties go by distance, then by name, never by position. */
export function rank<T>(
  name: string,
  pool: Pool<T>,
  options: SuggestOptions = {},
): Suggestion<T>[] {
  const { candidates, names } = pool;
  const { limit = 3, maxDistance = Infinity } = options;
  const query = toQuery(name, options.minScore);
  const found = new Map<string, Suggestion<T>>();

  const consider = (index: number, scorer: typeof scoreTypo, known?: boolean): void => {
    const other = names[index];
    if (other === undefined || found.has(other) || other.length > MAX_NAME_LENGTH) return;
    const likeness = scorer(query, other);
    if (likeness === undefined || likeness < query.minScore) return;
    const distance = diagonalDistance(query.points, toCodePoints(other), true, Infinity);
    if (distance > maxDistance && !known) return;
    const score =
      known || likeness === LOOK_ALIKE ? likeness : withStyle(likeness, distance, query);
    found.set(other, { candidate: candidates[index] as T, name: other, distance, score });
  };

  const correction = lookUp(name, options.corrections);
  if (correction !== undefined) consider(names.indexOf(correction), () => 1, true);
  if (query.folded.length > 0) {
    const typos = pool.typos(query, names);
    const look = lookOf(name);
    const scoreLook = (_: Query, other: string): number | undefined =>
      other !== name && lookOf(other) === look ? LOOK_ALIKE : undefined;
    const suspects = isAscii(name) ? (pool.foreign?.(query, names) ?? typos) : names.keys();
    for (const index of suspects) consider(index, scoreLook);
    for (const index of typos) consider(index, scoreTypo);

    // A shared prefix or suffix is weaker evidence than any slip of the fingers.
    const isConvinced = (): boolean => [...found.values()].some(({ score }) => score >= CONVINCING);
    const affixes = isConvinced() ? [] : pool.affixes(query, names);
    if (found.size === 0) for (const index of affixes) consider(index, scoreAffix);
    if (!isConvinced()) for (const index of affixes) consider(index, scoreSlipInStem);
  } else {
    // Nothing is left of `_` to compare, but it is still its own best match.
    consider(names.indexOf(name), () => 1, true);
  }
  return [...found.values()]
    .sort((a, b) => b.score - a.score || a.distance - b.distance || (a.name < b.name ? -1 : 1))
    .slice(0, Math.max(0, limit));
}

/** Takes a little off for differences as written, so that the name in the same style wins. */
function withStyle(likeness: number, distance: number, { minScore, folded }: Query): number {
  return Math.max(minScore, likeness - (0.1 * distance) / (distance + 1) / folded.length);
}

function lookUp(name: string, corrections: ClosestOptions["corrections"] = {}): string | undefined {
  if (isMap(corrections)) return corrections.get(name);
  return Object.hasOwn(corrections, name) ? corrections[name] : undefined;
}

function isMap(table: object): table is ReadonlyMap<string, string> {
  return Symbol.iterator in table;
}
