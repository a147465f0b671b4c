import { Collector, type Diagnostic } from "@x/diag";
import type { Source } from "@x/source";
import { analyzeScopes } from "./analyze.js";
import { codes } from "./codes.js";
import { parseSource } from "./parse.js";
import { findWrongArity } from "./rules/arity.js";
import { explainSyntaxError } from "./rules/syntax.js";
import { findUndefinedNames } from "./rules/undefined-names.js";
import { findUnusedBindings } from "./rules/unused-bindings.js";

const RULES = [findUndefinedNames, findWrongArity, findUnusedBindings];

/** The problems of one JavaScript file, in source order. */
export function check(source: Source): Diagnostic[] {
  const collector = new Collector();
  if (source.encoding === "windows-1252") {
    collector.add(codes.create("W0002", { file: source.name }));
  }
  try {
    const parsed = parseSource(source);
    if ("reason" in parsed) {
      collector.add(explainSyntaxError(source, parsed));
    } else {
      const analysis = analyzeScopes(source, parsed);
      for (const rule of RULES) for (const diagnostic of rule(analysis)) collector.add(diagnostic);
    }
  } catch (error) {
    // The libraries that walk the tree are recursive.
    if (!(error instanceof RangeError && error.message.includes("call stack"))) throw error;
    collector.add(codes.create("E0004", { file: source.name }));
  }
  return collector.sorted();
}
