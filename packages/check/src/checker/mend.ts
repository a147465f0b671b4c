import { fixUntilStable, type Diagnostic, type FixResult } from "@x/diag";
import type { Source } from "@x/source";
import type { Inspection } from "./inspect.js";
import { DOES_NOT_PARSE } from "./syntax.js";

/** How to fix a file. */
export interface MendOptions {
  readonly unsafe: boolean;
  /** Checks a later state of the file. */
  readonly recheck: (source: Source) => Promise<Inspection>;
}

/** A file after all its fixes, in memory. */
export interface Mended {
  /** For `writeFixes`. It has no file if nothing changed. */
  readonly result: FixResult;
  /** The check of the text that is left. */
  readonly last: Inspection;
  /** The state of the file that each applied fix's diagnostic is about. */
  readonly sourceOf: (diagnostic: Diagnostic) => Source | undefined;
  /** Why the fixes were given up, naming their codes. */
  readonly abandoned: string | undefined;
}

/** Fixes a file that has been checked until nothing changes. It rejects for a bug in the checker. */
export async function mend(first: Inspection, { unsafe, recheck }: MendOptions): Promise<Mended> {
  const passes = new Map([[first.source.text, first]]);
  const sources = new Map<Diagnostic, Source>();
  const bugs: unknown[] = [];
  let fewestUnparsed = first.unparsed;

  const check = async (source: Source): Promise<Diagnostic[]> => {
    const pass =
      passes.get(source.text) ??
      (await recheck(source).catch((bug: unknown) => {
        // The loop would take it for a parser's error.
        bugs.push(bug);
        throw bug;
      }));
    passes.set(source.text, pass);
    // A broken block of a page must not excuse breaking another, so blocks are counted.
    const isWorse = pass.unparsed > fewestUnparsed || pass.failures.length > first.failures.length;
    fewestUnparsed = Math.min(fewestUnparsed, pass.unparsed);
    if (isWorse) return [DOES_NOT_PARSE];
    const fixable = pass.diagnostics.filter(({ fixes }) => fixes?.length).map(asNotFatal);
    for (const diagnostic of fixable) sources.set(diagnostic, source);
    return fixable;
  };

  const result = await fixUntilStable(first.source, check, { unsafe });
  if (bugs.length > 0) throw bugs[0];
  return {
    result,
    last: passes.get(result.source.text) ?? first,
    sourceOf: (diagnostic) => sources.get(diagnostic),
    abandoned: result.abandoned?.message,
  };
}

function asNotFatal(diagnostic: Diagnostic): Diagnostic {
  return diagnostic.severity === "fatal" ? { ...diagnostic, severity: "error" } : diagnostic;
}
