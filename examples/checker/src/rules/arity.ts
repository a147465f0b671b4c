import type { Diagnostic } from "@x/diag";
import type { CallExpression, NewExpression } from "acorn";
import type { Variable } from "eslint-scope";
import type { Analysis } from "../analyze.js";
import { codes } from "../codes.js";
import { createSignatures } from "./signatures.js";

interface Call {
  readonly node: CallExpression | NewExpression;
  /** The arguments that are not spread. */
  readonly given: number;
  readonly hasSpread: boolean;
}

/** Calls with too few or too many arguments, where it is certain which function is called. */
export function* findWrongArity(analysis: Analysis): Generator<Diagnostic> {
  const { source, scopes } = analysis;
  const signatureOf = createSignatures(analysis);

  for (const variable of scopes.flatMap((scope) => scope.variables)) {
    const signature = signatureOf(variable);
    const [name] = variable.identifiers;
    if (!signature || !name) continue;
    const { needs, hasRest } = signature;
    const calls = [...callsOf(variable, analysis)];

    // An unclear parameter that several calls leave out is optional by custom.
    const isLeftOut = (index: number): boolean =>
      calls.filter(({ given, hasSpread }) => given <= index && !hasSpread).length > 1;
    const least =
      needs.findLastIndex(
        (need, index) => need === "required" || (need === "unclear" && !isLeftOut(index)),
      ) + 1;
    const most = hasRest ? Infinity : needs.length;
    const takes = describeArity(least, most);

    for (const { node, given, hasSpread } of calls) {
      if (given <= most && (given >= least || hasSpread)) continue;
      yield codes.create("E0002", source.label(node, `expected ${takes}`), {
        args: { name: variable.name, takes, given },
        labels: [source.label(name, "defined here")],
        severity: given > most || needs.includes("required", given) ? "error" : "warning",
      });
    }
  }
}

function* callsOf({ references }: Variable, { parentOf }: Analysis): Generator<Call> {
  for (const { identifier } of references) {
    const node = parentOf(identifier);
    if (node?.type !== "CallExpression" && node?.type !== "NewExpression") continue;
    if (!Object.is(node.callee, identifier)) continue;
    const given = node.arguments.filter(({ type }) => type !== "SpreadElement").length;
    yield { node, given, hasSpread: given < node.arguments.length };
  }
}

function describeArity(least: number, most: number): string {
  const count = (n: number): string => `${n} argument${n === 1 ? "" : "s"}`;
  if (least === most) return count(most);
  if (most === Infinity) return `at least ${count(least)}`;
  return least === 0 ? `at most ${count(most)}` : `${least} to ${most} arguments`;
}
