import type { Rules } from "../../checker/levels.js";
import type { SharedOptions } from "../../command/options/shared-options.js";

/** What a run over files was asked to do. */
export interface BatchOptions extends SharedOptions {
  readonly paths: readonly string[];
  readonly stdinName: string | undefined;
  /** Also with `--diff`. */
  readonly fix: boolean;
  /** Those of `--rule`. */
  readonly rules: Rules;
}
