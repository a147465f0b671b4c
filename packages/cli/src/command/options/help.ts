import { STYLE_NAMES } from "@x/render-ansi/internal";
import { REPORT_FORMATS } from "@x/reports/internal";
import { DATA_FORMATS } from "../formats/formats.js";

const INDENT = " ".repeat(23);

function listed(names: readonly string[]): string {
  return names.join(", ").replace(/(.{1,64},) (?=.{12})/g, `$1\n${INDENT}`);
}

/** What `--help` prints. */
export function helpText(): string {
  return `Shows any tool's errors as frames, converts them, or applies their fixes.

Usage:
  xdiag run [OPTIONS] -- COMMAND...   run a tool and read its output; fails if the tool does
  xdiag [OPTIONS] [REPORT...]         read the reports, or standard input
  xdiag fix [OPTIONS] [REPORT...]     apply their safe fixes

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
  --severity LEVEL     for findings that state none: error (default), warning, info, hint
  --columns UNIT       what an unknown tool's columns count: utf-8, utf-16, utf-32, cells
  --encoding NAME      for reports and sources that are not Unicode (default: windows-1252)
  --root DIR           read and write only files under DIR (default: the working directory)
  --baseline REPORT    leave out the findings that this older report has too
  --since REF          keep the findings on lines changed since the merge base with REF

Showing:
  --to FORMAT          ${STYLE_NAMES.join(", ").replace(",", " (default),")},
${INDENT}${Object.keys(DATA_FORMATS).join(", ")}
  --base DIR           where paths for GitHub and GitLab start (default: the git work tree)
  --color[=WHEN]       auto (default), always, never; also --no-color
  --unicode            draw frames with box characters
  --width N            columns to fit (default: the terminal's, else 140)
  --context N          source lines around each label (default: 0)
  --fixes FORM         diff (default), or compact
  --max N              show at most N findings (default: all)
  --only-diagnostics   drop the lines that are no diagnostic
  --details            with --to sarif: put notes in each message, for GitHub to show

Fixing:
  --unsafe             also apply fixes that may change what the code means
  --diff               print a patch, and write no file

General:
  --fail-on LEVEL      error (default), warning, never
  -h, --help           print this text
  -v, --version        print the version

Exit codes:
  0   clean
  1   errors remain, or a file that had fixes was left alone
  2   bad usage, or a bad report
  With run, a tool that fails with no finding to explain it gives its own code.
`;
}
