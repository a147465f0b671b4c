import type { ProjectFiles } from "@x/check/internal-node";
import { applyFixes, type Diagnostic, type Fix, type FixResult, type SkippedFix } from "@x/diag";
import { chooseFix } from "@x/diag/internal";
import { toolCalled } from "@x/reports/internal";
import { encodeSource, type Source } from "@x/source";
import type { Options } from "../options/options.js";
import { planEslintPass } from "./eslint-pass.js";
import type { Freshness } from "./freshness.js";
import { findStanding } from "./standing.js";

/** A finding, and what its report knows of the files. */
export interface Candidate {
  readonly diagnostic: Diagnostic;
  readonly freshness: Freshness;
}

/** What `xdiag fix` will do. */
export interface FixPlan extends FixResult {
  /** The files that are left alone, each with the reason. */
  readonly refused: ReadonlyMap<string, string>;
  /** Whether a fix is skipped because it may have been applied before. */
  readonly mayBeRepeat: boolean;
}

interface Choice extends Candidate {
  readonly fix: Fix;
}

const CHANGED = "it has changed since the report";
const MAY_BE_REPEAT =
  "its result may be there already, and a pipe has no date to tell by; if the report is new, save it and name the file";

/** Works out the new texts. A fix is whole or nothing, so one that touches a refused file is left out. */
export function planFixes(
  candidates: readonly Candidate[],
  project: ProjectFiles,
  { unsafe, encoding }: Options,
): FixPlan {
  const choicesByFile = new Map<string, Choice[]>();
  for (const candidate of candidates) {
    const fix = chooseFix(candidate.diagnostic, { unsafe });
    for (const name of new Set(fix?.edits.map(({ file }) => file))) {
      const choices = choicesByFile.get(name) ?? [];
      choicesByFile.set(name, choices);
      if (fix) choices.push({ ...candidate, fix });
    }
  }

  const refused = new Map<string, string>();
  const repeats = new Map<Diagnostic, SkippedFix>();
  for (const [name, choices] of choicesByFile) {
    const reason = whyUntouchable(name, project) ?? objectionTo(choices, name, project, encoding);
    if (reason !== undefined) refused.set(name, reason);
    else
      for (const skip of repeatsAmong(choices, name, project)) repeats.set(skip.diagnostic, skip);
  }

  const isLeftOut = (diagnostic: Diagnostic): boolean => {
    const edits = chooseFix(diagnostic, { unsafe })?.edits ?? [];
    return repeats.has(diagnostic) || edits.some(({ file }) => refused.has(file));
  };
  for (;;) {
    const open = candidates.map(({ diagnostic }) => diagnostic).filter((each) => !isLeftOut(each));
    const { now, deferred } = planEslintPass(open);
    const result = applyFixes(now, project.lookup, { unsafe });
    // An edit whose old text is gone shows that the whole file has changed.
    const stale = result.skipped.filter(({ reason }) => reason === "stale");
    for (const { file } of stale.flatMap(({ fix }) => fix.edits)) refused.set(file, CHANGED);
    if (stale.length > 0) continue;
    return {
      ...result,
      skipped: [...result.skipped, ...repeats.values(), ...deferred.flatMap(toDeferral)],
      refused,
      mayBeRepeat: repeats.size > 0,
    };
  }
}

function toDeferral(diagnostic: Diagnostic): SkippedFix[] {
  const fix = diagnostic.fixes?.[0];
  const message = "it touches an earlier fix; run the tool again";
  return fix ? [{ diagnostic, fix, reason: "overlap", message }] : [];
}

function whyUntouchable(name: string, project: ProjectFiles): string | undefined {
  // Git runs what its hooks and its config name, and no tool has a fix for those.
  if (/(?:^|\/)\.git(?:\/|$)/i.test(name)) return "it belongs to Git";
  // Reading it is what shows a file to be binary, or too large.
  project.lookup(name);
  const file = project.open(name);
  return typeof file === "string" ? file : undefined;
}

function objectionTo(
  choices: readonly Choice[],
  name: string,
  project: ProjectFiles,
  namedEncoding: string | undefined,
): string | undefined {
  const source = project.lookup(name);
  // A text or a hash that agrees shows how the tool read the file.
  const mayMiscount = ({ diagnostic, fix, freshness }: Choice): boolean =>
    mayHaveReadUtf8(diagnostic.tool, namedEncoding) &&
    !freshness.knowsWhole(name) &&
    !isGuarded(fix);
  if (source && choices.some(mayMiscount) && countsOtherwiseAsUtf8(source)) {
    return `it is not UTF-8 but ${source.encoding}, so the tool's offsets cannot be trusted`;
  }
  for (const { fix, freshness } of choices) {
    const objection = freshness.objection(fix, name);
    if (objection !== undefined) return objection;
  }
  return undefined;
}

/** `--encoding` vouches for a tool whose own way is not known. */
function mayHaveReadUtf8(tool: string | undefined, namedEncoding: string | undefined): boolean {
  const decodes = toolCalled(tool)?.decodes;
  return decodes ? decodes === "utf-8" : namedEncoding === undefined;
}

function isGuarded({ edits }: Fix): boolean {
  return edits.every(({ oldText }) => oldText);
}

/** Most tools read every file as UTF-8, in which some bytes of a code page run together. */
function countsOtherwiseAsUtf8(source: Source): boolean {
  if (source.encoding.startsWith("utf-")) return false;
  try {
    return new TextDecoder().decode(encodeSource(source)).length !== source.text.length;
  } catch {
    // It cannot be written either, which the writer will say.
    return false;
  }
}

/** The fixes that may have been applied before, where neither a date nor a quote rules that out. */
function repeatsAmong(
  choices: readonly Choice[],
  name: string,
  project: ProjectFiles,
): SkippedFix[] {
  const source = project.lookup(name);
  const unproven = choices.filter(
    ({ fix, freshness }) => !freshness.isDated && !freshness.vouchesFor(fix, name, true),
  );
  if (!source) return [];
  const { fixes, doubtful } = findStanding(
    unproven.map(({ fix }) => fix),
    source,
    project.lookup,
  );
  return unproven.flatMap(({ diagnostic, fix }): SkippedFix[] => {
    if (fixes.has(fix)) return [{ diagnostic, fix, reason: "no-change", message: MAY_BE_REPEAT }];
    const message = "the file has other fixes of this report already; run the tool again";
    return doubtful.has(fix) ? [{ diagnostic, fix, reason: "overlap", message }] : [];
  });
}
