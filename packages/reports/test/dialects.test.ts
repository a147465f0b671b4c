// Small reports for the parts of each dialect that no recording has. Their findings are kept whole
// in one file, to be read beside them.
import { Source, toLookup } from "@x/source";
import { expect, it } from "vitest";
import { findingsOf, passedThrough } from "./helpers.js";
import { describeFully } from "./support.js";

const TEXT = "one two\n\t漢 = ab; cd ef\nthree\n";
const NAMES = [
  "a.x",
  "a.c",
  "a.js",
  "a.ts",
  "a.py",
  "a.rs",
  "a.css",
  "a.yml",
  "a.ml",
  "A.java",
  "p/a.cs",
  "/a.js",
];
const lookup = toLookup(NAMES.map((name) => new Source(name, TEXT)));
const json = JSON.stringify;

const at = (line, column) => ({ line, column });
const rd = (more) =>
  json({ message: "m", location: { path: "a.x", range: { start: at(1, 5) } }, ...more });
const quality = (more, location) =>
  json([{ description: "m", ...more, location: { path: "a.x", ...location } }]);
const point = (column) => ({ file: "a.c", line: 1, "byte-column": column });
const gcc = (more) =>
  json([{ kind: "error", message: "m", locations: [{ caret: point(1) }], ...more }]);
const span = (start, end, more = {}) => ({
  file_name: "a.rs",
  byte_start: start,
  byte_end: end,
  line_start: 1,
  line_end: 1,
  column_start: start + 1,
  column_end: end + 1,
  is_primary: true,
  ...more,
});
const rustc = (more) => json({ level: "warning", message: "m", spans: [span(0, 3)], ...more });
const suggestion = (...spans) => rustc({ children: [{ level: "help", message: "h", spans }] });
const replaced = (start, end, level) =>
  span(start, end, { suggested_replacement: "x", suggestion_applicability: level });
const eslint = (message, more = {}) =>
  json([{ filePath: "a.js", messages: [{ severity: 1, message: "m", ...message }], ...more }]);
const place = (region, artifactLocation: object = { uri: "a.x" }) => ({
  physicalLocation: { artifactLocation, region },
});
const sarif = (result, run = {}, driver = {}) =>
  json({
    runs: [
      {
        tool: { driver: { name: "t", ...driver } },
        results: [{ message: { text: "m" }, ...result }],
        ...run,
      },
    ],
  });

const REPORTS = {
  "rdjson: severities by number": [1, 2, 3].map((severity) => rd({ severity })).join("\n"),
  "rdjson: code, tool and related place": rd({
    severity: "WARNING",
    source: { name: "t" },
    code: { value: "c", url: "https://a.example" },
    related_locations: [{ message: "r", location: { path: "a.c" } }],
  }),
  "rdjson: suggestions of whole lines and of parts": rd({
    suggestions: [
      { range: { start: { line: 1 }, end: { line: 2 } }, text: "x" },
      { range: { start: { line: 3 } } },
      { range: { start: at(3, 2) }, text: "y" },
    ],
  }),
  "gitlab: every severity": ["blocker", "critical", "major", "minor", "info"]
    .map((severity) => quality({ severity }, { lines: { begin: 1 } }))
    .join("\n"),
  "gitlab: a code in the message, and positions": quality(
    { description: "c: m: n", check_name: "c" },
    { positions: { begin: at(1, 1), end: at(1, 8) } },
  ),
  "gcc: a place that is repeated for its label": gcc({
    locations: [
      { caret: point(1) },
      { caret: point(1), label: "a" },
      { caret: point(1), label: "b" },
      { caret: point(5) },
      { caret: point(1) },
    ],
  }),
  "gcc: columns from 0, and a promoted warning": gcc({
    "column-origin": 0,
    kind: "pedwarn",
    option: "-Werror=a",
    locations: [{ caret: point(4), finish: point(5) }],
  }),
  "gcc: a path": gcc({
    path: [{ location: point(5), description: "first" }, { description: "then" }],
  }),
  "rustc: how safe a fix is": ["MachineApplicable", "MaybeIncorrect", "HasPlaceholders", null]
    .map((level) => suggestion(replaced(0, 3, "MachineApplicable"), replaced(4, 7, level)))
    .join("\n"),
  "rustc: alternatives": suggestion(
    replaced(0, 3, null),
    replaced(2, 5, null),
    replaced(5, 7, null),
  ),
  "rustc: a macro that is called in another file, or around its place": ["a.x", "a.rs"]
    .map((file_name) =>
      rustc({
        spans: [
          span(0, 3, { expansion: { macro_decl_name: "m!", span: span(0, 7, { file_name }) } }),
        ],
      }),
    )
    .join("\n"),
  "rustc: bytes that have drifted from their columns": rustc({
    spans: [span(4, 7, { column_end: 7 })],
    children: [{ level: "warning", message: "w", spans: [] }],
  }),
  "eslint: a fix, a suggestion and column 0": eslint({
    line: 1,
    column: 0,
    endLine: 1,
    endColumn: 8,
    fix: { range: [0, 3], text: "x" },
    suggestions: [{ desc: "d", fix: { range: [4, 7], text: "" } }],
  }),
  "eslint: no line": eslint({ severity: 2, ruleId: "r" }),
  "eslint: another text": eslint(
    { line: 1, column: 1, fix: { range: [0, 1], text: "" } },
    { source: "old" },
  ),
  "sarif: an empty region, from clang and from others": ["clang", "t"]
    .map((name) =>
      sarif(
        {
          locations: [
            place({ startLine: 1, startColumn: 5, endColumn: 5 }),
            place({ startLine: 1, startColumn: 1, endColumn: 3 }),
          ],
        },
        {},
        { name },
      ),
    )
    .join("\n"),
  "sarif: a base that is missing, and offsets": sarif({
    locations: [
      place({ byteOffset: 9, byteLength: 3 }, { uri: "a.x", uriBaseId: "B" }),
      place({ charOffset: 4, charLength: 3 }),
      place({ byteOffset: 10 }),
    ],
  }),
  "sarif: notes and flows": sarif({
    level: "note",
    relatedLocations: [
      { message: { text: "n" } },
      { ...place({ startLine: 3 }), message: { text: "r" } },
    ],
    codeFlows: [{ threadFlows: [{ locations: [{ location: place({ startLine: 1 }) }, {}] }] }],
  }),
  "sarif: a failed run with only a warning": sarif(
    {},
    {
      invocations: [
        {
          executionSuccessful: false,
          toolExecutionNotifications: [{ level: "note", message: { text: "n" } }],
        },
      ],
    },
  ),
  "sarif: notifications that fail": sarif(
    {},
    {
      invocations: [
        {
          toolExecutionNotifications: [
            { message: { text: "a fatal end" } },
            {
              level: "error",
              message: { text: "Parsing error" },
              locations: [place({ startLine: 1 })],
            },
          ],
        },
      ],
    },
  ),
  "python: a cause, and carets":
    'Traceback (most recent call last):\n  File "a.py", line 3, in f\n    three\nKeyError: 1\n\nThe above exception was the direct cause of the following exception:\n\nTraceback (most recent call last):\n  File "a.py", line 1, in g\n    one two\n        ~^~\na.Odd: m\nmore\nmake: *** Error 1',
  "node: no version line, a cause and fields":
    "/a.js:1\none two\n    ^\n\nError: m\n    at f (/a.js:1:5) {\n  code: 1,\n  [cause]: Error: c\n      at g (/a.js:3:1)\n      at h (node:a:1:1)\n      ... 12 lines matching cause stack trace ...\n}",
  "node: a heading with no stack": "/a.js:1\none two\n    ^\n\nError: m",
  "node: a thrown string":
    "/a.js:1\none two\n    ^\nm\n(Use `node --trace-uncaught ...` to show where)\n\nNode.js v20.0.0",
  "webpack: its plugins for TypeScript":
    "ERROR in ./a.ts\n[tsl] ERROR in a.ts(1,5)\n      TS12: m\n @ ./b.js\n\nWARNING in a.ts:1:5\nTS13: n\n\nWARNING in asset size limit: big\nmore",
  "webpack: Babel's loader, and a range of lines":
    "ERROR in ./a.js\nModule build failed:\nSyntaxError: a.js: m (1:4)\n\nERROR in a.js 1:4-2:1\nn",
  "rollup: a warning with its place below":
    "(!) (plugin p) m\nhttps://rollupjs.org/a\na.js (1:4)\n1: one two\n       ^\n[!] Error: n\nother",
  "sass: a deprecation":
    "DEPRECATION WARNING [a-b]: m\nmore\n  ╷\n1 │ one two\n  │     ^^\n  ╵\n    a.css 1:5  @use\n    b.css 1:1  root stylesheet",
  "prettier: a file that is not formatted":
    "[warn] a.js\n[warn] b.js\n[warn] Ignored unknown option\n[error] a.js: Error: m",
  "msbuild: a name from its project's folder":
    "12:3>a.cs(1,5): warning CS1: m [p/a.csproj::net8]\nCSC : error CS2: n [p/a.csproj]",
  "tsc: a place of several lines, and a related one":
    "a.ts:1:5 - error TS1: m\n  more\n\n1 one two\n      ~~~\n...\n3 three\n  ~~\n\n  a.ts:3:1 - r\n    3 three\n      ~~~~~",
  "miette: a label of several lines, and advice":
    "Error:   × m\n  │ more\n   ╭─[a.x:1:1]\n 2 │ a\n 3 │ ╭─▶ three\n   · ╰──── l\n   ╰────\n  help: h\n    more",
  "ocaml: a second place":
    'File "a.ml", line 1, characters 4-7:\nError: m\nFile "a.ml", line 3, characters 0-5:\n  Expected declaration\nFile "a.ml", line 1:\nWarning 70: n',
  "github: a title":
    "::warning file=a.x,line=1,col=1,endColumn=8,title=Two words::m\n  ::notice::100%25",
  "php: each kind, said twice":
    "PHP Warning:  m in a.x on line 1\nWarning: m in a.x on line 1\nDeprecated: n in a.x on line 3\nParse error: o in a.x on line 2",
  "perl: what it quotes":
    'syntax error at a.x line 1, near "two"\nm at a.x line 3, <STDIN> line 2.',
  "clang: ranges and a promoted warning": "a.c:1:1:{1:5-1:8}: error: m [-Werror,-Wa]",
  "gcc: steps with no error": "a.c:1:5:   required from here\nother",
  linkers:
    "/usr/bin/ld: cannot find -lx\nld: library x not found\nld.lld: warning: m\nmy tool: error: n",
  "an unknown tool's carets":
    "a.x:2:8: error: m\n\t漢 = ab; cd ef\n\t     ^^\na.x:2: error: n\n\t漢 = ab; cd ef\n\t         ^^",
  "tools by their signs": [
    "a.py:2:6: ABC123 `m`",
    "a.py:2:6: UP006 [*] m",
    "a.py:2:8: F401 m",
    "a.py:2:6: W291 m",
    "a.py:2:7: W0612: m (a-b)",
    "a.py:2:7: E0602: m (a-b)",
    "a.py:2:8:2:9: error: m  [a-b]",
    "a.py:2:6 - error: m",
    "a.yml:2:6: [warning] m (a-b)",
    "a.css:2:6: m (a-b) [warning]",
    "a.x:2:6 MD013/a m",
    "a.x:2:6 - Unknown word (ab)",
    "a.c:2:8: style: m [unusedThing]",
    "a.x:2:6: note: m [SC2086]",
    "a.x:2:6: error CS1002: m",
    "a.js:2:8: m [Warning/eslint(a-b)]",
    "a.js: line 2, col 6, m",
    "a.x:1 DL3006 info: m",
  ].join("\n\n"),
};

it("reads the parts of each dialect that no recording has", async () => {
  const rows = Object.entries(REPORTS).map(([name, report]) => {
    const findings = findingsOf(report, lookup).map((each) => describeFully(each, lookup));
    const logs = passedThrough(report, lookup)
      .filter(Boolean)
      .map((line) => `  passed ${line}\n`);
    return [`${name}\n`, ...findings, ...logs].join("");
  });
  await expect(rows.join("")).toMatchFileSnapshot("fixtures/dialects.txt");
});
