import type { CodeInfo } from "@x/diag";

/** The tool that is running: `xdiag`, or a checker. */
export interface Tool {
  /** It starts each line on standard error, and is the driver in SARIF. */
  readonly name: string;
  readonly version: string;
  /** A checker's codes, which SARIF lists whether they occur or not. */
  readonly rules?: readonly CodeInfo[] | undefined;
}
