import { statSync, utimesSync } from "node:fs";
import {
  exitCode,
  exitCodeOfSignal,
  plural,
  rehearse,
  tell,
  writePatch,
  type Output,
  type ProjectFiles,
} from "@x/check/internal-node";
import { countBySeverity, isError, type Diagnostic } from "@x/diag";
import { chooseFix } from "@x/diag/internal";
import { writeFixes, type WriteResult } from "@x/diag/node";
import { UnreadLines, type Finding } from "@x/reports/internal";
import { formatLocation } from "@x/span";
import { openInput } from "../io/input.js";
import { readWhole } from "../io/read-inputs.js";
import type { Options } from "../options/options.js";
import { setUp } from "../reading/set-up.js";
import { Freshness } from "./freshness.js";
import { planFixes, type Candidate, type FixPlan } from "./plan.js";

/** The coarsest file systems keep times to two seconds. */
const CLOCK_STEP = 2000;

/** `xdiag fix`: applies the reports' fixes, or prints them as a patch, and gives the exit code. */
export async function fix(options: Options, output: Output): Promise<number> {
  const { project, context, hiddenAmong, remarks } = await setUp(options);
  const candidates: Candidate[] = [];
  const unread = new UnreadLines();
  let latest = 0n;
  // Nothing is written until every report has been read to its end.
  for (const report of options.reports) {
    const input = openInput(report);
    const freshness = new Freshness(project, input.savedAt);
    const found: Finding[] = [];
    await readWhole(input, { ...context, weighsEvidence: true }, (entry) => {
      if (entry.kind === "evidence") freshness.add(entry);
      else if (entry.kind === "diagnostic") found.push(entry);
      else if (entry.kind === "log") unread.add(entry.text);
    });
    const hidden = hiddenAmong(found);
    for (const { diagnostic } of found)
      if (!hidden.has(diagnostic)) candidates.push({ diagnostic, freshness });
    if (input.savedAt !== undefined && input.savedAt > latest) latest = input.savedAt;
  }

  const plan = planFixes(candidates, project, options);
  const result = options.diff ? rehearse(plan, project) : await write(plan, project, latest);
  if (options.diff) await writePatch(result.written, options, output);

  const all = candidates.map(({ diagnostic }) => diagnostic);
  const mended = new Set(result.applied.map(({ diagnostic }) => diagnostic));
  const left = all.filter((each) => !mended.has(each));
  tell([...remarks(unread.get(all.some(isError))), ...describe(plan, result, left, options)]);
  if (result.signal) return exitCodeOfSignal(result.signal);
  const isMisfit = plan.skipped.some(
    ({ reason }) => reason === "out-of-range" || reason === "splits-character",
  );
  const isUnfinished = plan.refused.size + result.unwritten.length + result.warnings.length > 0;
  return isUnfinished || isMisfit || plan.mayBeRepeat
    ? 1
    : exitCode(countBySeverity(left), options);
}

async function write(
  plan: FixPlan,
  project: ProjectFiles,
  reportTime: bigint,
): Promise<WriteResult> {
  const paths = new Map<string, string>();
  const pathOf = (name: string): string => {
    const file = project.open(name);
    if (typeof file === "string" || !project.isUnchanged(file))
      throw new Error("it was saved while xdiag ran");
    paths.set(name, file.path);
    return file.path;
  };
  const result = await writeFixes(plan, { pathOf });
  for (const { source } of result.written) makeNewer(paths.get(source.name) ?? "", reportTime);
  return result;
}

/** A fixed file must be newer than its report, so that a second run stops. */
function makeNewer(path: string, reportTime: bigint): void {
  try {
    if (statSync(path, { bigint: true }).mtimeNs > reportTime) return;
    utimesSync(path, new Date(), new Date(Number(reportTime / 1_000_000n) + CLOCK_STEP));
  } catch {
    // The file is fixed all the same.
  }
}

function describe(
  plan: FixPlan,
  result: WriteResult,
  left: readonly Diagnostic[],
  options: Options,
): string[] {
  const skips = plan.skipped.map(({ diagnostic: { labels, code }, fix, reason, message }) => {
    const { file = fix.edits[0]?.file ?? "", range } = labels?.[0] ?? {};
    const place = formatLocation({ file, range: range && { start: range.start } });
    const hint = reason === "unsafe" ? "; --unsafe applies it" : "";
    return `${place}: skipped the fix${code === undefined ? "" : ` for ${code}`}: ${message}${hint}`;
  });
  const reasons = [
    ...plan.refused,
    ...result.unwritten.map(({ file, reason }) => [file, reason] as const),
  ];
  const refusals = reasons.map(([name, reason]) => `${name}: left alone: ${reason}`);
  // After a mishap, a count is not enough to know where things stand.
  const isCutShort = result.signal !== undefined || result.unwritten.length > 0;
  const written =
    isCutShort && !options.diff
      ? result.written.map(({ source }) => `${source.name}: written`)
      : [];

  const skippedOnes = new Set(plan.skipped.map(({ diagnostic }) => diagnostic));
  const skipped = left.filter((each) => skippedOnes.has(each) || chooseFix(each, options)).length;
  const verb = options.diff ? "would apply" : "applied";
  const totals = [
    `${verb} ${plural(result.applied.length, "fix")} to ${plural(result.written.length, "file")}`,
  ];
  if (skipped > 0) totals.push(`skipped ${skipped}`);
  if (left.length > 0) totals.push(`${plural(left.length, "finding")} left`);
  return [...skips, ...written, ...refusals, ...result.warnings, totals.join("; ")];
}
