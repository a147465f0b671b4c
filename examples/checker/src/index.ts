import { Collector, type Diagnostic } from "@x/diag";
import type { Source } from "@x/source";
import type { Span } from "@x/span";
import { analyzeScopes } from "./analyze.js";
import { codes } from "./codes.js";
import { parseSource } from "./parse.js";
import { findWrongArity } from "./rules/arity.js";
import { explainSyntaxError } from "./rules/syntax.js";
import { findUndefinedNames } from "./rules/undefined-names.js";
import { findUnusedBindings } from "./rules/unused-bindings.js";

const RULES = [findUndefinedNames, findWrongArity, findUnusedBindings];

/** The problems of one JavaScript file, in source order. `onComment` is told where its comments are. */
export function check(source: Source, onComment?: (comment: Span) => void): Diagnostic[] {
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
      // Only now, as a comment would seem unused if its rule had not run to the end.
      for (const comment of parsed.comments) onComment?.(comment);
    }
  } catch (error) {
    // The libraries that walk the tree are recursive.
    if (!(error instanceof RangeError && error.message.includes("call stack"))) throw error;
    collector.add(codes.create("E0004", { file: source.name }));
  }
  return collector.sorted();
}
