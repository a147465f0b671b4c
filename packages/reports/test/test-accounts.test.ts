import { describe, expect, it } from "vitest";
import { readAccount } from "../src/dialects/tests/account.js";
import { parseCall } from "../src/dialects/tests/calls.js";
import { filesOf, outline, TEXT } from "./outline.js";

it.each([
  ["  at f (file:///b.js:12:15) {", { file: "/b.js", line: 12, column: 15 }],
  ["❯ f.g b.ts:12:15", { file: "b.ts", line: 12, column: 15 }],
  ["at async b.mjs:12:15,", { file: "b.mjs", column: 15 }],
  ["async node:fs:12:15", { file: "node:fs", column: undefined }],
  ["thread 't' (1) panicked at b.rs:12:15:", { file: "b.rs", column: 15 }],
  ['File "my b.py", line 12, in f', { file: "my b.py", isOutermostFirst: true }],
  ["b.py:12: KeyError", { file: "b.py", isOutermostFirst: true }],
  ["at app//com.shop.B.f(B.java:12)", { file: "B.java", folder: "com/shop" }],
  ["at B.F(int x) in C:\\B.cs:line 12", { file: "C:\\B.cs", line: 12 }],
  ["Failed test at b.t line 12.", { file: "b.t", line: 12 }],
  ["(in test file b.bats, line 12)", { file: "b.bats", line: 12 }],
  ["# b.rb:12:in 'f'", { file: "b.rb", line: 12 }],
  ["test_sum [b.rb:12]:", { file: "b.rb", line: 12 }],
  ["b.go:12: odd", { file: "b.go", isOutermostFirst: true, hasMessage: true }],
])("finds the call in %j", (row, call) => {
  expect(parseCall(row)).toMatchObject(call);
});

it.each([
  "word:12",
  "example.com:80",
  "we saw b.js:12",
  "- f (b.js:1:2)",
  `${"b".repeat(1024)}.js:1`,
])("finds no call in %j", (row) => {
  expect(parseCall(row)).toBeUndefined();
});

it.each([
  [
    ["", "  odd", "    more  ", "", "", "", "  end", "    at f (<anonymous>)", "later"],
    "odd\n  more\n\nend",
  ],
  [
    ["b.js:1:2", "", "odd", "at once (now)", " at noon (12) sharp"],
    "odd\nat once (now)\n at noon (12) sharp",
  ],
  [["[chrome] › b.ts:12:15 › sum", "odd", "> 12 | f()", "f()", "^"], "odd"],
  [["E   old", "code", "E   odd", "E", "E     more", "b.py:1: Odd", "THE   END"], "odd\n\n  more"],
  [
    ["Traceback (most recent call last):", '  File "b.py", line 1', "    f()", "Odd: one", " two"],
    "Odd: one\n two",
  ],
  [["Traceback (most recent call last):", '  File "b.py", line 1'], ""],
  [["odd", "a.AssertionError [ERR_X]: odd", "more"], "odd"],
  [["odd", "odd", "an Error: odd"], "odd\nodd\nan Error: odd"],
  [["wrap", "  code: 'ERR_TEST_FAILURE',", "  cause: odd", "  more", "}"], "odd\nmore"],
  [["odd", "  cause: why", "}"], "odd\n  cause: why\n}"],
  [["odd", "  Expected:  12", "  Received:  34", "", "more"], "odd\n\nmore", "12", "34"],
  [["odd", "expected: {", "got: {", "}"], "odd\nexpected: {\ngot: {\n}"],
  [["expected: 1", "expected: 2", "got: 3"], "expected: 1\nexpected: 2\ngot: 3"],
  [["unexpected: 1", "got: 3"], "unexpected: 1\ngot: 3"],
  [["expected: 1", "forgot: 3"], "expected: 1\nforgot: 3"],
  [["odd", "", "- Expected", "+ Received", "", "- 12", "+ 34"], "odd", "12", "34"],
  [
    ["odd", "- Expected:  ", "+ Received:  ", "", "- 12", "+ 34", "+ 5"],
    "odd\n- Expected:\n+ Received:\n\n- 12\n+ 34\n+ 5",
  ],
  [["expected:<12> but was:<34>"], "expected:<12> but was:<34>", "12", "34"],
  [["expected: <12> but was: <34>"], "expected: <12> but was: <34>", "12", "34"],
  [["expected: <12> but was: <34> or so"], "expected: <12> but was: <34> or so"],
  [
    ["odd", "  at f (b.js:1:2) {", "  actual: 'a,b',", "  expected: '[]',", "  operator: '=='"],
    "odd",
    "'[]'",
    "'a,b'",
  ],
  [["odd", "  at f (b.js:1:2) {", "  actual: [", "  expected: 1,", "  operator: '=='"], "odd"],
  [["odd", "  at f (b.js:1:2) {", "  actual: 2,", "  expected: 1,"], "odd"],
])("finds the reason and the values in %j", (rows, reason, expected?: string, actual?: string) => {
  expect({ ...readAccount(rows.join("\r\n")), calls: undefined }).toEqual({
    reason,
    expected,
    actual,
  });
});

describe("TAP", () => {
  const findings = (lines: string[]) => outline(lines).filter((row) => !row.startsWith(">"));
  const yaml = (...rows: string[]) => [
    "not ok 12 - sum",
    "  --- ",
    ...rows.map((row) => `  ${row}`),
    "  ... ",
  ];
  const failed = (...messages: string[]) =>
    messages.map((message) => `error breakdown: ${message}`);

  it.each([
    [
      [
        "not ok 1 a #TODO",
        "not ok 2 b #  skip",
        "not ok 3 c \\# todo # time=1.5ms",
        "not ok 4 d # time=12s",
      ],
      failed("c # todo", "d"),
    ],
    [["not ok a", "so not ok 1", "1..5"], []],
    [["1..1 # one", "not ok"], failed("a test failed")],
    [["1..12", "ok 1"], failed("only 1 of the 12 planned tests ran")],
    [["1..12 so", "ok 1"], []],
    [["TAP version 14", "1..2"], failed("only 0 of the 2 planned tests ran")],
    [
      ["TAP version 14", "ok 1", "  ok 1", "TAP version 14", "1..0"],
      failed("the tests stopped after 1, with no plan"),
    ],
    [["ok 1", "1..1", "ok 1", "ok 2", "1..3"], failed("only 2 of the 3 planned tests ran")],
    [["1..2", "ok 1", "1..1", "ok 1"], failed("only 1 of the 2 planned tests ran")],
    [["TAP version 14", "1..2", "  Bail out! odd"], failed("Bail out! odd")],
    [
      ["# Subtest: a", "  # Subtest: b", "  not ok 1 b", "not ok 1 a", "not ok 2 c"],
      failed("a > b", "c"),
    ],
    [["  not ok 1 b", "ok 1 a", "not ok 2 c"], failed("b", "c")],
    [["not ok 1 a {", "  1..1", "  not ok 1 b", "}"], failed("a > b")],
    [
      ["not ok 1 a {", "  ok 1 b", "}"],
      failed("a group of tests failed, and none of its tests did"),
    ],
    [["not ok 1 a {", "not ok 2 b {", "  odd", "not ok 3 c {"], failed("a {", "b {: odd", "c {")],
    [
      ["not ok 1 a", "", "#   Failed test 'a'", "#   at a.t line 12.", "# odd # one", "# tests 12"],
      ["error a.t:12 breakdown: a: odd # one"],
    ],
    [["not ok 1 a", "  odd", "  ok 1", "not ok 2 b", "no # comment"], failed("a: odd", "b")],
    [["  not ok 1 b", ...yaml("error: odd", "failureType: subtestsFailed")], failed("b")],
    [["  not ok 1 b", ...yaml("duration: 1")], failed("b")],
    [["  not ok 1 b", ...yaml("error: odd")], failed("b", "sum: odd")],
    [
      yaml("message: 'it''s'", "wanted: 1", "found: 2", "at:", "  file: a.js", "  line: 12"),
      ["error a.js:12 breakdown: sum: it's", "  expected 1, actual 2"],
    ],
    [
      yaml(
        "details: >-",
        "  odd",
        "",
        "  more",
        "expected: 1",
        "got: 2",
        "at:",
        "  fileName: a.js",
        "  lineNumber: 12",
      ),
      ["error a.js:12 breakdown: sum: odd\n\nmore", "  expected 1, actual 2"],
    ],
    [
      yaml("error:", "  name: Odd", '  message: "a\\n\\"b\\"', '  c\\\\"', "at: a.js:12:15"),
      ['error a.js:12 ‹beta› breakdown: sum: a\n"b"\nc\\'],
    ],
    [
      yaml("error: |", "  odd", "  message: inner", "location: 'a.js:12:7'"),
      ["error a.js:12 ‹alpha› breakdown: sum: odd\nmessage: inner"],
    ],
    [
      yaml(
        "diff: odd",
        "at: a.js:1:1",
        "stack: |-",
        "  f (b.js:1:2)",
        "  g (a.ts:12:7)",
        "  h (a.js:12:15)",
      ),
      ["error a.js:12 ‹beta› breakdown: sum: odd", "  stack a.ts:12:7 a.js:12:15"],
    ],
    [
      yaml('{"message":"odd","at":{"file":"a.ts","line":12}}'),
      ["error a.ts:12 breakdown: sum: odd"],
    ],
    [yaml("{ odd }"), failed("sum")],
    [["not ok 1 a", "  ---", "  message: odd", "not ok 2 b"], failed("a: odd", "b")],
  ])("reads %j", (lines, expected) => {
    expect(findings(lines)).toEqual(expected);
  });

  it("uses up a failure's block, and passes the rest on", () => {
    expect(outline(["ok 1", ...yaml("message: odd"), "# done"])).toEqual([
      "> ok 1",
      ...failed("sum: odd"),
      "> # done",
    ]);
  });
});

describe("JUnit XML", () => {
  const FILES = [
    "a.js",
    "Makefile",
    "shop/b.py",
    "shop/b.go",
    "test/x/c.js",
    "c.test.js",
    "latest.js",
    "src/test/java/p/A.java",
    "src/test/kotlin/p/B.kt",
    "src/main/java/p/C.java",
    "src/main/kotlin/p/D.kt",
    "src/E.java",
    "p/F.java",
  ];
  const lookup = filesOf(Object.fromEntries(FILES.map((name) => [name, TEXT])));
  const read = (test: string, body: string, suite = "") =>
    outline([`<testsuite ${suite}><testcase ${test}>${body}</testcase></testsuite>`], { lookup });

  it.each([
    ['name="t" classname="G"', "", "breakdown: G > t"],
    ['name="G t" classname="G"', "", "breakdown: G t"],
    ['name="t" classname="test"', 'name="S"', "breakdown: S > t"],
    ['name="t" classname="a.js" line="12"', "", "a.js:12 breakdown: t"],
    ['name="t"', 'name="a.js"', "a.js breakdown: t"],
    ['name="t"', 'name="Makefile"', "breakdown: t"],
    ['name="t"', 'file="b.js"', "b.js breakdown: t"],
    ['name="t" file="b.py" line="12"', "", "b.py breakdown: t"],
    ['name="t" file="node_modules/b.js"', "", "breakdown: t"],
    ['name="t" classname="shop.b.Group"', "", "shop/b.py breakdown: shop.b.Group > t"],
    ['name="shop.b"', "", "shop/b.py breakdown: shop.b"],
  ])("names and places the test %s in the suite %j", (test, suite, expected) => {
    expect(read(test, '<failure message="odd"/>', suite)).toEqual([`error ${expected}: odd`]);
  });

  it.each([
    ...FILES.slice(7).map((file) => [
      `at ${file.includes("p/") ? "p." : ""}X.f(${file.replace(/.*\//, "")}:12)`,
      `${file}:12`,
    ]),
    [
      "at a.js:1:1\nat test/x/c.js:1:1\nat latest.js:1:1\nat c.test.js:12:15",
      "c.test.js:12 ‹beta›",
    ],
    ["at node_modules/b.js:1:1\nat q.X.f(X.java:1)\nat b.js:12:15", "b.js:12:15"],
  ])("places a failure with the stack %j", (stack, place) => {
    expect(read('name="t"', `<error type="Odd">${stack}</error>`)[0]).toBe(
      `error ${place} breakdown: t: Odd`,
    );
  });

  it.each([
    [
      'name="t" classname="x.org/shop"',
      "<failure>b.go:12: odd</failure>",
      ["error shop/b.go:12 breakdown: x.org/shop > t: b.go:12: odd"],
    ],
    [
      'name="t" class="G"',
      "<failure><![CDATA[G::t\nodd]]></failure><error>two\n at a.js:12:15</error>",
      ["error breakdown: t: odd", "  note a.js:12 ‹beta›: two"],
    ],
    ['name="t"', '<failure/><skipped type="todo"/>', []],
    ['name="t"', '<failure/><skipped/><other type="todo"/>', ["error breakdown: t"]],
    [
      'name="t"',
      "<failure>o&#27;[1;31md&#7;&#14;&#21;&#30;&#x1f;&#x0b;&#x8;\x01d</failure>",
      ["error breakdown: t: odd"],
    ],
    ['errors="1"', "", ["error breakdown: the JUnit XML counts failed tests, and lists none"]],
    [
      'failures="1" errors="1"',
      "",
      ["error breakdown: the JUnit XML counts failed tests, and lists none"],
    ],
  ])("reads the test %s with %j", (test, body, expected) => {
    expect(read(test, body)).toEqual(expected);
  });
});
