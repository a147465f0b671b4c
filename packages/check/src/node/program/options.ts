import type { BatchOptions } from "../batch/options.js";
import type { AnyDefinition } from "../../checker/definition.js";
import { findRuleFault, type Level, type Rules } from "../../checker/levels.js";
import { CommandError } from "../../command/io/command-error.js";
import { TEXT, TOGGLE, type Flags } from "../../command/options/flags.js";
import { readSharedOptions, SHARED_FLAGS } from "../../command/options/shared-options.js";

/** The flags of every checker. */
export const CHECKER_FLAGS = {
  ...SHARED_FLAGS,
  fix: TOGGLE,
  rule: TEXT,
  explain: TOGGLE,
  "stdin-name": TEXT,
  lsp: TOGGLE,
} as const;

export type CheckerFlag = keyof typeof CHECKER_FLAGS;

/** What VS Code's client adds to the command of a language server. */
const CLIENT_FLAG = /^--(?:stdio$|clientProcessId=)/;

/** The arguments that are meant for us. */
export function ownArguments(args: readonly string[]): readonly string[] {
  return args.includes("--lsp") ? args.filter((arg) => !CLIENT_FLAG.test(arg)) : args;
}

/** Reads the flags for checking files, or throws a `CommandError` that says what would be right. */
export function readOptions(flags: Flags<CheckerFlag>, definition: AnyDefinition): BatchOptions {
  const shared = readSharedOptions(flags);
  const paths = [...flags.words, ...(flags.rest ?? [])];
  const stdinName = flags.text("stdin-name");
  const fix = flags.has("fix") || shared.diff;
  if (shared.unsafe && !fix) throw new CommandError("--unsafe goes only with --fix or --diff");
  if (stdinName === undefined && paths.includes("-")) {
    throw new CommandError("to check standard input, say what to call it: --stdin-name NAME");
  }
  if (stdinName !== undefined && paths.some((path) => path !== "-")) {
    throw new CommandError("--stdin-name checks standard input, so it takes no paths");
  }
  if (flags.has("lsp") && (paths.length > 0 || fix || stdinName !== undefined)) {
    throw new CommandError("--lsp checks what the editor opens, so it takes no paths and no --fix");
  }
  if (paths.includes("")) throw new CommandError("a path is empty; `.` is the working folder");
  const rules = readRules(flags.all("rule"), definition);
  return { ...shared, fixes: shared.fixes ?? "compact", paths, stdinName, fix, rules };
}

function readRules(entries: readonly string[], definition: AnyDefinition): Rules {
  const pairs = entries.map((entry): [string, Level] => {
    const [, code, level] = /^(.+)=(.+)$/.exec(entry) ?? [];
    if (code === undefined) {
      throw new CommandError(
        `--rule takes CODE=LEVEL, such as \`${entry.replace("=", "")}=off\`, not \`${entry}\``,
      );
    }
    const fault = findRuleFault(code, level, definition);
    if (fault) throw new CommandError(`--rule ${entry}: ${fault.message}; ${fault.help}`);
    return [code, level as Level];
  });
  return Object.fromEntries(pairs);
}
