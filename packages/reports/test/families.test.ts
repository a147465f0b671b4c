import { Source, toLookup } from "@x/source";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parseReport } from "../src/index.js";
import { splitTags } from "../src/internal.js";
import { findingsOf, passedThrough } from "./helpers.js";
import { describeFinding, describeFully } from "./support.js";

const NAMES = ["a.x", "b.x", "a.c", "a.js", "a.py", "a.ml", ".env", "/p/a.c"];
const lookup = toLookup(
  NAMES.map((name) => new Source(name, "one two\n\t漢 = ab; cd ef\nthree\n")),
);
const read = (text, options?) =>
  parseReport(text, lookup, options).map(
    (each) => `${describeFinding(each, lookup)}: ${each.message}`,
  );
const inFull = (text) =>
  findingsOf(text, lookup)
    .map((each) => describeFully(each, lookup))
    .join("");

it.each([
  ["Dockerfile:1 DL3006 warning: m", "Dockerfile:1 warning DL3006: m"],
  ["a.haml:3 [W] Rule: m", "a.haml:3 warning Rule: m"],
  ["a.x:1:5: C: m", "a.x:1 ‹two› info: m"],
  ["a.x:1:5: F: m (a-rule)", "a.x:1 ‹two› fatal a-rule: m"],
  ["a.x:1:5: X1 [WARNING]: m", "a.x:1 ‹two› warning X1: m"],
  ["a.x:1:5: warning [a/b] m", "a.x:1 ‹two› warning a/b: m"],
  ["a.x:1:5: warning[a-b] m", "a.x:1 ‹two› warning a-b: m"],
  [" WARN m [a-b]\n --> a.x:1:5\n  |\n1 | one two\n  |     ^^^\n  |", "a.x:1 ‹two› warning a-b: m"],
  ["a.x:1: [F401] m", "a.x:1 error F401: m"],
  ["m4:a.x:1: m", "a.x:1 error: m"],
  ["tool: WARNING: a.x: line 1: m", "a.x:1 warning: m"],
  ["a.x:1: (WARNING/2) m", "a.x:1 warning: m"],
  ["Warning: a.x:1:\nWarning:    m", "a.x:1 warning: m"],
  ['a.x:1:4: "two" is weak', 'a.x:1 ‹two› error: "two" is weak'],
  ["a.x:1:4: a blank", "a.x:1 ‹› error: a blank"],
  ["a.c:2:11: m", "a.c:2 error: m"],
  [".env:2 m", ".env:2 error: m"],
  ["a.x:3:m", "a.x:3 error: m"],
  ["[a.x:1:5] m", "a.x:1 ‹two› error: m"],
  ["[a.c:1]: (style) m", "a.c:1 hint: m"],
  ["a.pp - ERROR: m on line 7", "a.pp:7 error: m"],
  ['"a.x", line 1.5: warning: m', "a.x:1 ‹two› warning: m"],
  ["a.x:1.1-3: error: m", "a.x:1 ‹one› error: m"],
  ["a.x:1:5\nwarning: m\n  more", "a.x:1 ‹two› warning: m\nmore"],
  ["a.py:1 at module level:\n        D100: m", "a.py:1 error D100: m"],
  ["error: m\n       at a.x:1:5:\n\n  1| one two\n   |     ^", "a.x:1 ‹two› error: m"],
  ["Error: m\n  more\n  at a.x:3", "a.x:3 error: m\nmore"],
  ["error: m\n    at f (node_modules/b.js:1:1)\n    at g (a.js:2:6)", "a.js:2 ‹ab› error: m"],
  [
    'File "a.ml", line 1:\nError (warning 26 [unused-var]): m\nHint: h',
    "a.ml:1 error unused-var: m\nHint: h",
  ],
  ['File "a.ml", line 2, characters 7-9:\nAlert deprecated: m', "a.ml:2 ‹ab› warning: m"],
  ["error: cannot format a.py: Cannot parse: 2:5: m", "a.py:2 ‹ab› error: Cannot parse: m"],
  [
    "error: cannot format a.py: Cannot parse: 1:4\n    one two\n        ^\nParseError: bad input",
    "a.py:1 ‹two› error: Cannot parse: ParseError: bad input",
  ],
  ["a.x\n  1:1-1:4  warning  m  a-rule", "a.x:1 ‹one› warning a-rule: m"],
  ["::ERROR FILE=a.x,LINE=1,TITLE=a%3Ab::a%3Ab%0Ac", "a.x:1 error a:b: a%3Ab\nc"],
  [
    '<checkstyle\n version="8"><file name="a.x"><error line="1" message="m"/></file></checkstyle>',
    "a.x:1 error: m",
  ],
  ["<checkstyle/>a.x:1: warning: m", "a.x:1 warning: m"],
])("reads %j", (text, expected) => {
  expect(read(text)).toEqual([expected]);
});

it.each([
  "gone.x:2 m",
  "a.x:1:one two",
  "a.x:1:in `f'",
  "a.x:1 +0x25",
  "a.x:1 42",
  "step: 2: warning: m",
  "a.x:1:5\nsome text",
  "a.x:1:5\nE501 at the margin",
  "a.x:1:5 › a test's name",
  "a.py:1: AssertionError",
  "#   at a.x line 3.",
  "Error: m\n    at gone.js:1:1",
  "Error: m\n\nother\n    at a.js:1:1",
  'File "a.ml", line 1:\nsome text',
  "CMake Error at a.x:1 (f):\nsome text",
  'I saw it in "a b" a.x:1:5: twice',
])("finds nothing in %j", (text) => {
  expect(read(text)).toEqual([]);
  expect(passedThrough(text, lookup)).toEqual(text.split("\n"));
});

it("refuses other JSON as rdjson, but takes a report with no list", () => {
  expect(() => read('{"Issues":[1]}', { from: "rdjson" })).toThrow(
    "diagnostics: this field is missing",
  );
  expect(read('{"source":{"name":"t"}}', { from: "rdjson" })).toEqual([]);
});

it("reads calls without a traceback in linear time", () => {
  const calls = '  File "a.py", line 1, in f\n'.repeat(9000);
  expect(read(`${calls}KeyError: 1`)).toEqual(["a.py:1 error: KeyError: 1"]);
});

it.each([
  ["C: [Correctable] Style/A: m", { code: "Style/A", message: "[Correctable] m" }],
  ["warning: m", { message: "m" }],
  ["Vale.Rule:m", { code: "Vale.Rule", message: "m" }],
])("finds today's code and message in %j, which a stored baseline may hold", (message, parts) => {
  expect(splitTags({ message })).toMatchObject(parts);
});

describe("a frame of box characters", () => {
  it("is read as ariadne draws it", () => {
    const report = `[E03] Error: m
   ╭─[ a.x:2:6 ]
   │
 1 │ one two
   │ ─┬─ ─┬─
   │  │   ╰─── second
   │  │
   │  ╰─────── first
 2 │     漢 = ab; cd ef
   │          ─┬
   │           ╰── here
   │
   ├─[ b.x:3:1 ]
 3 │ three
   │ ──┬──
   │   ╰──── elsewhere
   │
   │ Help: h
───╯`;
    expect(inFull(report)).toMatchInlineSnapshot(`
      "  a.x:2 ‹ab› error E03
          m
          label a.x:2 ‹ab› here
          label a.x:1 ‹one› first
          label a.x:1 ‹two› second
          label b.x:3 ‹three› elsewhere
          help  h
      "
    `);
    expect(passedThrough(report, lookup)).toEqual([]);
  });

  it("is read as codespan draws it, with a label of several lines", () => {
    const report = `warning[a]: m
  ┌─ a.x:1:5
  │
1 │   one two
  │ ╭─────^
2 │ │     漢 = ab; cd ef
  │ ╰──────────^ all this
  │
  = a remark`;
    expect(inFull(report)).toMatchInlineSnapshot(`
      "  a.x:1 ‹two› warning a
          m
          note  all this
          note  a remark
      "
    `);
  });
});

describe("an error in a library", () => {
  const ERROR = "/usr/include/s.h:9:1: error: m";
  const anchorsOf = (text) =>
    parseReport(text, lookup).map(({ labels }) =>
      labels.map(({ file, range }) => `${file}:${range.start.line}`).join(" "),
    );

  it.each([
    [
      `${ERROR}\na.c:1:1: note: candidate\na.c:3:1: note: in instantiation of f requested here`,
      ["a.c:3 /usr/include/s.h:9"],
    ],
    [`${ERROR}\n/elsewhere/b.c:1:1: note: n\n/p/a.c:3:1: note: n`, ["/p/a.c:3 /usr/include/s.h:9"]],
    [
      `In file included from a.c:1:\nIn file included from a.x:3:\n${ERROR}\n\n${ERROR}`,
      ["a.x:3 /usr/include/s.h:9", "a.x:3 /usr/include/s.h:9"],
    ],
    [
      `In file included from a.x:3,\n                 from a.c:1:\n${ERROR}`,
      ["a.x:3 /usr/include/s.h:9"],
    ],
    [
      `In file included from a.c:1:\nb.x:1:1: error: m\n\n${ERROR}`,
      ["b.x:1", "/usr/include/s.h:9"],
    ],
    ["src/include/a.h:1:1: error: m\na.c:3:1: note: n", ["src/include/a.h:1"]],
    ["/usr/src/app/a.h:1:1: error: m\na.c:3:1: note: n", ["/usr/src/app/a.h:1"]],
    [
      "C:\\p\\node_modules\\a.h:1:1: error: m\na.c:3:1: note: n",
      ["a.c:3 C:\\p\\node_modules\\a.h:1"],
    ],
    [
      "error: m\n --> /home/u/.cargo/registry/l.rs:1:1\n  |\n1 | x\n  | ^\n ::: a.x:3:1\n3 | three\n  | ----- called",
      ["a.x:3 /home/u/.cargo/registry/l.rs:1"],
    ],
  ])("is anchored at the user's line in %j", (text, expected) => {
    expect(anchorsOf(text)).toEqual(expected);
  });
});

describe("facts", () => {
  const factsOf = (text, options?) => findingsOf(text, lookup, options)[0];

  it.each([
    ["a.js(1,1): error TS1005: m", true],
    ["a.js(1,1): error TS2554: Expected 2 arguments", false],
    ["a.py:1:1: E999 m", true],
    ["a.py:1: error: m  [syntax]", true],
    ["a.js:1:1: error: Unexpected var (no-restricted-syntax)", false],
    ["a.c:1:1: error: expected ';' before 'x'", true],
    ["a.x:1: error: ';' expected", true],
    ["a.x:1: warning: unexpected word", false],
    ["a.x:1: error: a number was expected", false],
  ])("tell whether %j is a syntax error", (text, expected) => {
    expect(factsOf(text).isSyntaxError ?? false).toBe(expected);
  });

  it.each([
    ["a.c:(.text+0x5): undefined reference to `f'", true],
    ["a.c:1:1: internal compiler error: m", true],
    ["error: m", true],
    ["warning: m", false],
    ["error: Uncaught m\n    at a.js:1:1", true],
    ["error: m\n    at a.js:1:1", false],
    ["Illegal division by zero at a.pl line 3.", true],
    ["Use of uninitialized value at a.pl line 3.", false],
    ['<checkstyle><file name="a.x"><exception>m</exception></file></checkstyle>', true],
    ['{"reason":"build-finished","success":false}', true],
    ['{"level":"error","message":"linking failed","spans":[]}', true],
    ["a.c:1:1: fatal error: m", false],
  ])("tell whether %j is a breakdown", (text, expected) => {
    expect(factsOf(text).isBreakdown ?? false).toBe(expected);
  });

  it.each(["a.x:1: 警告: m", '{"message":"m","location":{"path":"a.x"}}'])(
    "tell that the severity of %j is a guess",
    (text) => {
      expect(factsOf(text).isSeverityGuessed).toBe(true);
      expect(factsOf(text, { severity: "hint" }).isSeverityGuessed).toBeUndefined();
    },
  );
});

it("marks the line where a tool may have counted tab stops", () => {
  const source = new Source("t.x", "\tab cd ef gh ij kl\n");
  const covered = (text) => describeFinding(parseReport(text, source)[0], () => source);
  expect(covered("t.x:1:5: error: m")).toBe("t.x:1 ‹cd› error");
  expect(covered("t.x:1:12: error: m")).toBe("t.x:1 error");
  expect(covered("t.x:1:11: error: m")).toBe("t.x:1 ‹gh› error");
  expect(covered("t.x:1:12: error: 'h' is bad")).toBe("t.x:1 ‹h› error");
  expect(covered("t.x:1:12: error: 'h' or 'cd' is bad")).toBe("t.x:1 error");
});

it("reads a run of tsc's findings as it reads each alone", () => {
  const file = fc.constantFrom("a.js", "./a.js", "src\\b.tsx", "@a/b.c.ts");
  const piece = fc.constantFrom(
    "m",
    " ",
    "'a'",
    " [a]",
    " (a-b)",
    "b.x:1:2: ",
    "E501 ",
    "warning: ",
  );
  const line = fc
    .tuple(
      file,
      fc.nat(4),
      fc.nat(12),
      fc.array(piece, { maxLength: 3 }),
      fc.constantFrom("", "\n  more"),
    )
    .map(
      ([name, row, column, pieces, more]) =>
        `${name}(${row},${column}): error TS1005: ${pieces.join("")}${more}`,
    );
  fc.assert(
    fc.property(fc.array(line, { minLength: 2 }), (lines) => {
      const alone = lines.flatMap((each) => parseReport(each, lookup));
      expect(parseReport(lines.join("\n"), lookup)).toEqual(alone);
    }),
  );
});

it("takes `info:` for a note after a frame, and for a line of a log elsewhere", () => {
  const frame = "error[a-b]: m\n --> a.x:1:5\n  |\n1 | one two\n  |     ^^^\n  |\n";
  const notesOf = (text) => parseReport(text, lookup)[0].notes?.map(({ message }) => message);
  expect(notesOf(`${frame}info: one\ninfo: two\n`)).toEqual(["one", "two"]);
  expect(notesOf("a.x:1:5: error: m\ninfo: one\n")).toBeUndefined();
});
