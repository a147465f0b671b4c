import { toSpan } from "@x/span";
import { damerauLevenshtein, NameIndex, suggest, type Suggestion } from "@x/suggest";
import type { Reference, Variable } from "eslint-scope";
import globals from "globals";
import { outwards } from "../analyze.js";

/** The names that JavaScript and its usual hosts define. */
export const GLOBALS: ReadonlySet<string> = new Set(
  [globals.builtin, globals.node, globals.browser, globals.worker, globals.amd].flatMap((set) =>
    Object.keys(set),
  ),
);
const globalIndex = new NameIndex(GLOBALS);

/** A global must beat a name of the file's own by this much, as most are never used. */
const GLOBAL_HANDICAP = 0.05;
/** A guess that trails the best by no more than this is offered too. */
const NEAR_TIE = 0.02;

/** What an undefined name may stand for, best first. */
export function guess(reference: Reference): string[] {
  const { name } = reference.identifier;
  // Among so many globals a loose match is chance: `result` is no `XPathResult`.
  const nearGlobals = globalIndex
    .suggest(name)
    .filter((found) => found.distance <= (name.length > 9 ? 2 : 1) || isRestyled(name, found))
    .map((found) => ({ ...found, score: found.score - GLOBAL_HANDICAP }));
  const own = namesAt(reference);
  const ranked = [...suggest(name, own), ...nearGlobals].sort((a, b) => b.score - a.score);
  const [best] = ranked;
  if (!best) return oneEditAway(name, own);
  const least = best.score - NEAR_TIE;
  return [...new Set(ranked.filter(({ score }) => score >= least).map((found) => found.name))];
}

/** Whether a name is one letter from one in scope. `Deno` beside `deno` is taken as meant. */
export function isSlipForOwnName(reference: Reference): boolean {
  const { name } = reference.identifier;
  return suggest(name, namesAt(reference), { maxDistance: 1 }).some(
    (found) => !isRestyled(name, found),
  );
}

/** The name is certainly wrong and a scope is small, so even an unlikely slip is worth a guess. */
function oneEditAway(name: string, names: readonly string[]): string[] {
  if (name.length < 4) return [];
  const near = names.filter((other) => damerauLevenshtein(name, other, { maxDistance: 1 }) === 1);
  return [...new Set(near)].slice(0, 3);
}

function isRestyled(name: string, found: Suggestion): boolean {
  const plain = (text: string): string => text.replace(/[_$]/g, "").toLowerCase();
  return plain(name) === plain(found.name);
}

function namesAt(reference: Reference): string[] {
  return [...outwards(reference.from)]
    .flatMap((scope) => scope.variables)
    .filter((variable) => isUsable(variable, reference))
    .map((variable) => variable.name);
}

/** A `let` or `const` is no use before its declaration has run. */
function isUsable(
  { defs: [definition], scope }: Variable,
  { identifier, from }: Reference,
): boolean {
  if (definition?.type !== "Variable" || definition.parent.kind === "var") return true;
  return (
    scope.variableScope !== from.variableScope ||
    toSpan(definition.node).end <= toSpan(identifier).start
  );
}
