import type { Diagnostic } from "@x/diag";
import type { ProjectFiles } from "../io/project-files.js";
import type { SharedOptions } from "../options/shared-options.js";
import { Baseline } from "./baseline.js";
import { ChangedLines } from "./changed-lines.js";
import type { SplitCode } from "./identity.js";
import type { OldFinding } from "./old-finding.js";

/** `--baseline` and `--since` together. */
export interface Filters {
  /** Those of some findings that are left out. Like findings must come in one call. */
  readonly hiddenAmong: (diagnostics: readonly Diagnostic[]) => ReadonlySet<Diagnostic>;
  /** What to say on standard error at the end, after the tool's name. */
  readonly remarks: () => string[];
}

/** How a tool reads the report that `--baseline` names. */
export interface BaselineReader {
  readonly read: (path: string) => Promise<readonly OldFinding[]>;
  readonly splitCode?: SplitCode;
}

/** Reads what the filters need. */
export async function openFilters(
  options: Pick<SharedOptions, "baseline" | "since">,
  project: ProjectFiles,
  { read, splitCode = (finding) => finding }: BaselineReader,
): Promise<Filters> {
  const { baseline: path, since } = options;
  const baseline =
    path === undefined ? undefined : new Baseline(await read(path), project, splitCode);
  const changed = since === undefined ? undefined : await ChangedLines.read(since, project);
  return {
    hiddenAmong(diagnostics) {
      const hidden = baseline?.knownAmong(diagnostics) ?? new Set();
      for (const diagnostic of changed ? diagnostics : []) {
        if (!changed?.keeps(diagnostic)) hidden.add(diagnostic);
      }
      return hidden;
    },
    remarks: () => unmetRemark(baseline?.unmet ?? 0),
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
