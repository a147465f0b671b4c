/** What `--help` prints. */
export const HELP = `Shows any tool's errors as frames, converts them, or applies their fixes.

Usage:
  xdiag [OPTIONS] [REPORT...]       read the reports, or standard input
  xdiag fix [OPTIONS] [REPORT...]   apply their safe fixes

Examples:
  tsc --pretty false | xdiag
  make 2>&1 | xdiag --context 2
  cargo check --message-format json | xdiag --to sarif > findings.sarif
  xdiag new.json --baseline old.json
  eslint -f json . | xdiag fix --diff

Reading:
  --from FORMAT        auto (default), text, tsc, gcc, clang, rustc, eslint, sarif, json
  --columns UNIT       what an unknown tool's columns count: utf-8, utf-16, utf-32, cells
  --encoding NAME      for reports and sources that are not Unicode (default: windows-1252)
  --root DIR           read and write only files under DIR (default: the working directory)
  --baseline REPORT    leave out the findings that this older report has too

Showing:
  --to FORMAT          rich (default), short, quote, narrated, github,
                       json, jsonl, sarif, lsp, gitlab, rdjson
  --color[=WHEN]       auto (default), always, never; also --no-color
  --unicode            draw frames with box characters
  --width N            columns to fit (default: the terminal's, else 140)
  --context N          source lines around each label (default: 0)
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
`;
