import { countBySeverity, type Diagnostic, type FixedFile } from "@x/diag";
import { encodeSource } from "@x/source";
import { formatLocation } from "@x/span";
import type { Entry } from "@x/reports/internal";
import { CommandError, reasonOf } from "../command-error.js";
import { exitCode } from "../exit-code.js";
import { openInput, readWhole } from "../input.js";
import type { Options } from "../options.js";
import { plural, tell, type Output } from "../output.js";
import { setUp } from "../set-up.js";
import type { Workspace } from "../workspace.js";
import { Freshness } from "./freshness.js";
import { writePatch } from "./patch.js";
import { planFixes, type Candidate, type Plan } from "./plan.js";
import { Replacement } from "./replace.js";

/** `xdiag fix`: applies the reports' fixes, or prints them as a patch, and gives the exit code. */
export async function fix(options: Options, output: Output): Promise<number> {
  const { workspace, context, baseline } = await setUp(options);
  const candidates: Candidate[] = [];
  let latest: bigint | undefined;
  // Nothing is written until every report has been read to its end.
  for (const report of options.reports) {
    const input = openInput(report);
    const freshness = new Freshness(workspace, input.savedAt);
    const entries: Entry[] = [];
    await readWhole(input, context, (entry) => {
      if (entry.kind === "evidence") freshness.add(entry);
      else if (entry.kind === "diagnostic") entries.push(entry);
    });
    for (const entry of baseline?.filter(entries) ?? entries) {
      if (entry.kind === "diagnostic") candidates.push({ diagnostic: entry.diagnostic, freshness });
    }
    if ((input.savedAt ?? 0n) > (latest ?? 0n)) latest = input.savedAt;
  }

  const plan = options.diff
    ? planFixes(candidates, workspace, options, (files) => attempt(files, toBytes))
    : replaceFiles(candidates, workspace, options, latest);
  if (options.diff) await writePatch(plan.files, options, output);

  const mended = new Set(plan.applied.map(({ diagnostic }) => diagnostic));
  const left = candidates.map(({ diagnostic }) => diagnostic).filter((each) => !mended.has(each));
  tell(describe(plan, left, options));
  const isMisfit = plan.skipped.some(
    ({ reason }) => reason === "out-of-range" || reason === "splits-character",
  );
  return plan.refused.size > 0 || isMisfit ? 1 : exitCode(countBySeverity(left), options);
}

/** Writes every new file beside its old one first, so that a failure leaves no fix half made. */
function replaceFiles(
  candidates: readonly Candidate[],
  workspace: Workspace,
  options: Options,
  savedAt: bigint | undefined,
): Plan {
  const ready = new Map<string, Replacement>();
  const discardAll = (): void => {
    for (const replacement of ready.values()) replacement.discard();
    ready.clear();
  };
  const prepare = (fixed: FixedFile): void => {
    const file = workspace.open(fixed.source.name);
    if (typeof file === "string" || !workspace.isUnchanged(file))
      throw new Error("it was saved while xdiag ran");
    ready.set(fixed.source.name, new Replacement(file, toBytes(fixed), savedAt));
  };
  try {
    const plan = planFixes(candidates, workspace, options, (files) => {
      discardAll();
      return attempt(files, prepare);
    });
    const [failure] = attempt(plan.files, ({ source }) => ready.get(source.name)?.commit());
    if (failure) throw new CommandError(`cannot replace ${failure.join(": ")}`);
    return plan;
  } finally {
    discardAll();
  }
}

function toBytes({ source, text }: FixedFile): Uint8Array {
  return encodeSource(source, text);
}

/** Does something to each file, and gives the names of those that it failed on, with the reasons. */
function attempt(
  files: readonly FixedFile[],
  action: (file: FixedFile) => unknown,
): Map<string, string> {
  const failures = new Map<string, string>();
  for (const file of files) {
    try {
      action(file);
    } catch (error) {
      failures.set(file.source.name, reasonOf(error));
    }
  }
  return failures;
}

function describe(plan: Plan, left: readonly Diagnostic[], { diff }: Options): string[] {
  const skips = plan.skipped.map(({ diagnostic: { labels, code }, fix, reason, message }) => {
    const { file = fix.edits[0]?.file ?? "", range } = labels?.[0] ?? {};
    const place = formatLocation({ file, range: range && { start: range.start } });
    const hint = reason === "unsafe" ? "; --unsafe applies it" : "";
    return `${place}: skipped the fix${code === undefined ? "" : ` for ${code}`}: ${message}${hint}`;
  });
  const refusals = [...plan.refused].map(([name, reason]) => `${name}: left alone: ${reason}`);
  const skipped = plan.skipped.length + plan.blocked.length;
  const totals = [
    `${diff ? "would apply" : "applied"} ${plural(plan.applied.length, "fix")} to ${plural(plan.files.length, "file")}`,
    ...(skipped > 0 ? [`skipped ${skipped}`] : []),
    ...(left.length > 0 ? [`${plural(left.length, "finding")} left`] : []),
  ];
  return [...skips, ...refusals, totals.join("; ")];
}
