import { fix } from "./command/fix/fix.js";
import { parseOptions } from "./command/options/options.js";
import { guarded } from "./command/guarded.js";

/** Runs `xdiag fix`, and gives the exit code. */
export function runFix(args: readonly string[]): Promise<number> {
  return guarded((output) => fix(parseOptions(args), output));
}
