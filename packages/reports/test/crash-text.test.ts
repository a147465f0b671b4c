import { describe, expect, it } from "vitest";
import { logs, outline, PLAIN, under } from "./outline.js";

const TRACEBACK = "Traceback (most recent call last):";
const unread = (...lines: string[]) => [lines, logs(...lines)];

describe.each(
  Object.entries({
    Python: [
      [
        [
          TRACEBACK,
          '  File "b.py", line 10, in <module>',
          "    f()",
          '  File "a.py", line 12, in f',
          `    ${PLAIN}`,
          under("    ", 15, "~~~~^^^^^^"),
          '  File "/usr/lib/python3/c.py", line 30, in g',
          "a.b.Odd: one",
          "two",
          "make[1]: done",
        ],
        [
          "error by python a.py:12 ‹beta(gamma› breakdown: a.b.Odd: one\ntwo",
          "  stack /usr/lib/python3/c.py:30 a.py:12 b.py:10",
          "> make[1]: done",
        ],
      ],
      [
        [
          '  File "a.py", line 12',
          `    ${PLAIN}`,
          under("    ", 7, "~~~~~"),
          "KeyboardInterrupt",
          "",
          "done",
        ],
        ["error by python a.py:12 ‹alpha› breakdown: KeyboardInterrupt", ...logs("", "done")],
      ],
      [
        [
          TRACEBACK,
          '  File "a.py", line 11, in f',
          "KeyError: 1",
          "",
          "During handling of the above exception, another:",
          "",
          TRACEBACK,
          '  File "a.py", line 12, in f',
          "Odd: 2",
          "b.c:1: error: three",
        ],
        [
          "error by python a.py:12 breakdown: Odd: 2",
          "  cause error a.py:11: KeyError: 1",
          "error b.c:1: three",
        ],
      ],
      [
        [TRACEBACK, '  File "a.py", line 11', "One", TRACEBACK, '  File "a.py", line 12', "Two"],
        ["error by python a.py:11 breakdown: One", "error by python a.py:12 breakdown: Two"],
      ],
      unread(TRACEBACK, "Odd: one"),
      unread(TRACEBACK, '  File "b.py", line 12, in f', "two words"),
      unread('  File "b.py", line 12 or so', "Odd"),
    ],
    Node: [
      [
        [
          "TypeError [ERR_X]: odd",
          "more",
          "    at f (node_modules/b.js:1:2)",
          "    at g (a.js:12:15)",
          "    at h (node:internal/x:1:2) {",
          "  code: 'X',",
          "  list: [",
          "    1",
          "  ],",
          "  [cause]: Error: why",
          "      at f (node_modules/b.js:1:2)",
          "      ... 12 lines matching cause stack trace ...",
          "      at g (b.js:1:2)",
          "}",
          "",
          "Node.js v22.0.0",
        ],
        [
          "error by node a.js:12 ‹beta› breakdown: TypeError [ERR_X]: odd\nmore",
          "  note: code: 'X'",
          "  note: list: [\n  1\n]",
          "  note: [cause]: Error: why\n    at g (b.js:1:2)",
          "  stack node_modules/b.js:1:2 a.js:12:15",
        ],
      ],
      [
        [
          "file:///b.js:12",
          "throw 1",
          "^",
          "",
          "1",
          "(Use `node --trace-uncaught ...`)",
          "",
          "Node.js v22.0.0",
        ],
        ["error by node /b.js:12 breakdown: 1"],
      ],
      [
        ["/b.js:12", "one two", "", "SyntaxError: odd", "    at f (a.js:12:15)"],
        ["error by node /b.js:12 breakdown: SyntaxError: odd"],
      ],
      [
        ["C:\\b.js:12", "one two", "^", "", "Error: odd", "    at f (a.js:12:15)"],
        ["error by node a.js:12 ‹beta› breakdown: Error: odd"],
      ],
      [
        ["node:fs:12", "one", "^", "", "Error: odd", "    at f (node:fs:1:2)"],
        ["error by node breakdown: Error: odd"],
      ],
      [
        ["Exception", "    at f (b.js:12:15)", "Node.js v22.0.0"],
        ["error by node b.js:12:15 breakdown: Exception"],
      ],
      unread("TypeError: odd", "Node.js v22.0.0"),
      unread("TypeError: odd", "    at f (b.js:1:2)", "on Node.js v22.0.0"),
      unread("/b.js:12", "one", "two", "    at f (b.js:1:2)"),
      unread("/b.js:12", "one", "^", "odd"),
    ],
    "a place below": [
      [
        [
          "TS2304 [ERROR]: odd",
          "more",
          PLAIN,
          under("", 15, "~~~~"),
          "    at a.ts:12:15",
          "",
          "done",
        ],
        ["error TS2304 a.ts:12 ‹beta›: odd\nmore", "> done"],
      ],
      [
        ["error: Uncaught odd", "    at file:///b.ts:12:15"],
        ["error /b.ts:12:15 breakdown: Uncaught odd"],
      ],
      [
        ["error: odd", "    at f (b.ts:1:2)", "    at g (a.ts:14:14)"],
        ["error a.ts:14 ‹delta› breakdown: odd", "  stack b.ts:1:2 a.ts:14:14"],
      ],
      [["warning[a-b]: odd", "  at Makefile:12:"], ["warning a-b Makefile:12: odd"]],
      [["Error: odd", "  at a.nix:12:15:"], ["error a.nix:12 ‹beta›: odd"]],
      unread("Error: odd", "  at b.nix:12:15"),
      unread("Error: odd", "    at f (a.js:12:15)"),
      unread("Error: odd", "", "more", "  at a.nix:12:15"),
    ],
    "a place above": [
      [
        ["thread 'main' (123) panicked at a.rs:13:15:", "odd", "note: run with care", "done"],
        [
          "error a.rs:13 ‹delta› breakdown: thread 'main' panicked: odd",
          "  note: run with care",
          "> done",
        ],
      ],
      [
        [
          "thread 't' panicked at b.rs:12:15:",
          "no stack backtrace: here",
          "two",
          "stack backtrace:",
        ],
        [
          "error b.rs:12:15 breakdown: thread 't' panicked: no stack backtrace: here\ntwo",
          "> stack backtrace:",
        ],
      ],
      [
        [
          "CMake Warning (dev) at a.txt:12 (project):",
          "  odd",
          "",
          "  more",
          "Call Stack (most recent call first):",
          "  b.txt:3 (include)",
          "",
          "done",
        ],
        ["warning a.txt:12: odd\n\nmore", "  note: called from b.txt:3 (include)", "> done"],
      ],
      [["CMake Error at a.txt:12:", "  odd"], ["error a.txt:12: odd"]],
      [
        ["a.py:12 in public function `f`:", "        D103: odd", "        more"],
        ["error D103 a.py:12 guessed: odd\nmore", "  note: in public function `f`"],
      ],
      [
        ["a.f90:12:15-18:", "", `   12 | ${PLAIN}`, "", "Error: odd"],
        ["error a.f90:12 ‹beta›: odd"],
      ],
      [["Makefile:12:15", "Warn: odd"], ["warning Makefile:12 ‹beta›: odd"]],
      unread("a.py:12", "D103 odd"),
      unread("a.py:12", "", "Error: odd"),
      unread("word:12", "Error: odd"),
      unread("node_modules/b.js:12", "Error: odd"),
    ],
  }),
)("%s", (_, cases) => {
  it.each(cases)("reads %j", (lines, expected) => {
    expect(outline(lines)).toEqual(expected);
  });
});
