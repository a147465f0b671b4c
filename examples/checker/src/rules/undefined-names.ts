import type { Diagnostic, Fix } from "@x/diag";
import type { Reference } from "eslint-scope";
import { outwards, type Analysis } from "../analyze.js";
import { codes } from "../codes.js";
import { GLOBALS, guess, isSlipForOwnName } from "./guesses.js";

/** Names that nothing defines, each with what was probably meant. */
export function* findUndefinedNames(analysis: Analysis): Generator<Diagnostic> {
  const { source, scopes } = analysis;
  const unresolved = scopes.flatMap((scope) =>
    scope.references.filter(
      ({ resolved, identifier }) => !resolved && !GLOBALS.has(identifier.name),
    ),
  );
  const allowed = new Set(vouchedFor(analysis, unresolved));

  for (const reference of unresolved) {
    const { name } = reference.identifier;
    if (allowed.has(name) || isInsideWith(reference)) continue;
    const label = source.label(reference.identifier);
    const guesses = guess(reference);
    const fixes = guesses.map((text): Fix => ({
      message: `did you mean \`${text}\`?`,
      // Between rivals, only a person can choose.
      applicability: guesses.length === 1 ? "unsafe" : "display",
      edits: [source.editAt(label.span, text)],
    }));
    yield codes.create("E0001", label, { args: { name }, fixes });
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
  // Code that asks `typeof Deno` knows that the name may be missing. `typeof vaule` does not.
  for (const reference of unresolved) {
    const parent = parentOf(reference.identifier);
    if (parent?.type !== "UnaryExpression" || parent.operator !== "typeof") continue;
    if (!isSlipForOwnName(reference)) yield reference.identifier.name;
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
