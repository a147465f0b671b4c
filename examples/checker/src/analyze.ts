import type { Source } from "@x/source";
import type { AnyNode } from "acorn";
import { fullAncestor } from "acorn-walk";
import { analyze, type Scope } from "eslint-scope";
import type { Program } from "estree";
import type { Parsed } from "./parse.js";

/** What the rules know about a file. */
export interface Analysis extends Parsed {
  readonly source: Source;
  /** Every scope, the global one first. */
  readonly scopes: readonly Scope[];
  /** The node around a node. */
  readonly parentOf: (node: object) => AnyNode | undefined;
}

/** Resolves the names of a file. */
export function analyzeScopes(source: Source, parsed: Parsed): Analysis {
  // Acorn makes ESTree nodes, but declares types of its own for them.
  const { scopes } = analyze(parsed.program as unknown as Program, {
    ecmaVersion: 2026,
    sourceType: parsed.isModule ? "module" : "commonjs",
    ignoreEval: true,
    fallback: "iteration",
  });
  const parents = new Map<object, AnyNode | undefined>();
  fullAncestor(parsed.program, (node, _state, ancestors) => {
    parents.set(node, ancestors.at(-2));
  });
  return { ...parsed, source, scopes, parentOf: (node) => parents.get(node) };
}

/** A scope and those around it, innermost first. */
export function* outwards(scope: Scope): Generator<Scope> {
  for (let next: Scope | null = scope; next; next = next.upper) yield next;
}
