// What is kept of a run, as it is read: enough for its verdict, and the lines that were not shown.
import { exitCode, isFormatName } from "@x/check/internal-node";
import { countBySeverity, isError } from "@x/diag";
import type { Entry, Finding, Line, Passage } from "@x/reports/internal";
import type { Lookup } from "@x/source";
import type { Options } from "../options/options.js";
import { marksOf, type Mark } from "../verdict/record.js";
import type { Outcome } from "../verdict/verdict.js";

/** A watcher's output has no end, so only this many lines are kept. */
const MOST_LINES = 1_000_000;

/** Watches the entries of one run. */
export class RunRecord {
  /** What was wrong with the report, in words. */
  readonly faults: string[] = [];
  /** The findings that would fail the run but for their guessed severity. */
  guessed = 0;
  readonly #options: Options;
  readonly #lookup: Lookup;
  readonly #counts = countBySeverity([]);
  readonly #sureCounts = countBySeverity([]);
  /** Without a filter, no failure can pass, and so nothing has to be accounted for. */
  readonly #mayPass: boolean;
  #marks: Mark[] | undefined = [];
  /** Only where the format has no room for them. */
  #unshown: string[] | undefined;
  #lastPassage: Passage | undefined;
  #isCut = false;
  #report: Outcome["report"] = "whole";
  #hasPlacedError = false;

  constructor(options: Options, lookup: Lookup) {
    const { baseline, since, failOn, to, onlyDiagnostics } = options;
    this.#options = options;
    this.#lookup = lookup;
    this.#mayPass = baseline !== undefined || since !== undefined || failOn === "never";
    this.#unshown = isFormatName(to) || onlyDiagnostics ? [] : undefined;
  }

  get outcome(): Outcome {
    return {
      fails: exitCode(this.#counts, this.#options) !== 0,
      surelyFails: exitCode(this.#sureCounts, this.#options) !== 0,
      hasPlacedError: this.#hasPlacedError,
      report: this.#report,
      marks: this.#marks,
    };
  }

  /** What the tool printed and the output does not have. */
  get unshown(): string[] {
    return [...(this.#isCut ? ["(the start is left out)"] : []), ...(this.#unshown ?? [])];
  }

  readonly onFault = (message: string, isForeign: boolean): void => {
    // What follows from the first fault would only repeat it.
    if (this.faults.length === 0 || (this.#report === "foreign" && !isForeign))
      this.faults.push(message);
    // A report that was asked for by name is not foreign.
    if (!isForeign || this.#options.from !== "auto") this.#report = "broken";
    else if (this.#report === "whole") this.#report = "foreign";
  };

  readonly observe = (entry: Entry, isHidden: boolean): void => {
    if (entry.kind === "diagnostic") this.#count(entry, isHidden);
    if (this.#unshown) this.#keep(this.#unshown, entry);
    // One finding is enough to tell a user that the tool fails on warnings.
    const isTelling =
      entry.kind === "diagnostic" && !!entry.warningExitCodes && !this.#marks?.length;
    if (!this.#marks || !(this.#mayPass || isTelling)) return;
    for (const mark of marksOf(entry, isHidden, this.#lookup)) this.#marks.push(mark);
    if (this.#marks.length > MOST_LINES) this.#marks = undefined;
  };

  #count({ diagnostic, isBreakdown, isSeverityGuessed }: Finding, isHidden: boolean): void {
    const { severity, labels } = diagnostic;
    this.#hasPlacedError ||= isError(diagnostic) && !!labels?.length;
    if (isHidden) return;
    // Under a filter, a breakdown gives the tool's own code, with the reason why it was not hidden.
    if (!isBreakdown || !this.#mayPass) this.#counts[severity]++;
    if (isSeverityGuessed) this.guessed++;
    else this.#sureCounts[severity]++;
  }

  #keep(kept: string[], entry: Entry): void {
    for (const { printed } of this.#linesOf(entry)) kept.push(printed);
    if (kept.length <= MOST_LINES) return;
    kept.splice(0, MOST_LINES / 2);
    this.#isCut = true;
  }

  #linesOf(entry: Entry): readonly Line[] {
    if (entry.kind === "log") return [entry.line];
    if (entry.kind === "count") return entry.lines;
    // A document goes to a file, so the log has not seen its findings either.
    const isInDocument = entry.kind === "diagnostic" && isFormatName(this.#options.to);
    if (!isInDocument || entry.passage === this.#lastPassage) return [];
    this.#lastPassage = entry.passage;
    return entry.passage?.lines ?? [];
  }
}
