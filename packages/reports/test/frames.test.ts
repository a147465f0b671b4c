import { describe, expect, it } from "vitest";
import { parseDrawing } from "../src/places/drawing.js";
import { ASTRAL, filesOf, outline, PLAIN, TABBED, under } from "./outline.js";

const QUOTE = `12 | ${PLAIN}`;
const marks = (column: number, drawn: string) => under("   | ", column, drawn);

describe("a compiler's frame", () => {
  it.each([
    [
      [
        "error[E1]: odd",
        "  --> a.rs:12:15",
        "   |",
        QUOTE,
        marks(7, "-----   ^^^^ this"),
        marks(7, "|"),
        marks(7, "that"),
        "...",
        "  ::: a.x:1:1",
        " 1 | one",
        marks(1, "---"),
        "   = warning: so",
        "   = help: try",
        "",
        "done",
      ],
      [
        "error E1 by rustc a.rs:12 ‹beta› (this): odd",
        "  label a.rs:12 ‹alpha› (that)",
        "  label a.x:1 ‹one›",
        "  note: warning: so",
        "  help: try",
        "> done",
      ],
    ],
    [
      ["error: odd", "  --> a.rs:11:1", "11 | / one", `12 | | ${PLAIN}`, "   | |_____^ all"],
      ["error by rustc a.rs:11 ‹one\nconst› (all): odd"],
    ],
    [
      [
        "error: odd",
        "  --> a.rs:11:2",
        "11 |   one",
        "   |  __^",
        `12 | | ${PLAIN}`,
        "   | |_____^",
      ],
      ["error by rustc a.rs:11 ‹ne\nconst›: odd"],
    ],
    [
      ["b.x:1: error: odd", "help: try", "   |", "12 + new", "+ more", "   Compiling b"],
      ["error b.x:1: odd", "  help: try\n12 + new\n+ more", ">    Compiling b"],
    ],
    [
      ["b.x:1: error: odd", "    one", "  two", "12 + new"],
      ["error b.x:1: odd\n  one\ntwo", "> 12 + new"],
    ],
    [
      ["a.c:12:15: error: odd", "wrapped", PLAIN, under("", 15, "^~~~~~~~~~")],
      ["error a.c:12 ‹beta(gamma›: odd\nwrapped"],
    ],
    [
      [
        "a.c:12:15:{12:7-12:12}{12:20-12:25}: error: odd",
        'fix-it:"a.c":{12:15-12:19}:"a\\tb"',
        "a.c:12:15: note: same",
        "a.c:12:7: note: other",
        "a.c:12:7: note: try",
        'fix-it:"a.c":{12:7-12:12}:""',
      ],
      [
        "error by clang a.c:12 ‹beta›: odd",
        "  label a.c:12 ‹alpha›",
        "  label a.c:12 ‹gamma›",
        "  note: same",
        "  note a.c:12 ‹alpha›: other",
        `  unsafe fix 58-62 "a\\tb": apply the compiler's suggestion`,
        '  unsafe fix 50-55 "": try',
      ],
    ],
    [
      ["a.c:12:1: error: odd", "  +++ |+one", "  +++ |+two", QUOTE],
      [
        "error a.c:12 ‹const›: odd",
        `  display fix 44-44 "one\\ntwo\\n": apply the compiler's suggestion`,
      ],
    ],
    [
      ["b.c:1: error: odd", "  'f': events 12-14", "  event 1", "  an event 1"],
      ["error b.c:1: odd", "  note: 'f': events 12-14", "  note: event 1\nan event 1"],
    ],
    [
      [
        "a.cc:12:15:   required from here",
        "/usr/include/b.h:1: error: odd",
        "a.cc:1: note: candidate",
      ],
      [
        "error a.cc:12 ‹beta› (required from here): odd",
        "  label /usr/include/b.h:1",
        "  note a.cc:1: candidate",
      ],
    ],
    [
      ["a.cc:12:15:   required from here", "done"],
      ["info a.cc:12 ‹beta›: required from here", "> done"],
    ],
    [
      [
        "/usr/include/b.h:1: error: odd",
        "/other/c.h:1: note: one",
        "<built-in>:1: note: two",
        "a.c:12: note: three",
      ],
      [
        "error a.c:12 (three): odd",
        "  label /usr/include/b.h:1",
        "  note /other/c.h:1: one",
        "  note <built-in>:1: two",
      ],
    ],
    [
      [
        "Error: odd",
        "    ╭─[ a.x:12:15 ]",
        ` 12 │ ${PLAIN}`,
        under("    │ ", 15, "────┬─────"),
        under("    │ ", 19, "╰──── this"),
        "    │ Help 12: try",
        "────╯",
        "done",
      ],
      ["error a.x:12 ‹beta(gamma› (this): odd", "  help: try", "> done"],
    ],
    [
      [
        "error: odd",
        "   ╭▸ a.x:12:15",
        `12 │ ${PLAIN}`,
        under("   │ ", 7, "┬────   ━━━━━━━━━━ this"),
        under("   │ ", 7, "│"),
        under("   │ ", 7, "that"),
        "   ⸬  a.y:1:1",
        " 1 │ one",
        "   ╰╴───",
        "   = so",
      ],
      [
        "error a.x:12 ‹beta(gamma› (this): odd",
        "  label a.x:12 ‹alpha› (that)",
        "  label a.y:1 ‹one›",
        "  note: so",
      ],
    ],
    [
      ["error: odd", "   ┌─ a.x:12:15", `12 │ ╭ ${PLAIN}`, "   │ ╰───^ all of it"],
      ["error a.x:12 ‹beta›: odd", "  note: all of it"],
    ],
  ])("is read in %j", (lines, expected) => {
    expect(outline(lines)).toEqual(expected);
  });

  it.each([
    [
      [
        "In file included from /usr/include/c.h:1,",
        "                 from a.h:12:3,",
        "                 from a.c:1:",
      ],
    ],
    [["In file included from a.c:1:", "In file included from a.h:12:"]],
  ])("in a system header is shown at the include in %j", (chain) => {
    const rows = outline([
      ...chain,
      "/usr/include/b.h:1: error: odd",
      "/usr/include/b.h:1: error: odd",
      "/usr/include/d.h:1: error: odd",
    ]);
    const moved = ["error a.h:12 (included from here): odd", "  label /usr/include/b.h:1"];
    expect(rows.slice(chain.length)).toEqual([...moved, ...moved, "error /usr/include/d.h:1: odd"]);
  });

  it.each([
    [["x", "  \t^~"], [[8, 10, true]]],
    [["1 | x", "  | ^->x"], []],
    [
      ["1 | x", "  | ~~ -- ^", "  |    |", "  |    one  two"],
      [
        [0, 2, false],
        [3, 5, false, "one"],
        [6, 7, true],
      ],
    ],
  ])("has its marks found in %j", (rows, expected) => {
    const found = parseDrawing(rows).quoted[0].marks;
    expect(
      found.map(({ from, to, primary, message }) =>
        [from, to, primary, message].filter((each) => each !== undefined),
      ),
    ).toEqual(expected);
  });
});

describe("a column of a tool that we do not know", () => {
  it.each([
    ["14:13: odd", "14"],
    ["14:13: 'delta' is odd", "14"],
    ["13:14: 'delta' is odd", "13 ‹delta›"],
    ["13:14: delta is odd", "13"],
    ["13:14-19: odd", "13 ‹delta›"],
    ["13:11-16: odd", "13 ‹delta›"],
    ["13:26: odd", "13 ‹a›"],
    ["12:14: 'beta' is odd", "12 ‹beta›"],
    ["12:14: 'alpha' is odd", "12 ‹›"],
    ["12:0: odd", "12"],
  ])("in %j is %s", (rest, place) => {
    expect(outline([`a.x:${rest}`])[0].split(" guessed")[0]).toBe(`error a.x:${place}`);
  });

  it.each([
    ["13:14", TABBED, under("", 14, "^^^^^"), "13 ‹delta›"],
    ["14", ASTRAL, under("", 14, "^^^^^"), "14 ‹delta›"],
    ["14", ASTRAL, under("", 14, "^"), "14"],
    ["12:1", PLAIN, under("", 15, "^"), "12 ‹beta›"],
  ])("at %s is weighed against its caret", (numbers, quote, carets, place) => {
    expect(outline([`a.x:${numbers}: error: odd`, quote, carets])).toEqual([
      `error a.x:${place}: odd`,
    ]);
  });

  it.each([
    ["odd", "1"],
    ["'b' is odd", "1 ‹b›"],
    ["'a' and 'b' are odd", "1"],
  ])("may count tab stops in %j", (message, place) => {
    const lookup = filesOf({ "a.x": "\ta      b" });
    expect(outline([`a.x:1:9: error: ${message}`], { lookup })).toEqual([
      `error a.x:${place}: ${message}`,
    ]);
  });
});
