import { HELP_INDENT as INDENT, sharedHelp } from "@x/check/internal-node";
import { REPORT_FORMATS } from "@x/reports/internal";

function listed(names: readonly string[]): string {
  return names.join(", ").replace(/(.{1,64},) (?=.{12})/g, `$1\n${INDENT}`);
}

/** What `--help` prints. */
export function helpText(): string {
  const shared = sharedHelp({ fixes: "diff" });
  return `Shows any tool's errors as frames, converts them, or applies their fixes.

Usage:
  xdiag run [OPTIONS] -- COMMAND...   run a tool and read its output; fails if the tool does
  xdiag [OPTIONS] [REPORT...]         read the reports, or standard input
  xdiag fix [OPTIONS] [REPORT...]     apply their safe fixes
  xdiag check [--schema FILE] [PATH...]
${" ".repeat(38)}check config files; see \`xdiag check --help\`

Examples:
  xdiag run -- tsc --noEmit
  xdiag run --to github --since origin/main -- eslint .
  make 2>&1 | xdiag --context 2
  xdiag new.json --baseline old.json
  eslint -f json . | xdiag fix --diff

Reading:
  --from FORMAT        auto by default; or the format, or the tool that wrote it:
${INDENT}${listed(REPORT_FORMATS.slice(1))}
  --pattern REGEX      read other lines by the named groups file, line, column, endLine,
${INDENT}endColumn, severity, code and message
  --severity LEVEL     for findings that state none: fatal, error, warning, info, hint
${INDENT}(default: guessed, mostly as error)
  --columns UNIT       what an unknown tool's columns count: utf-8, utf-16, utf-32, cells
  --encoding NAME      for reports and sources that are not Unicode (default: windows-1252)
  --root DIR           read and write only files under DIR (default: the working directory)
${shared.filters}

Showing:
${shared.showing}
  --only-diagnostics   drop the lines that are no diagnostic

Running:
  --allow-line REGEX   such a line does not keep a failed run from passing; may be repeated

Fixing:
  --unsafe             also apply fixes that may change what the code means
  --diff               print a patch, and write no file

General:
${shared.general}

Exit codes:
  0   clean
  1   errors remain, or a file that had fixes was left alone
  2   bad usage, a bad report, or output that could not be written
  With run, a tool that fails gives its own code, unless findings account for its failure.
`;
}
