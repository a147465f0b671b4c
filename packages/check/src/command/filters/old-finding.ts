import type { Diagnostic, Severity } from "@x/diag";
import { REDRAWN } from "@x/source/internal";
import type { Occurrence } from "./pairing.js";

/** A finding of the older report, with no more than is compared. */
export interface OldFinding extends Pick<Diagnostic, "code" | "message"> {
  readonly file: string;
  /** Without it, the entry stands for a finding of any severity. */
  readonly severity?: Severity | undefined;
  readonly occurrence: Occurrence;
}

const TEXT_LENGTH = 1000;

/** A line of source, as far as it is compared. */
export function essence(line: string | undefined): string | undefined {
  return line && line.slice(0, TEXT_LENGTH).replace(REDRAWN, "");
}
