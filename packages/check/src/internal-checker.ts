// What `xdiag check` needs beyond a plain checker. None of it is promised to users.
import { defineChecker as definePlainChecker, type Checker } from "./checker/define-checker.js";
import type { CheckerDefinition, FullContext } from "./checker/definition.js";

export type { FullContext } from "./checker/definition.js";
export { matchGlobs } from "./checker/globs.js";
export { CommandError } from "./command/io/command-error.js";
export { TEXT, TOGGLE, type Flags } from "./command/options/flags.js";
export type { Program } from "./node/program/program.js";
export type { Session } from "./node/project/session.js";
export { runProgram } from "./node/program/run-program.js";

/** `defineChecker`, with the type of all that a check is given. */
export function defineChecker<Codes>(
  definition: CheckerDefinition<Codes, FullContext<Codes>>,
): Checker<Codes> {
  // Every check gets a `FullContext`. The public type only promises less.
  return definePlainChecker(definition as CheckerDefinition<Codes>);
}
