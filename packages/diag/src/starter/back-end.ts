import { count, quoteAll } from "./wording.js";

/** From syntax to a result: desugaring, elaboration, linking and compile-time evaluation. */
export const backEndCodes = {
  DSG001: {
    title: "misplaced construct",
    category: "syntax",
    message: ({ construct, container }: { construct: string; container: string }): string =>
      `${construct} is only allowed inside ${container}`,
    explanation:
      "This form is rewritten in terms of what encloses it, as a `break` is in terms of its " +
      "loop. Here nothing suitable encloses it; a function in between hides what is outside.",
  },
  DSG002: {
    title: "invalid assignment target",
    category: "syntax",
    message: "cannot assign to this expression",
    explanation:
      "The left of an assignment must name somewhere to store a value: a variable, a field, an " +
      "element, or a pattern of those. A comparison may have been meant.",
  },
  DSG003: {
    title: "expansion failed",
    category: "macros",
    message: ({ name, reason }: { name: string; reason: string }): string =>
      `cannot expand \`${name}\`: ${reason}`,
    explanation:
      "A macro or shorthand could not be rewritten into plain code. Its input matches none of " +
      "the forms that it accepts, or its expansion does not end.",
  },
  ELB001: {
    title: "unresolved implicit argument",
    category: "inference",
    message: ({ type }: { type: string }): string =>
      `cannot find an implicit value of type \`${type}\``,
    explanation:
      "The call leaves an argument for the compiler to supply, and nothing in scope has the " +
      "type needed.",
    help: "import or define such a value, or pass it explicitly",
  },
  ELB002: {
    title: "ambiguous overload",
    category: "inference",
    message: ({ name, candidates }: { name: string; candidates: readonly string[] }): string =>
      `\`${name}\` could mean any of ${quoteAll(candidates)}`,
    explanation:
      "More than one definition fits and none fits best. The compiler does not pick one, since " +
      "the choice could change what the program does.",
    help: "annotate an argument, or qualify the name",
  },
  ELB003: {
    title: "infinite type",
    category: "inference",
    message: ({ name, type }: { name: string; type: string }): string =>
      `\`${name}\` would have to equal \`${type}\`, which contains it`,
    explanation:
      "Inference found a type that must contain itself, and so could never be written out. " +
      "Often an argument is missing, or a collection is used where its element was meant.",
  },
  LNK001: {
    title: "undefined symbol",
    category: "symbols",
    message: ({ name }: { name: string }): string => `undefined symbol \`${name}\``,
    explanation:
      "The symbol is declared and used, but none of the linked units defines it. A unit or a " +
      "library is missing from the build, or was built from older source.",
    help: "link the unit that defines it",
  },
  LNK002: {
    title: "duplicate symbol",
    category: "symbols",
    message: ({ name }: { name: string }): string => `symbol \`${name}\` is defined more than once`,
    explanation:
      "Several linked units define this symbol. A definition in a file that many others " +
      "include, or a library linked twice, has this effect.",
    help: "keep one definition, or make the others private",
  },
  LNK003: {
    title: "signature mismatch",
    category: "symbols",
    message: ({
      name,
      expected,
      actual,
    }: {
      name: string;
      expected: string;
      actual: string;
    }): string => `\`${name}\` is used as \`${expected}\` but defined as \`${actual}\``,
    explanation:
      "Two units disagree about a symbol that they share. They were probably built against " +
      "different versions of its declaration.",
    help: "rebuild both from the same source",
  },
  LNK004: {
    title: "missing entry point",
    category: "symbols",
    message: ({ name }: { name: string }): string => `cannot find the entry point \`${name}\``,
    explanation:
      "A program needs one function to start in, and none of the linked units offers it under " +
      "this name.",
    help: "define and export it, or build a library instead",
  },
  EVA001: {
    title: "not a constant",
    category: "constants",
    message: "this expression is not a constant",
    explanation:
      "The value is needed before the program runs, but depends on something known only then, " +
      "such as a variable, input or an ordinary function call.",
    help: "use only literals and other constants",
  },
  EVA002: {
    title: "arithmetic overflow",
    category: "constants",
    message: ({ type }: { type: string }): string => `the result does not fit in \`${type}\``,
    explanation:
      "Working out this expression gives a number outside the range of its type. An " +
      "intermediate result can overflow even where the final one would fit.",
    help: "use a wider type",
  },
  EVA003: {
    title: "evaluation limit",
    category: "limits",
    message: ({ limit }: { limit: number }): string =>
      `evaluation did not finish in ${count(limit, "step")}`,
    explanation:
      "Evaluation is cut off after a fixed amount of work, so that a build always ends. The " +
      "expression loops for ever or is too costly to work out in advance.",
    help: "check that it ends, or compute it at run time",
  },
  EVA004: {
    title: "assertion failed",
    category: "contracts",
    message: ({ condition }: { condition: string }): string => `assertion failed: \`${condition}\``,
    explanation:
      "The program states that this condition holds, and it evaluated to false. Either the " +
      "values are wrong or the assumption is out of date.",
  },
};
