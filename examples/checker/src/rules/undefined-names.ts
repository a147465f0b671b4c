import type { Diagnostic, Fix } from "@x/diag";
import { toSpan } from "@x/span";
import { formatSuggestions, suggest } from "@x/suggest";
import type { Reference, Variable } from "eslint-scope";
import globals from "globals";
import { outwards, type Analysis } from "../analyze.js";
import { codes } from "../codes.js";

const GLOBALS = new Set(
  [globals.builtin, globals.node, globals.browser, globals.worker, globals.amd].flatMap((set) =>
    Object.keys(set),
  ),
);

/** A global must beat a name of the file's own by this much, as most are never used. */
const GLOBAL_HANDICAP = 0.05;
/** A guess that trails the best by no more than this is offered too. */
const NEAR_TIE = 0.02;

/** Names that nothing defines, each with what was probably meant. */
export function* findUndefinedNames(analysis: Analysis): Generator<Diagnostic> {
  const { source, scopes } = analysis;
  const unresolved = scopes.flatMap((scope) =>
    scope.references.filter(({ resolved }) => !resolved),
  );
  const allowed = new Set([...GLOBALS, ...vouchedFor(analysis, unresolved)]);

  for (const reference of unresolved) {
    const { name } = reference.identifier;
    if (allowed.has(name) || isInsideWith(reference)) continue;
    const label = source.label(reference.identifier, "not found in this scope");
    const guesses = guess(reference);
    const fixes = guesses.map((text): Fix => ({
      message: `change it to \`${text}\``,
      applicability: "unsafe",
      edits: [{ file: source.name, span: label.span, text }],
    }));
    yield codes.create("E0001", label, { args: { name }, help: formatSuggestions(guesses), fixes });
  }
}

/** Names that the file has reason to expect, though no scope holds them. */
function* vouchedFor(
  { comments, scopes, isModule, parentOf }: Analysis,
  unresolved: readonly Reference[],
): Generator<string> {
  for (const { type, value } of comments) {
    if (type !== "Block" || !/^\s*globals?\s/.test(value)) continue;
    yield* value
      .replace(/:\s*\w+/g, "")
      .trim()
      .split(/[\s,]+/)
      .slice(1);
  }
  // Code that asks `typeof Deno` knows that the name may be missing.
  for (const { identifier } of unresolved) {
    const parent = parentOf(identifier);
    if (parent?.type === "UnaryExpression" && parent.operator === "typeof") yield identifier.name;
  }
  // Outside strict mode, a function declared in a block is visible around the block.
  for (const { type, isStrict, variables } of isModule ? [] : scopes) {
    if (isStrict || (type !== "block" && type !== "switch")) continue;
    for (const { name, defs } of variables) if (defs[0]?.type === "FunctionName") yield name;
  }
}

function isInsideWith({ from }: Reference): boolean {
  return [...outwards(from)].some(({ type }) => type === "with");
}

function guess(reference: Reference): string[] {
  const { name } = reference.identifier;
  const own = [...outwards(reference.from)]
    .flatMap((scope) => scope.variables)
    .filter((variable) => isUsable(variable, reference))
    .map((variable) => variable.name);
  const ranked = [
    ...suggest(name, own),
    ...suggest(name, GLOBALS).map((found) => ({ ...found, score: found.score - GLOBAL_HANDICAP })),
  ].sort((a, b) => b.score - a.score);
  const least = (ranked[0]?.score ?? 0) - NEAR_TIE;
  return [...new Set(ranked.filter(({ score }) => score >= least).map((found) => found.name))];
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
