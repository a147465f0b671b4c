import { describe, expect, it } from "vitest";
import { logs, outline, PLAIN, under } from "./outline.js";

const unread = (...lines: string[]) => [lines, logs(...lines)];

describe.each(
  Object.entries({
    prose: [
      [
        [
          "PHP Fatal error:  Uncaught odd in a.php:12",
          "Stack trace:",
          "#0 {main}",
          "PHP   12. f()",
          "  thrown in a.php on line 12",
          "issue #1",
        ],
        ["error a.php:12 breakdown: Uncaught odd", "> issue #1"],
      ],
      [
        ["PHP Deprecated:  odd in a.php on line 12", "Deprecated: odd in a.php on line 12"],
        ["warning a.php:12: odd", "repeat of 1"],
      ],
      [["Parse error: odd in code on line 12"], ["error code:12: odd"]],
      [
        ["NameError: odd in a.less on line 12, column 15:", "11 one", "12", "done 1 "],
        ["error by less a.less:12 ‹beta› guessed: NameError: odd", "> done 1 "],
      ],
      [["odd at a.pl line 12."], ["error a.pl:12 breakdown guessed: odd"]],
      [['odd at a.pl line 12, near "x"'], ['error a.pl:12 guessed: odd, near "x"']],
      [
        ["odd at a.pl line 12, <F> chunk 1."],
        ["error a.pl:12 breakdown guessed: odd, <F> chunk 1."],
      ],
      [["syntax error at a.pl line 12."], ["error a.pl:12 guessed: syntax error"]],
      [["warning, odd at a.pl line 12."], ["warning a.pl:12: warning, odd"]],
      ...[
        "Use of uninitialized value",
        "Illegal octal digit '9' ignored",
        "Exiting eval via next",
        "Subroutine f redefined",
        "f is deprecated",
        "print() on closed handle",
      ].map((words) => [[`${words} at a.pl line 12.`], [`warning a.pl:12 guessed: ${words}`]]),
      ...["No Use of uninitialized value", "f redefined twice", "no syntax error"].map((words) => [
        [`${words} at a.pl line 12.`],
        [`error a.pl:12 breakdown guessed: ${words}`],
      ]),
      unread(
        "  odd at a.pl line 12.",
        "# odd at a.pl line 12.",
        "odd at noon line 12.",
        "a.pl line 12.",
      ),
      unread("an error in a.php on line 12 was mended", "odd at a.pl line 12. So"),
    ],
    OCaml: [
      [
        [
          'File "a.ml", line 12, characters 14-24:',
          `12 | ${PLAIN}`,
          under("     ", 15, "^^^^^^^^^^"),
          "Error (warning 26 [unused-var]): odd",
          "       more",
          "Hint: mend it",
          'File "a.ml", line 13, characters 13-18:',
          "  from here",
          "  and on",
          'File "b.ml", lines 12-14:',
          "Alert deprecated: old",
          "done",
        ],
        [
          "error unused-var a.ml:12 ‹beta(gamma›: odd\nmore\nHint: mend it",
          "  note a.ml:13 ‹delta›: from here\nand on",
          "warning b.ml:12-14: old",
          "> done",
        ],
      ],
      [
        [
          'File "a.ml", line 12:',
          "12 | ....cut",
          "Warning 8 [partial-match]:",
          "Here is an example of a case that is not matched:",
          "None",
          "no Hint: here",
        ],
        [
          "warning partial-match a.ml:12: Here is an example of a case that is not matched:\nNone",
          "> no Hint: here",
        ],
      ],
      unread('File "b.ml", line 12:', "no Error: here"),
      unread('File "b.ml" is odd', "Error: odd"),
    ],
    Black: [
      [
        [
          "error: cannot format a.py: Cannot parse for 3.12: 12:14",
          `    ${PLAIN}`,
          under("    ", 15, "^"),
          "ParseError: bad input",
          "done",
        ],
        ["error by black a.py:12 ‹beta›: Cannot parse for 3.12: ParseError: bad input", "> done"],
      ],
      [
        ["error: cannot format a.py: Cannot parse: 14:12:  why ", "    other", "a ParseError: no"],
        ["error by black a.py:14 ‹delta›: Cannot parse: why", "> a ParseError: no"],
      ],
    ],
  }),
)("%s", (_, cases) => {
  it.each(cases)("reads %j", (lines, expected) => {
    expect(outline(lines)).toEqual(expected);
  });
});
