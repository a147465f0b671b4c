import { helpForMismatch } from "./mismatch-help.js";
import { count, formatCycle, quoteAll } from "./wording.js";

/** Type checking. */
export const typeCodes = {
  E0000: {
    title: "type mismatch",
    category: "types",
    message: ({ expected, actual }: { expected: string; actual: string }): string =>
      `expected \`${expected}\`, found \`${actual}\``,
    explanation:
      "A value has one type, but the place where it is used needs another. The expected type " +
      "usually comes from an annotation, a parameter or an earlier branch, so the mistake may " +
      "be there rather than in the value.",
    help: ({ expected, actual }: { expected: string; actual: string }): string | undefined =>
      helpForMismatch(expected, actual),
  },
  E0001: {
    title: "undefined name",
    category: "names",
    message: ({ name }: { name: string }): string => `cannot find \`${name}\` in this scope`,
    explanation:
      "No declaration of this name is visible from here. It may be misspelt, declared in a " +
      "block that has already ended, or defined in a module that has not been imported.",
    help: "check the spelling, or declare or import the name",
  },
  E0002: {
    title: "not callable",
    category: "calls",
    message: ({ type }: { type: string }): string => `cannot call a value of type \`${type}\``,
    explanation:
      "Only a function can be called. Often a local variable hides a function of the same name, " +
      "or a missing operator or separator makes a bracket read as a call.",
    help: "remove the brackets, or call a function instead",
  },
  E0003: {
    title: "wrong arity",
    category: "calls",
    message: ({
      name,
      expected,
      actual,
    }: {
      name: string;
      expected: number;
      actual: number;
    }): string => `\`${name}\` takes ${count(expected, "argument")} but was given ${actual}`,
    explanation:
      "A call must give one argument for each required parameter, and no more than the function " +
      "accepts. If the function has changed lately, its other callers may need the same change.",
    help: ({ expected, actual }: { name: string; expected: number; actual: number }): string =>
      actual < expected
        ? `add ${count(expected - actual, "argument")}`
        : `remove ${count(actual - expected, "argument")}`,
  },
  E0004: {
    title: "no such field",
    category: "members",
    message: ({ name, type }: { name: string; type: string }): string =>
      `no field \`${name}\` on type \`${type}\``,
    explanation:
      "The type declares no field of this name. The checker goes by the declared type, so a " +
      "field that only some values have cannot be used until the type is narrowed to them.",
    help: "check the spelling, or add the field to the type",
  },
  E0005: {
    title: "not indexable",
    category: "members",
    message: ({ type }: { type: string }): string => `cannot index a value of type \`${type}\``,
    explanation:
      "Indexing needs a collection, such as an array or a map. One index too many has this " +
      "effect, since the last is then applied to an element.",
  },
  E0006: {
    title: "type cannot be inferred",
    category: "types",
    message: ({ name }: { name: string }): string => `cannot infer the type of \`${name}\``,
    explanation:
      "Neither the definition nor its uses settle on one type. An empty collection and a " +
      "generic call whose result is unused are the usual causes.",
    help: "add a type annotation",
  },
  E0007: {
    title: "unhandled construct",
    category: "limits",
    message: ({ construct }: { construct: string }): string =>
      `the type checker cannot handle ${construct}`,
    explanation:
      "The code parsed, but the checker has no rule for it and so cannot vouch for it. This is " +
      "a limit of the tool, and the program may well be right.",
    help: "write it another way, or report it to the tool's authors",
  },
  E0008: {
    title: "read-only",
    category: "mutation",
    message: ({ name }: { name: string }): string =>
      `cannot assign to \`${name}\`, which is read-only`,
    explanation:
      "A constant or a read-only field gets its value once, where it is created. Other code may " +
      "rely on that value never changing.",
    help: "declare it as mutable, or put the new value in a new variable",
  },
  E0009: {
    title: "unreachable code",
    category: "flow",
    severity: "warning" as const,
    explanation:
      "No path leads here: every one has already returned, thrown, jumped away or entered an " +
      "endless loop. The code is either left over or in the wrong place.",
    help: "remove the code, or move it before the exit",
  },
  E0010: {
    title: "missing return",
    category: "flow",
    message: ({ name, type }: { name: string; type: string }): string =>
      `\`${name}\` can end without returning \`${type}\``,
    explanation:
      "The function promises a result, but some path reaches its end without one. Look for a " +
      "condition with no other branch, or a loop that may not run at all.",
    help: "return a value on every path",
  },
  E0011: {
    title: "depth limit",
    category: "limits",
    message: ({ limit }: { limit: number }): string =>
      `the type is nested more than ${count(limit, "level")} deep`,
    explanation:
      "The checker stops expanding a type at a fixed depth, so that it always finishes. A " +
      "recursive type that grows at each step reaches any limit.",
    help: "give the recursion a base case, or simplify the type",
  },
  E0012: {
    title: "unresolved type",
    category: "names",
    message: ({ name }: { name: string }): string => `cannot find type \`${name}\``,
    explanation:
      "An annotation names a type that is not in scope. It may be misspelt or not imported, or " +
      "be a type parameter that the enclosing declaration does not list.",
    help: "check the spelling, or declare or import the type",
  },
  E0013: {
    title: "circular reference",
    category: "names",
    message: ({ cycle }: { cycle: readonly string[] }): string =>
      `circular reference: ${formatCycle(cycle)}`,
    explanation:
      "Each of these definitions needs the next before it can be worked out, so none can go " +
      "first. Recursion has to pass through something that delays it, such as a function or a " +
      "reference.",
    help: "annotate one of the definitions, or break the cycle",
  },
  E0014: {
    title: "non-exhaustive match",
    category: "flow",
    message: ({ missing }: { missing: readonly string[] }): string =>
      `the match does not cover ${quoteAll(missing)}`,
    explanation:
      "A match needs an arm for every value of its subject, or it would have no result for some " +
      "input. An arm with a guard does not count, since the guard may fail.",
    help: "add the missing arms, or a catch-all arm",
  },
  E0015: {
    title: "use before assignment",
    category: "flow",
    message: ({ name }: { name: string }): string =>
      `\`${name}\` may be used before it is assigned`,
    explanation:
      "The variable is declared, but at least one path reaches this use without giving it a " +
      "value. An assignment in only one branch, or only in a loop, is not enough.",
    help: "give it an initial value, or assign it on every path",
  },
  E0016: {
    title: "precondition violated",
    category: "contracts",
    message: ({ name, condition }: { name: string; condition: string }): string =>
      `\`${name}\` requires \`${condition}\``,
    explanation:
      "The function states a condition that its callers must meet. At this call the condition " +
      "is false, or cannot be shown to be true.",
    help: "test the condition before the call",
  },
  E0017: {
    title: "duplicate declaration",
    category: "names",
    message: ({ name }: { name: string }): string =>
      `\`${name}\` is already declared in this scope`,
    explanation:
      "A name can be declared once in a scope, or its uses would be ambiguous. Parameters and " +
      "imports count as declarations too.",
    help: "rename one of them, or assign to the first",
  },
  E0018: {
    title: "invalid index type",
    category: "members",
    message: ({ type, index }: { type: string; index: string }): string =>
      `cannot index \`${type}\` with \`${index}\``,
    explanation:
      "The collection can be indexed, but not by this type. An array takes integers, and a map " +
      "takes its own key type.",
    help: "convert the index to the collection's key type",
  },
  E0019: {
    title: "invalid operand",
    category: "types",
    message: ({ operator, types }: { operator: string; types: readonly string[] }): string =>
      `cannot apply \`${operator}\` to ${quoteAll(types)}`,
    explanation:
      "The operator is not defined for these types. If they look surprising, precedence may " +
      "have grouped the expression otherwise than intended.",
    help: "convert an operand, or add brackets",
  },
  E0020: {
    title: "unsatisfied constraint",
    category: "contracts",
    message: ({ type, constraint }: { type: string; constraint: string }): string =>
      `\`${type}\` does not satisfy \`${constraint}\``,
    explanation:
      "A generic definition accepts only types with certain abilities, because its body uses " +
      "them. The type given or inferred here lacks at least one.",
    help: "use a type that satisfies the constraint, or add what this one lacks",
  },
  E0021: {
    title: "call on an optional",
    category: "calls",
    message: ({ name, type }: { name: string; type: string }): string =>
      `cannot call \`${name}\` on \`${type}\`, which may be absent`,
    explanation:
      "An optional holds either a value or nothing, and the method belongs to the value. The " +
      "call would fail whenever there is nothing.",
    help: "check that the value is there, or give a default",
  },
  E0022: {
    title: "no such method",
    category: "members",
    message: ({ name, type }: { name: string; type: string }): string =>
      `no method \`${name}\` on type \`${type}\``,
    explanation:
      "The type has no method of this name, of its own or inherited. It may belong to the " +
      "type's elements, or come from an extension that is not imported.",
    help: "check the spelling, and the type of the receiver",
  },
};
