import type { Diagnostic, Severity } from "@x/diag";
import type { Occurrence } from "./pairing.js";

/** A finding of the older report, with no more than is compared. */
export interface OldFinding extends Pick<Diagnostic, "code" | "message"> {
  readonly file: string;
  /** Without it, the entry stands for a finding of any severity. */
  readonly severity?: Severity | undefined;
  readonly occurrence: Occurrence;
}

/** What tools draw in their own ways. */
const UNCOUNTED = /<U\+[\dA-F]{4,6}>|[\s\0-\x1F\x7F-\x9F\u200B-\u200F\u202A-\u202E\u2060-\u2069]/g;
const TEXT_LENGTH = 1000;

/** A line of source, as far as it is compared. */
export function essence(line: string | undefined): string | undefined {
  return line && line.slice(0, TEXT_LENGTH).replace(UNCOUNTED, "");
}
