import type { Checker } from "../../checker/define-checker.js";
import { globsOf } from "../../checker/parts.js";
import { runProgram } from "./run-program.js";

/** Options of `runChecker`. */
export interface RunOptions {
  /** The command line, without the program's name. Default: that of the process. */
  readonly args?: readonly string[] | undefined;
}

/**
 * Runs a checker as a command, or with `--lsp` as a language server, and gives the exit code.
 *
 * @example
 * process.exitCode = await runChecker(checker);
 */
export function runChecker<Codes>(
  checker: Checker<Codes>,
  options: RunOptions = {},
): Promise<number> {
  const { name, version } = checker.definition;
  const about = `Checks ${globsOf(checker.definition)}`;
  return runProgram(
    { name, version, about, create: () => ({ checker }) },
    options.args ?? process.argv.slice(2),
  );
}
