import type { Diagnostic } from "@x/diag";
import { plural } from "../io/output.js";
import type { ProjectFiles } from "../io/project-files.js";
import type { SharedOptions } from "../options/shared-options.js";
import { Baseline } from "./baseline.js";
import { ChangedLines } from "./changed-lines.js";
import type { ReadWording } from "./identity.js";
import type { OldFinding } from "./old-finding.js";

/** What the filters need to know of a finding that its diagnostic does not say. */
export interface FilterFacts {
  /** A crash or a failed test. No filter hides it. */
  readonly isBreakdown?: boolean | undefined;
  /** Its file is in doubt. No filter hides it. */
  readonly isAmbiguous?: boolean | undefined;
  /** The fault may lie anywhere in its file. */
  readonly isSyntaxError?: boolean | undefined;
  /** Its file's name as its tool gave it, from a package's folder. */
  readonly printedName?: string | undefined;
}

/** `--baseline` and `--since` together. */
export interface Filters {
  /** Those of some findings that are left out. Like findings must come in one call. */
  readonly hiddenAmong: (
    diagnostics: readonly Diagnostic[],
    factsOf?: (diagnostic: Diagnostic) => FilterFacts | undefined,
  ) => ReadonlySet<Diagnostic>;
  /** What to say on standard error at the end, after the tool's name. */
  readonly remarks: () => string[];
}

/** How a tool reads the report that `--baseline` names. */
export interface BaselineReader {
  readonly read: (path: string) => Promise<readonly OldFinding[]>;
  readonly readWording?: ReadWording;
}

/** Reads what the filters need. */
export async function openFilters(
  options: Pick<SharedOptions, "baseline" | "since">,
  project: ProjectFiles,
  { read, readWording = (finding) => finding }: BaselineReader,
): Promise<Filters> {
  const { baseline: path, since } = options;
  const baseline =
    path === undefined ? undefined : new Baseline(await read(path), project, readWording);
  const changed = since === undefined ? undefined : await ChangedLines.read(since, project);
  let unchangedCount = 0;
  return {
    hiddenAmong(diagnostics, factsOf = () => undefined) {
      const hidden =
        baseline?.knownAmong(diagnostics, (each) => factsOf(each)?.printedName) ?? new Set();
      for (const diagnostic of (baseline ?? changed) ? diagnostics : []) {
        const { isBreakdown, isAmbiguous, isSyntaxError } = factsOf(diagnostic) ?? {};
        const isFileWide = isSyntaxError === true || diagnostic.severity === "fatal";
        if (isBreakdown === true || isAmbiguous === true) {
          hidden.delete(diagnostic);
        } else if (changed && !hidden.has(diagnostic) && !changed.keeps(diagnostic, isFileWide)) {
          hidden.add(diagnostic);
          unchangedCount++;
        }
      }
      return hidden;
    },
    remarks: () => [...unmetRemark(baseline?.unmet ?? 0), ...unchangedRemark(unchangedCount)],
  };
}

function unmetRemark(count: number): string[] {
  if (count === 0) return [];
  return [
    count === 1
      ? "1 entry of the baseline no longer occurs"
      : `${count} entries of the baseline no longer occur`,
  ];
}

function unchangedRemark(count: number): string[] {
  return count === 0 ? [] : [`--since left out ${plural(count, "finding")} on unchanged lines`];
}
