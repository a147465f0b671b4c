import { openFilters, plural, ProjectFiles } from "@x/check/internal-node";
import type { Diagnostic } from "@x/diag";
import {
  programOf,
  toolOfProgram,
  type StreamContext,
  type Finding,
  UNREAD_HINT,
  type Unread,
} from "@x/reports/internal";
import type { Options } from "../options/options.js";
import { readOldReport, readWording } from "./old-report.js";

/** What showing, running and fixing all start from. */
export interface Setup {
  readonly project: ProjectFiles;
  readonly context: StreamContext;
  /** Those of some findings that `--baseline` or `--since` leaves out. */
  readonly hiddenAmong: (findings: readonly Finding[]) => ReadonlySet<Diagnostic>;
  readonly hasBaseline: boolean;
  /** What to say on standard error once everything has been read. */
  readonly remarks: (unread: Unread | undefined) => string[];
}

/** Opens the root, and reads what the filters need. */
export async function setUp(options: Options): Promise<Setup> {
  const { from, columns, pattern, severity } = options;
  const project = new ProjectFiles(options);
  const { nameOf, lookup, foldersIn } = project;
  const command = options.job === "run" ? options.command : undefined;
  const tool = command && toolOfProgram(programOf(command));
  // Node's own decoder for Windows-1252 is not to be trusted, and ours is the default.
  const encoding = options.encoding === "windows-1252" ? undefined : options.encoding;
  const context = {
    from,
    tool,
    columns,
    pattern,
    severity,
    encoding,
    nameOf,
    lookup,
    foldersIn,
    command,
    takesMasks: options.to === "github" || process.env.GITHUB_ACTIONS === "true",
  };
  const filters = await openFilters(options, project, {
    read: (path) => readOldReport(path, context),
    readWording,
  });

  return {
    project,
    context,
    hiddenAmong(findings) {
      if ((options.baseline ?? options.since) === undefined) return new Set();
      const facts = new Map(findings.map((finding) => [finding.diagnostic, finding]));
      return filters.hiddenAmong([...facts.keys()], (diagnostic) => facts.get(diagnostic));
    },
    hasBaseline: options.baseline !== undefined,
    remarks: (unread) =>
      [...project.guesses.values(), ...filters.remarks(), ...unreadRemark(unread, options)].map(
        (remark) => `xdiag: ${remark}`,
      ),
  };
}

function unreadRemark(unread: Unread | undefined, { job }: Options): string[] {
  if (!unread) return [];
  const { count, first } = unread;
  const what = count === 1 ? "looks like a finding and was" : "look like findings and were";

  const safety =
    job === "show" ? " With `xdiag run -- COMMAND`, a tool that fails never passes." : "";
  const quote = first === undefined ? "." : `; the first is:\n  ${first.trim()}`;
  return [`${plural(count, "line")} ${what} not read${quote}\n  ${UNREAD_HINT}${safety}`];
}
