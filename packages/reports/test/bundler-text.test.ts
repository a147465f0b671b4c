import { describe, expect, it } from "vitest";
import { logs, outline, PLAIN, under } from "./outline.js";

const CHANGED = ["changed a.js", "  note: a.js has changed since the report"];
const changed = (head: string, message: string) => [
  CHANGED[0],
  `${head} a.js:12 was "old": ${message}`,
  CHANGED[1],
];

describe.each(
  Object.entries({
    Rollup: [
      [
        [
          "[!] (plugin acme) RollupError: odd",
          "https://rollupjs.org/x",
          "a.js (12:14)",
          `12: ${PLAIN}`,
          under("    ", 15, "^"),
          "    at f (b.js:1:1)",
          "  [cause]: x",
          "  code: 1",
          "}",
          "file: a.js",
          "",
          "so }",
          "} so",
        ],
        ["error by rollup a.js:12 ‹beta›: odd", ...logs("so }", "} so")],
      ],
      [["(!) odd", "a.js"], ["warning by rollup a.js: odd"]],
      [["(!) odd", "Makefile (12:14)"], ["warning by rollup Makefile:12 ‹beta›: odd"]],
      [
        ["[!] Error: odd", "see https://rollupjs.org"],
        ["error by rollup breakdown: odd", "> see https://rollupjs.org"],
      ],
      [
        ["[vite:css] a.js (12:14): odd [!] one"],
        ["warning by rollup a.js:12 ‹beta› guessed: odd [!] one"],
      ],
      [["a.js (12:14): Expected one"], ["error by rollup a.js:12 ‹beta› guessed: Expected one"]],
      [
        ["error during build:", "b.js (12:14): odd"],
        ["> error during build:", "error by rollup b.js:12:15 guessed: odd"],
      ],
      [
        ["a.js (12:14): no error here", "a.js (12:6): two"],
        [
          "warning by rollup a.js:12 ‹beta› guessed: no error here",
          "warning by rollup a.js:12 ‹alpha› guessed: two",
        ],
      ],
      [["[!] a.js (12:14): odd", "11: other", "12: old"], changed("error by rollup", "odd")],
      [["lunch (12:30): soup", "a.js (12:14)"], logs("lunch (12:30): soup", "a.js (12:14)")],
    ],
    Babel: [
      [["SyntaxError: C:\\b.js: odd (12:14):"], ["error by babel C:\\b.js:12:15: odd"]],
      [
        ["SyntaxError: a.js: odd (12:14)", "  11 | other", "> 12 | old"],
        changed("error by babel", "odd"),
      ],
    ],
    esbuild: [
      [
        [
          "▲ [WARNING] odd [a-rule]",
          "  more",
          "",
          "    a.js:12:14:",
          `      12 │ ${PLAIN}`,
          under("         │ ", 15, "~~~~~~~~~~~~~~"),
          under("         ╵ ", 15, "other"),
          "",
          "  See here:",
          "",
          "    a.js:12:6:",
          "",
          "  Or not.",
          "done",
        ],
        [
          "warning a-rule by esbuild a.js:12 ‹beta(gamma, 10›: odd\nmore",
          "  note a.js:12 ‹alpha›: See here:",
          "  note: Or not.",
          "> done",
        ],
      ],
      [["X [ERROR] odd", "", "    a.js:13:13:"], ["error by esbuild a.js:13 ‹delta›: odd"]],
      [
        ["✘ [ERROR] odd", "", "    a.js:12:14: so"],
        ["error by esbuild breakdown: odd", "  note: a.js:12:14: so"],
      ],
      [["so ✘ [ERROR] odd"], logs("so ✘ [ERROR] odd")],
    ],
    webpack: [
      [
        ["ERROR in a.js 12:14-24", "odd", "more", "resolve 'x'", "detail", "", "done"],
        ["error by webpack a.js:12 ‹beta(gamma›: odd\nmore", "> done"],
      ],
      [
        ["WARNING in b.js 12:14-13:10", "cannot resolve 'x'", "> 12 | old", " @ c.js"],
        ["warning by webpack b.js:12:15-13:11: cannot resolve 'x'"],
      ],
      [
        ["ERROR in a.ts:12:15", "TS2304: odd", "ERROR in b.css (./loader!b.css)", "two"],
        ["error TS2304 by tsc a.ts:12 ‹beta›: odd", "error by webpack b.css: two"],
      ],
      [
        ["ERROR in b.ts", "b.ts", "[tsl] ERROR in a.ts(12,15)", "      TS2304: odd"],
        ["error TS2304 by tsc a.ts:12 ‹beta›: odd"],
      ],
      [
        ["WARNING in size limit 12:30 or (12,30) passed", "odd"],
        ["warning: size limit 12:30 or (12,30) passed\nodd"],
      ],
      [
        ["ERROR in b.js", "Module build failed", "SyntaxError: a.js: odd (12:14)"],
        ["error by babel a.js:12 ‹beta›: odd"],
      ],
      [["no ERROR in sight"], logs("no ERROR in sight")],
    ],
    Sass: [
      [
        [
          "DEPRECATION WARNING [slash-div]: odd",
          "more, so | on",
          "   ╷",
          `12 │ ${PLAIN}`,
          under("   │ ", 15, "^^^^^^^^^^"),
          "   ╵",
          "    a.scss 12:15  my-mixin()",
          "    b.scss 1:1    @use",
          "    c.scss 1:1    root stylesheet",
          "",
          "done",
        ],
        ["warning slash-div by sass a.scss:12 ‹beta(gamma›: odd\nmore, so | on", "> done"],
      ],
      [
        ["Error: odd", "12 | / const", "13 | | let", "  a.scss 12:15  root stylesheet"],
        ["error by sass a.scss:12 ‹beta›: odd"],
      ],
      [
        ["Error: odd", "  a.scss 12:15  root stylesheets"],
        logs("Error: odd", "  a.scss 12:15  root stylesheets"),
      ],
      [
        ["Error: one", "Error: odd", "  a.scss 12:15  @import"],
        ["> Error: one", "error by sass a.scss:12 ‹beta›: odd"],
      ],
    ],
    tsc: [
      [
        [
          "a.ts:12:15 - error TS1: odd",
          "  more",
          "",
          `12 ${PLAIN}`,
          under("   ", 15, "~~~~~~~~~~"),
          "",
          "  a.ts:12:7 - here",
          `    12 ${PLAIN}`,
          under("       ", 7, "~~~~~~~"),
          "    and so",
          "",
          "done",
        ],
        [
          "error TS1 by tsc a.ts:12 ‹beta(gamma›: odd\nmore",
          "  note a.ts:12 ‹alpha =›: here\nand so",
          "> done",
        ],
      ],
      [
        [
          "b.ts:12:15 - error TS1: odd",
          "",
          "12 one",
          "   ~~~",
          "...",
          "20 two three",
          "   ~~~~~~~~~",
        ],
        ["error TS1 by tsc b.ts:12:15-20:10: odd"],
      ],
      [
        ["a.ts:12:15 - error TS1: odd", "", "3 apples"],
        ["error TS1 by tsc a.ts:12 ‹beta›: odd", "> 3 apples"],
      ],
      [
        [
          "b.mts(12,15): error TS2304: odd ",
          "b.ts(1,2): error TS1: two",
          "Found 2 errors in 2 files.",
          "",
          "Errors  Files",
          "    12  b.mts:12",
          "     1  b.ts:1",
          "1  b.ts:1 so",
        ],
        [
          "error TS2304 by tsc b.mts:12:15: odd",
          "error TS1 by tsc b.ts:1:2: two",
          "count of 5",
          "> 1  b.ts:1 so",
        ],
      ],
      [
        ["Found 12 errors.", "0 errors", "Found 0 errors."],
        [...logs("Found 12 errors.", "0 errors"), "count of 1"],
      ],
    ],
  }),
)("%s", (_, cases) => {
  it.each(cases)("reads %j", (lines, expected) => {
    expect(outline(lines)).toEqual(expected);
  });
});
