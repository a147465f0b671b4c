import type { Diagnostic } from "@x/diag";
import { toSpan } from "@x/span";
import type { AnyNode } from "acorn";
import type { Scope, Variable } from "eslint-scope";
import type { Function as FunctionNode, Pattern } from "estree";
import type { Analysis } from "../analyze.js";
import { codes } from "../codes.js";

/** How a function would fare without one of its arguments. */
type Need = "optional" | "passed-on" | "required";

/** Calls with too few or too many arguments, where it is certain which function is called. */
export function* findWrongArity({ source, scopes, parentOf }: Analysis): Generator<Diagnostic> {
  // A named function expression has two scopes. The later one holds its parameters.
  const scopeOf = new Map<object, Scope>(scopes.map((scope) => [scope.block, scope]));

  for (const variable of scopes.flatMap((scope) => scope.variables)) {
    const callee = functionOf(variable);
    const scope = callee && scopeOf.get(callee);
    const [name] = variable.identifiers;
    if (!callee || !scope || !name || scope.set.get("arguments")?.references.length) continue;

    const needs = callee.params.map((parameter) => needOf(parameter, scope, parentOf));
    const least = needs.findLastIndex((need) => need !== "optional") + 1;
    const most = callee.params.at(-1)?.type === "RestElement" ? Infinity : needs.length;

    for (const { identifier } of variable.references) {
      const call = parentOf(identifier);
      if (call?.type !== "CallExpression" && call?.type !== "NewExpression") continue;
      if (!Object.is(call.callee, identifier)) continue;
      const given = call.arguments.filter(({ type }) => type !== "SpreadElement").length;
      const mayBeMore = given < call.arguments.length;
      if (given <= most && (given >= least || mayBeMore)) continue;

      const takes = describeArity(least, most);
      yield codes.create("E0002", source.label(call, `expected ${takes}`), {
        args: { name: variable.name, takes, given },
        labels: [source.label(toSpan(name), "defined here")],
        // Passing `undefined` along is often meant.
        severity: given > most || needs.includes("required", given) ? "error" : "warning",
      });
    }
  }
}

/** The function that a variable always holds. */
function functionOf({ defs, references }: Variable): FunctionNode | undefined {
  const [definition, ...others] = defs;
  if (others.length > 0 || references.some((use) => use.isWrite() && !use.init)) return undefined;
  if (definition?.type === "FunctionName") return definition.node;
  if (definition?.type !== "Variable" || definition.node.id.type !== "Identifier") return undefined;
  const { init } = definition.node;
  return init?.type === "FunctionExpression" || init?.type === "ArrowFunctionExpression"
    ? init
    : undefined;
}

/** Much JavaScript marks an optional parameter only by testing or assigning it in the body. */
function needOf(parameter: Pattern, scope: Scope, parentOf: Analysis["parentOf"]): Need {
  if (parameter.type === "AssignmentPattern" || parameter.type === "RestElement") return "optional";
  if (parameter.type !== "Identifier") return "required";
  const uses = scope.set.get(parameter.name)?.references ?? [];
  const needs = uses.map((use) =>
    use.isWriteOnly() ? "optional" : needAt(use.identifier, parentOf(use.identifier)),
  );
  return needs.includes("optional")
    ? "optional"
    : needs.includes("required") || uses.length === 0
      ? "required"
      : "passed-on";
}

function needAt(use: object, parent: AnyNode | undefined): Need {
  switch (parent?.type) {
    case "IfStatement":
    case "WhileStatement":
    case "SwitchStatement":
    case "LogicalExpression":
      return "optional";
    case "ConditionalExpression":
      return parent.test === use ? "optional" : "passed-on";
    case "UnaryExpression":
      return parent.operator === "!" || parent.operator === "typeof" ? "optional" : "required";
    case "BinaryExpression":
      return /^[!=]=|^instanceof/.test(parent.operator) ? "optional" : "required";
    case "AssignmentExpression":
      return parent.operator === "="
        ? "passed-on"
        : /^[|&?]{2}/.test(parent.operator)
          ? "optional"
          : "required";
    case "MemberExpression":
      return parent.object === use && parent.optional ? "optional" : "required";
    case "CallExpression":
      return parent.callee !== use ? "passed-on" : parent.optional ? "optional" : "required";
    case "TemplateLiteral":
      return "required";
    default:
      return "passed-on";
  }
}

function describeArity(least: number, most: number): string {
  const count = (n: number): string => `${n} argument${n === 1 ? "" : "s"}`;
  if (least === most) return count(most);
  return most === Infinity ? `at least ${count(least)}` : `${least} to ${most} arguments`;
}
