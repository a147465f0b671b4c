import { LEVELS } from "../../checker/levels.js";
import { sharedHelp } from "../../command/options/shared-help.js";
import type { Program } from "./program.js";

/** What `--help` prints. */
export function helpText(program: Omit<Program, "flags" | "create">): string {
  const { name, command = name, about, flagHelp } = program;
  const shared = sharedHelp({ fixes: "compact" });
  return `${about}

Usage:
  ${command} [OPTIONS] [PATH...]

A PATH is a file, a folder or a glob; the default is the working folder. In a folder, node_modules
and what .gitignore names are skipped.

Checking:
${flagHelp ? `${flagHelp.trimEnd()}\n` : ""}\
  --rule CODE=LEVEL    ${LEVELS.join(", ")}; may be repeated
  --stdin-name NAME    check standard input, as if it were the file NAME
  --encoding NAME      for files that are not Unicode (default: windows-1252)
  --root DIR           where the names of files start (default: the working folder)
${shared.filters}

Fixing:
  --fix                apply the safe fixes, and show what is left
  --unsafe             also apply fixes that may change what the code means
  --diff               print the fixes as a patch, and write no file

Showing:
${shared.showing}

General:
  --explain [CODE]     say what a code means, or list the codes
  --lsp                be a language server on standard input and output
${shared.general}

Settings, in the nearest ${name}.json:
  { "rules": { "CODE": "LEVEL" }, "ignore": ["GLOB"] }

Comments:
  ${name}-ignore CODE, CODE: reason
      silences its own line, or if it stands alone the next line of code
  ${name}-ignore-start CODE, and later ${name}-ignore-end
      silence the lines between
  ${name}-ignore-file CODE
      silences the file

Exit codes:
  0   clean
  1   errors remain, or a file that had fixes was left alone
  2   bad usage or settings, no files, or a file that could not be checked
`;
}
