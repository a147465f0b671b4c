import { Collector, suppress, toOuter, type Diagnostic } from "@x/diag";
import { sortByAnchor } from "@x/diag/internal";
import type { Source } from "@x/source";
import type { PlaceLike } from "@x/span";
import type { AnyDefinition, Origin } from "./definition.js";
import type { Rules } from "./levels.js";
import { partsOf, type Part } from "./parts.js";
import { runCheck } from "./run-check.js";
import { DOES_NOT_PARSE, isSyntaxError } from "./syntax.js";

/** How one file is checked. */
export interface InspectOptions extends Origin {
  readonly rules: Rules;
}

/** All that came of checking one file. */
export interface Inspection {
  readonly source: Source;
  /** Sorted, with levels and suppressions applied. */
  readonly diagnostics: readonly Diagnostic[];
  /** How many of the file's texts did not parse. */
  readonly unparsed: number;
  readonly failures: readonly Diagnostic[];
  /** The other texts that labels lie in. */
  readonly included: readonly Source[];
}

/** Checks each text of a file. It rejects only for a bug in the checker. */
export async function inspect(
  source: Source,
  definition: AnyDefinition,
  { rules, isNamed, path }: InspectOptions,
): Promise<Inspection> {
  const failures: Diagnostic[] = [];
  const included = new Set<Source>();
  const extras = {
    isNamed,
    path,
    include: (other: Source) => void included.add(other),
    fail: (failure: Diagnostic) => void failures.push(failure),
  };
  const found: Diagnostic[][] = [];
  for (const part of partsOf(definition, source)) {
    const { reported, comments } = await runCheck(part.source, definition, extras);
    const kept = applyRules(reported, part.source, {
      definition,
      rules,
      comments,
      hasFailed: failures.length > 0,
    });
    found.push(kept.map((each) => inFile(each, part)));
  }
  const lookup = (file: string): Source | undefined => (file === source.name ? source : undefined);
  return {
    source,
    diagnostics: sortByAnchor(found.flat(), lookup),
    unparsed: found.filter((each) => each.some(isSyntaxError)).length,
    failures,
    included: [...included],
  };
}

interface Policy {
  readonly definition: AnyDefinition;
  readonly rules: Rules;
  readonly comments: readonly PlaceLike[];
  readonly hasFailed: boolean;
}

/** Levels and suppressions, which never touch a syntax error. */
function applyRules(
  reported: readonly Diagnostic[],
  source: Source,
  { definition: { name, catalogue }, rules, comments, hasFailed }: Policy,
): Diagnostic[] {
  if (reported.length === 0 && !source.text.includes(name)) return [];
  const syntaxErrors = reported.filter(isSyntaxError);
  const graded = new Collector({ overrides: rules });
  for (const each of reported) if (!isSyntaxError(each)) graded.add(each);
  // A check that gave up has not found what the comments are there for.
  const candidates =
    hasFailed || syntaxErrors.length > 0 ? [DOES_NOT_PARSE, ...graded] : graded.all();
  const kept = suppress(candidates, source, { name, comments, catalogue, overrides: rules });
  return [...syntaxErrors, ...kept.filter(({ severity }) => severity !== "fatal")];
}

function inFile(diagnostic: Diagnostic, { source, host }: Part): Diagnostic {
  if (!host) return diagnostic;
  const { closer } = host;
  const fixes = diagnostic.fixes?.filter(
    ({ edits }) => !closer || edits.every(({ text }) => text.search(closer) < 0),
  );
  return toOuter(fixes ? { ...diagnostic, fixes } : diagnostic, source);
}
