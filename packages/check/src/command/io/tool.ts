/** The tool that is running: `xdiag`, or a checker. */
export interface Tool {
  /** It starts each line on standard error, and is the driver in SARIF. */
  readonly name: string;
  readonly version: string;
}
