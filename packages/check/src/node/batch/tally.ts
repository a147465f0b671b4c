import { countBySeverity, resolveFix, type Diagnostic, type Severity } from "@x/diag";
import { chooseFix } from "@x/diag/internal";
import type { Source } from "@x/source";
import { plural } from "../../command/io/output.js";
import type { BatchOptions } from "./options.js";

/** What a run has done so far. */
export class Tally {
  /** The findings that were shown, or that only `--max` left out. */
  readonly counts: Record<Severity, number> = countBySeverity([]);
  checkedFiles = 0;
  /** Files that could not be found, read or checked. */
  troubles = 0;
  fixedFiles = 0;
  fixes = 0;
  /** Whether a file that had fixes was left as it was. */
  isUnfinished = false;
  #findings = 0;
  #safe = 0;
  #unsafe = 0;

  /** Counts a finding that is left. With `source`, its fix counts too if it fits that text. */
  count(diagnostic: Diagnostic, source: Source | undefined): void {
    this.counts[diagnostic.severity]++;
    this.#findings++;
    const fix = chooseFix(diagnostic, {}) ?? chooseFix(diagnostic, { unsafe: true });
    if (!source || !fix || !resolveFix(fix, source).ok) return;
    if (fix.applicability === "safe") this.#safe++;
    else this.#unsafe++;
  }

  /** What `--fix` did, if it was given. */
  describeFixes({ fix, diff }: BatchOptions): string[] {
    const verb = diff ? "would apply" : "applied";
    return fix
      ? [`${verb} ${plural(this.fixes, "fix")} to ${plural(this.fixedFiles, "file")}`]
      : [];
  }

  /** The lines that follow the count of findings. */
  describeRest(options: BatchOptions): string[] {
    if (this.#findings > 0) return this.#describeFixable(options);
    if (this.troubles > 0) return [];
    const isFiltered = options.baseline !== undefined || options.since !== undefined;
    const verb = this.fixes > 0 ? "left" : "found";
    return [
      `no ${isFiltered ? "new " : ""}problems ${verb} in ${plural(this.checkedFiles, "file")}`,
    ];
  }

  #describeFixable({ fix, unsafe }: BatchOptions): string[] {
    const safe = fix ? 0 : this.#safe;
    const more = unsafe ? 0 : this.#unsafe;
    if (safe === 0) return more === 0 ? [] : [`--fix --unsafe would mend ${more}`];
    return [`--fix would mend ${safe}${more === 0 ? "" : `, and ${more} more with --unsafe`}`];
  }
}
