import type { Diagnostic } from "@x/diag";
import { programOf, toolOfProgram, type Context, type Unread } from "@x/reports/internal";
import { Baseline } from "../filters/baseline.js";
import { ChangedLines } from "../filters/changed-lines.js";
import { plural } from "../io/output.js";
import { ProjectFiles } from "../io/project-files.js";
import type { Options } from "../options/options.js";

/** What showing, running and fixing all start from. */
export interface Setup {
  readonly project: ProjectFiles;
  readonly context: Context;
  /** Those of some findings that `--baseline` or `--since` leaves out. */
  readonly hiddenAmong: (diagnostics: readonly Diagnostic[]) => ReadonlySet<Diagnostic>;
  /** What to say on standard error once everything has been read. */
  readonly remarks: (unread: Unread | undefined) => string[];
}

/** Opens the root, and reads what the filters need. */
export async function setUp(options: Options): Promise<Setup> {
  const { from, columns, pattern, severity, since } = options;
  const project = new ProjectFiles(options);
  const { nameOf, lookup } = project;
  const tool = options.job === "run" ? toolOfProgram(programOf(options.command)) : undefined;
  // Node's own decoder for Windows-1252 is not to be trusted, and ours is the default.
  const encoding = options.encoding === "windows-1252" ? undefined : options.encoding;
  const context = { from, tool, columns, pattern, severity, encoding, nameOf, lookup };
  const baseline =
    options.baseline === undefined
      ? undefined
      : await Baseline.read(options.baseline, context, project);
  const changed = since === undefined ? undefined : await ChangedLines.read(since, project);

  return {
    project,
    context,
    hiddenAmong(diagnostics) {
      const hidden = baseline?.knownAmong(diagnostics) ?? new Set();
      for (const diagnostic of changed ? diagnostics : []) {
        if (!changed?.keeps(diagnostic)) hidden.add(diagnostic);
      }
      return hidden;
    },
    remarks: (unread) =>
      [
        ...project.guesses.values(),
        ...unmetRemark(baseline?.unmet ?? 0),
        ...unreadRemark(unread, options),
      ].map((remark) => `xdiag: ${remark}`),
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

function unreadRemark(unread: Unread | undefined, { job }: Options): string[] {
  if (!unread) return [];
  const { count, first } = unread;
  const what = count === 1 ? "looks like a finding and was" : "look like findings and were";
  const advice = "Try the tool's SARIF or JSON format, or --pattern.";
  const safety =
    job === "show" ? " With `xdiag run -- COMMAND`, a tool that fails never passes." : "";
  return [
    `${plural(count, "line")} ${what} not read; the first is:\n  ${first.trim()}\n  ${advice}${safety}`,
  ];
}
