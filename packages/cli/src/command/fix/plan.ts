import { applyFixes, type Diagnostic, type Fix, type FixedFile, type FixResult } from "@x/diag";
import type { Options } from "../options.js";
import type { Workspace } from "../workspace.js";
import { planEslintPass } from "./eslint-pass.js";
import type { Freshness } from "./freshness.js";

/** A finding, and what its report knows of the files. */
export interface Candidate {
  readonly diagnostic: Diagnostic;
  readonly freshness: Freshness;
}

/** What `xdiag fix` will do. */
export interface Plan extends FixResult {
  /** The files that are left alone, each with the reason. */
  readonly refused: ReadonlyMap<string, string>;
  /** The findings whose fixes touch such a file. */
  readonly blocked: readonly Diagnostic[];
}

/**
 * Works out the new texts. `prepare` is tried on them, and gives the files that cannot be written
 * after all. A fix is whole or nothing, so the plan is then made again without those.
 */
export function planFixes(
  candidates: readonly Candidate[],
  workspace: Workspace,
  { unsafe }: Options,
  prepare: (files: readonly FixedFile[]) => ReadonlyMap<string, string>,
): Plan {
  const chosenFix = ({ fixes }: Diagnostic): Fix | undefined =>
    fixes?.find(
      ({ applicability }) => applicability === "safe" || (unsafe && applicability === "unsafe"),
    );

  const refused = new Map<string, string>();
  for (const { diagnostic, freshness } of candidates) {
    const fix = chosenFix(diagnostic);
    for (const name of new Set(fix?.edits.map(({ file }) => file))) {
      if (!fix || refused.has(name)) continue;
      const reason = whyUntouchable(name, workspace) ?? freshness.objection(fix, name);
      if (reason !== undefined) refused.set(name, reason);
    }
  }

  const all = candidates.map(({ diagnostic }) => diagnostic);
  const isBlocked = (diagnostic: Diagnostic): boolean =>
    chosenFix(diagnostic)?.edits.some(({ file }) => refused.has(file)) ?? false;
  for (;;) {
    const { now, deferred } = planEslintPass(all.filter((diagnostic) => !isBlocked(diagnostic)));
    const result = applyFixes(now, workspace.lookup, { unsafe });
    const changed = changedFiles(result);
    const failures = changed.size > 0 ? changed : prepare(result.files);
    if (failures.size === 0) {
      const message = "it touches an earlier fix; run the tool again";
      const waiting = deferred.flatMap((diagnostic) =>
        (diagnostic.fixes ?? [])
          .slice(0, 1)
          .map((fix) => ({ diagnostic, fix, reason: "overlap" as const, message })),
      );
      return {
        ...result,
        skipped: [...result.skipped, ...waiting],
        refused,
        blocked: all.filter(isBlocked),
      };
    }
    for (const [name, reason] of failures) refused.set(name, reason);
  }
}

function whyUntouchable(name: string, workspace: Workspace): string | undefined {
  // Git runs what its hooks and its config name, and no tool has a fix for those.
  if (/(?:^|\/)\.git(?:\/|$)/i.test(name)) return "it belongs to Git";
  // Reading it is what shows a file to be binary, or too large.
  workspace.lookup(name);
  const file = workspace.open(name);
  return typeof file === "string" ? file : undefined;
}

/** An edit whose old text is gone shows that the whole file has changed. */
function changedFiles({ skipped }: FixResult): Map<string, string> {
  const edits = skipped.flatMap(({ fix, reason }) => (reason === "stale" ? fix.edits : []));
  return new Map(edits.map(({ file }) => [file, "it has changed since the report"]));
}
