import type { Severity } from "@x/diag";
import type { Entry } from "@x/reports/internal";
import { plural, tell } from "../io/output.js";

/** Writes entries in one format. */
export interface Writer {
  /** Whether each entry is written as it comes, rather than all at the end. */
  readonly isLive: boolean;
  /** Whether lines that are no diagnostic are passed through. */
  readonly showsLogs: boolean;
  write(entry: Entry): Promise<void>;
  /** `counts` includes the findings that `--max` left out. */
  end(counts: Readonly<Record<Severity, number>>): Promise<void>;
}

/** For formats that have no room to say so themselves. */
export function tellOmitted(omitted: number): void {
  if (omitted > 0) tell([`xdiag: --max left out ${plural(omitted, "finding")}`]);
}
