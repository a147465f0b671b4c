import type { AnyNode } from "acorn";
import type { Scope, Variable } from "eslint-scope";
import type { Function as FunctionNode, Pattern } from "estree";
import type { Analysis } from "../analyze.js";

/**
 * How a function would fare without one of its arguments. Much JavaScript marks a parameter as
 * optional only by testing or assigning it, and one that is just stored or handed on is unclear.
 */
export type Need = "optional" | "unclear" | "required";

/** What a function does with its arguments. */
export interface Signature {
  readonly needs: readonly Need[];
  readonly hasRest: boolean;
}

/** Gives the signature of the function that a variable always holds, if that can be known. */
export function createSignatures({
  scopes,
  parentOf,
}: Analysis): (variable: Variable) => Signature | undefined {
  // A named function expression has two scopes. The later one holds its parameters.
  const scopeOf = new Map<object, Scope>(scopes.map((scope) => [scope.block, scope]));
  const variableOf = new Map<object, Variable | null>(
    scopes.flatMap(({ references }) => references.map((use) => [use.identifier, use.resolved])),
  );
  const known = new Map<Variable, Signature | undefined>();

  function signatureOf(variable: Variable): Signature | undefined {
    if (known.has(variable)) return known.get(variable);
    // This is also what a recursive call finds.
    known.set(variable, undefined);
    const callee = functionOf(variable);
    const scope = callee && scopeOf.get(callee);
    if (!callee || !scope || scope.set.get("arguments")?.references.length) return undefined;
    const needs = callee.params.map((parameter) => needOf(parameter, scope));
    known.set(variable, { needs, hasRest: callee.params.at(-1)?.type === "RestElement" });
    return known.get(variable);
  }

  function needOf(parameter: Pattern, scope: Scope): Need {
    if (parameter.type === "AssignmentPattern" || parameter.type === "RestElement")
      return "optional";
    if (parameter.type !== "Identifier") return "required";
    const uses = scope.set.get(parameter.name)?.references ?? [];
    const needs = uses.map((use) => {
      const need = use.isWriteOnly() ? "optional" : needAt(use.identifier);
      return need === "required" && mayBeSkipped(use.identifier, scope) ? "unclear" : need;
    });
    return (["optional", "required"] as const).find((need) => needs.includes(need)) ?? "unclear";
  }

  function mayBeSkipped(use: object, { block }: Scope): boolean {
    for (let node = parentOf(use); node && !Object.is(node, block); node = parentOf(node)) {
      if (/^(If|Switch|Conditional|Logical)|Function/.test(node.type)) return true;
    }
    return false;
  }

  function needAt(use: object): Need {
    const parent = parentOf(use);
    if (parent?.type !== "CallExpression" && parent?.type !== "NewExpression")
      return needIn(parent, use);
    if (parent.callee === use)
      return "optional" in parent && parent.optional ? "optional" : "required";
    const callee = variableOf.get(parent.callee);
    const position = parent.arguments.findIndex((argument) => argument === use);
    const need = callee && signatureOf(callee)?.needs[position];
    return need === "optional" ? need : "unclear";
  }

  return signatureOf;
}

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

function needIn(parent: AnyNode | undefined, use: object): Need {
  switch (parent?.type) {
    case "IfStatement":
    case "WhileStatement":
    case "SwitchStatement":
    case "LogicalExpression":
      return "optional";
    case "ConditionalExpression":
      return parent.test === use ? "optional" : "unclear";
    case "UnaryExpression":
      return parent.operator === "!" || parent.operator === "typeof" ? "optional" : "unclear";
    case "BinaryExpression":
      if (/^[!=]=|^instanceof/.test(parent.operator)) return "optional";
      // Comparing with `undefined` is false, which may be just what is wanted.
      return /^[<>]=?$/.test(parent.operator) ? "unclear" : "required";
    case "AssignmentExpression":
      if (parent.operator === "=") return "unclear";
      return ["||=", "&&=", "??="].includes(parent.operator) ? "optional" : "required";
    case "MemberExpression":
      return parent.object === use && parent.optional ? "optional" : "required";
    case "TemplateLiteral":
    case "ForOfStatement":
      return "required";
    default:
      return "unclear";
  }
}
