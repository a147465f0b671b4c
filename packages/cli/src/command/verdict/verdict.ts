// The verdict of `xdiag run`. A tool that failed has to earn its pass.
import { firstDoubt } from "./doubts.js";
import { isOrdinaryCode } from "./exit-codes.js";
import type { FindingMark, Mark } from "./record.js";
import { classify, echoedCodes } from "./lines.js";

/** How a tool ended. */
export interface Ending {
  /** As a shell gives it, so 128 and more for a signal. */
  readonly code: number;
  /** The signal that ended it. */
  readonly signal?: string | undefined;
  /** A signal that we were sent while it ran, whatever the tool made of it. */
  readonly interruption?: string | undefined;
}

/** What was read from its output. */
export interface Outcome {
  /** Whether the findings that the filters left, or would have, reach the level of `--fail-on`. */
  readonly fails: boolean;
  /** The same, with breakdowns counted although a filter matched, and guessed severities left out. */
  readonly surelyFails: boolean;
  /** Whether an error that names a file was read. */
  readonly hasPlacedError: boolean;
  /** A `foreign` report may never have been meant as one. */
  readonly report: "whole" | "foreign" | "broken";
  /** All findings and lines, or nothing if there were too many to keep. */
  readonly marks: readonly Mark[] | undefined;
}

/** What the user has allowed. */
export interface Allowances {
  readonly allowedLines: readonly RegExp[];
  /** Whether `--fail-on never` was given. */
  readonly neverFails: boolean;
}

/** The exit code, and why the tool's failure stands if that is not plain from the findings. */
export interface Verdict {
  readonly code: number;
  readonly reason?: string;
  /** The line that the reason speaks of. */
  readonly line?: string;
  /** Whether `--allow-line` would lift the reason. */
  readonly isAllowable?: boolean;
}

export const UNEXPLAINED = "which no finding that was read explains";

/** Judges a run by what was read and by how the tool ended. */
export function judge(ending: Ending, outcome: Outcome, allowances: Allowances): Verdict {
  const { code } = ending;
  if (code === 0) return { code: outcome.report === "broken" ? 2 : Number(outcome.surelyFails) };

  const stands = (reason: string): Verdict => ({ code, reason });
  if (ending.signal !== undefined || !isOrdinaryCode(code)) return stands(UNEXPLAINED);
  if (ending.interruption !== undefined)
    return stands(`after ${ending.interruption} had been sent`);
  if (outcome.report !== "whole") return stands(UNEXPLAINED);
  if (outcome.fails && outcome.hasPlacedError) return { code: 1 };
  if (!outcome.marks) return stands("and printed too many lines to account for");

  const isAllowed = ({ text }: Mark): boolean =>
    allowances.allowedLines.some((each) => each.test(text));
  const marks = outcome.marks.filter((mark) => mark.kind === "finding" || !isAllowed(mark));
  const findings = marks.filter((mark) => mark.kind === "finding");
  const breakdown = findings.find(({ level }) => level === "breakdown");
  if (breakdown && outcome.hasPlacedError) {
    return {
      ...stands("and no filter hides a crash, a failed test or a failed step"),
      line: breakdown.text,
    };
  }

  const lines = classify(marks);
  const codes = [code, ...echoedCodes(lines)];
  const explains = (finding: FindingMark): boolean =>
    finding.level === "error" || finding.warningExitCodes.some((each) => codes.includes(each));
  if (breakdown || !findings.some(explains)) return stands(UNEXPLAINED);
  const isLeft = ({ isHidden }: FindingMark): boolean => !isHidden && !allowances.neverFails;
  if (!outcome.hasPlacedError && findings.some(isLeft)) return stands("as it does for warnings");

  const doubt = firstDoubt(lines, explains);
  return doubt ? { code, ...doubt, isAllowable: true } : { code: 0 };
}
