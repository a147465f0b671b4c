import { describe, expect, it } from "vitest";
import { logs, outline, PLAIN, under } from "./outline.js";

const unread = (...lines: string[]) => [lines, logs(...lines)];

describe.each(
  Object.entries({
    stylish: [
      [
        [
          "a.js",
          "  12:15  warning  odd  one   @a/b-c ",
          "  12:15-12:25  error  two",
          "",
          "more  no-x",
          "done",
        ],
        [
          "warning @a/b-c by eslint a.js:12 ‹beta›: odd  one",
          "error no-x by eslint a.js:12 ‹beta(gamma›: two\n\nmore",
          "> done",
        ],
      ],
      [
        ["a.js", "  12:15  error  odd", "more words", "Makefile", "  12:7  error  two  a b"],
        [
          "error by eslint a.js:12 ‹beta›: odd\nmore words",
          "error by eslint Makefile:12 ‹alpha›: two  a b",
        ],
      ],
      [["a.x", "  14:14  ✖  odd  no-x"], ["error no-x by stylelint a.x:14 ‹delta›: odd"]],
      [
        ["a.yml", "  14:13  warning  odd  (new-lines)"],
        ["warning new-lines by yamllint a.yml:14 ‹delta›: odd"],
      ],
      [["a.md", " 14:13  suggestion  odd  Vale.Terms"], ["hint Vale.Terms a.md:14 ‹delta›: odd"]],
      [["b.x:", "  12:15 AB123 odd"], ["error AB123 b.x:12:15 guessed: odd"]],
      [["a.x", "  12:15: odd"], ["error a.x:12 ‹beta› guessed: odd"]],
      unread("b.x", "  12:15 about AB123"),
      unread("  12:15  error  odd"),
    ],
    ShellCheck: [
      [
        [
          "In a.sh line 12:",
          PLAIN,
          under("", 7, "^-- SC1000: one"),
          under("", 15, "^--------^ SC2000 (style): two"),
          "",
          "Did you mean: ",
          "other",
          "",
          "done",
        ],
        [
          "error SC1000 by shellcheck a.sh:12 ‹alpha› guessed: one",
          "  help: did you mean this?\nother",
          "hint SC2000 by shellcheck a.sh:12 ‹beta(gamma›: two",
          "> done",
        ],
      ],
      unread("In b.sh line 12:", "one", "two"),
      unread("So In b.sh line 12:", "one", "^-- SC1000: odd"),
    ],
    GitHub: [
      [
        [
          "::warning file=a.x, line=12,col=15,endLine=12,endColumn=25,title=a=b%2C::50%25%0Amore%2C",
        ],
        ["warning a=b, a.x:12 ‹beta(gamma›: 50%\nmore%2C"],
      ],
      [["  ::notice file=,title=Two words::odd"], ["info: Two words: odd"]],
      [
        ["::error file=a.x,line=12,title=Two words::a.x:12:15: AB123 odd"],
        ["error AB123 a.x:12: odd"],
      ],
      [["::error file=a.x::12:15 [new-lines] odd one"], ["error new-lines a.x: odd one"]],
      [["::error file=a.x::at 12:15 odd"], ["error a.x: at 12:15 odd"]],
      unread("::error odd", "::errors::odd", "say ::error::odd"),
    ],
    "line and column in words": [
      [["a.mjs: line 12, col 15, odd"], ["error a.mjs:12 ‹beta› guessed: odd"]],
      [["a.js: line 13, col 11, odd"], ["error a.js:13 guessed: odd"]],
      [["a.x: line 12 column 15: error: odd"], ["error a.x:12 ‹beta›: odd"]],
      [["a.sh: line 12: odd", `a.sh: line 12: \`${PLAIN}'`], ["error a.sh:12 guessed: odd"]],
      [
        ["a.sh: line 12: odd", "a.sh: line 12: `x' is odd"],
        ["error a.sh:12 guessed: odd", "error a.sh:12 guessed: `x' is odd"],
      ],
    ],
    loose: [
      [["[a.x:12:15] odd "], ["error a.x:12 ‹beta› guessed: odd"]],
      [["b.pp - WARNING: odd on line 12 (check: quotes)"], ["warning quotes b.pp:12: odd"]],
      [['"a.tex", line 12.15: odd'], ["error a.tex:12 ‹beta› guessed: odd"]],
      [["a.sh: 12: odd (one) in it"], ["error a.sh:12 guessed: odd (one) in it"]],
      [["a.x:99 1 odd"], ["error a.x:99 guessed: 1 odd"]],
      unread(
        "a.x:12:const alpha",
        "a.x:12 in f",
        "a.x:12 (f)",
        "a.x:12 123",
        "b.x:12 odd",
        "word: 12: error: odd",
      ),
    ],
    MSBuild: [
      [
        ["  12:34>a.c(12,15,12,25): warning AB1: odd [my app/b.vcxproj::Target=x]", "  indented"],
        ["warning AB1 my app/a.c:12 ‹beta(gamma›: odd", ">   indented"],
      ],
      [
        ["b.x(12,15-20): error AB1: see c.x:1:2: too [b.sln]"],
        ["error AB1 b.x:12:15-12:20: see c.x:1:2: too"],
      ],
      [["b.x:12: error: see c.x(1,2): too"], ["error b.x:12: see c.x(1,2): too"]],
      [
        ["b.x(12): error CS1: odd", "b.x(12): error CS1: odd"],
        ["error CS1 b.x:12: odd", "repeat of 1"],
      ],
      [
        ["b.x(12): error ACS1: odd", "b.x(12): error ACS1: odd"],
        ["error ACS1 b.x:12: odd", "error ACS1 b.x:12: odd"],
      ],
      [["  b.x : warning AB1: odd [b.proj]"], ["warning AB1 b.x: odd"]],
    ],
    colons: [
      [["a.x:12.15-24: warning: odd"], ["warning a.x:12 ‹beta(gamma›: odd"]],
      [["b.x:12:15:13:20: error: odd"], ["error b.x:12:15-13:20: odd"]],
      [["b.rb:12:in 'main': odd"], ["error b.rb:12 breakdown guessed: odd"]],
      [
        ["b.py:12: OldWarning: odd", "b.py:12: no Warning: odd"],
        ["warning b.py:12: OldWarning: odd", "error b.py:12 guessed: no Warning: odd"],
      ],
      [["acme:a.x:12:15: error: odd"], ["error a.x:12 ‹beta›: odd", "  note: from acme"]],
      [["warning: a.x:12:15: odd"], ["warning a.x:12 ‹beta›: odd"]],
      [["error: it is odd at a.x:12:15:"], ["error a.x:12 ‹beta›: it is odd"]],
      [["my app/a.c:12:15: odd"], ["error my app/a.c:12 ‹beta› guessed: odd"]],
      [[`a.awk:12: ${PLAIN}`, under("a.awk:12: ", 15, "^ odd")], ["error a.awk:12 guessed: odd"]],
      ...[
        "in f and g",
        "not in f",
        "KeyError again",
        "a KeyError",
        "Failed it",
        "It Failed",
        "1 > 2",
        "(a) b",
        "b (a)",
      ].map((words) => [[`b.x:12: ${words}`], [`error b.x:12 guessed: ${words}`]]),
      unread(
        "b.x:12: KeyError",
        "b.x:12: Failed",
        "b.x:12:15: › sum",
        "b.x:12:15: (c.js)",
        "b.x:12: in sum",
      ),
      unread('we said "this" b.x:12: error: odd', "one two three four five:12: error: odd"),
    ],
    "no place": [
      [["a.o:(.text+0x12): undefined f"], ["error a.o breakdown guessed: undefined f"]],
      [["ld64.lld: library x not found"], ["error breakdown: ld64.lld: library x not found"]],
      [
        ["Makefile: warning: odd", "acme: warning: odd"],
        ["warning Makefile: odd", "warning: acme: odd"],
      ],
      [
        ["error: Test failed", "error: Test failed", "error: doctest failed, to rerun it"],
        [
          "error breakdown: Test failed",
          ...logs("error: Test failed", "error: doctest failed, to rerun it"),
        ],
      ],
      unread(
        "two words: error: odd",
        "acme: cannot find x",
        "ldap: cannot find x",
        "ld: we cannot find x",
        "INFO: odd",
      ),
    ],
    arrow: [
      [
        ["unused-import: [*] odd one", "  --> a.pyi:14:13"],
        ["error unused-import by ruff a.pyi:14 ‹delta› guessed: odd one"],
      ],
      [["AB123 odd", "  --> a.pyx:12:15"], ["error AB123 a.pyx:12 ‹beta› guessed: odd"]],
      [["Warning: odd", "  --> a.py:12:15"], ["warning a.py:12 ‹beta›: odd"]],
      unread("so AB123 odd", "  --> b:12:15"),
    ],
  }),
)("%s", (_, cases) => {
  it.each(cases)("reads %j", (lines, expected) => {
    expect(outline(lines)).toEqual(expected);
  });
});
