import { Source, toLookup } from "@x/source";
import { describe, expect, it } from "vitest";
import { parseReport } from "../src/index.js";
import { findingsOf, passedThrough } from "./helpers.js";
import { describeFinding, recordedSet } from "./support.js";

const FILES = [
  "src/test/java/shop/CartTest.java",
  "src/main/java/shop/Cart.java",
  "calc/calc_test.go",
  "Tests/Cart.cs",
  "spec/a_spec.rb",
  "tests/test_a.py",
  "lib.js",
  "check.js",
  "a.test.js",
  "sum.rs",
];
const lookup = toLookup(FILES.map((name) => new Source(name, "one two\n\t漢 = ab; cd\nthree\n")));
const placeOf = (finding) => describeFinding({ labels: finding.labels }, lookup);
const read = (text) =>
  parseReport(text, lookup).map((each) => `${placeOf(each)} ${each.message}`.trim());
const suite = (body, attributes = "") => `<testsuite ${attributes}>${body}</testsuite>`;
const failed = (text, attributes = 'name="t"') =>
  suite(`<testcase ${attributes}><failure><![CDATA[${text}]]></failure></testcase>`);

it("makes a breakdown of every failed test that a real runner reported", () => {
  const { names, sources, outputOf } = recordedSet("test-runs");
  for (const name of names.filter((each) => !each.endsWith("-text"))) {
    const findings = findingsOf(outputOf(name), sources);
    expect(findings.length, name).toBeGreaterThan(0);
    expect(
      findings.filter(({ isBreakdown }) => !isBreakdown),
      name,
    ).toEqual([]);
  }
});

describe("JUnit XML", () => {
  it.each([
    [
      "java.lang.IllegalStateException: no\n\tat org.junit.Assert.fail(Assert.java:9)\n\tat shop.Cart.add(Cart.java:1)\n\tat app//shop.CartTest.adds(CartTest.java:3)",
      "src/test/java/shop/CartTest.java:3 t: java.lang.IllegalStateException: no",
    ],
    ["no\n\tat org.junit.Assert.fail(Assert.java:9)", "t: no"],
    ["no\n   at Shop.Cart.Adds() in Tests/Cart.cs:line 3", "Tests/Cart.cs:3 t: no"],
    ["no\nspec/a_spec.rb:3:in `block'", "spec/a_spec.rb:3 t: no"],
    ["A#test_a [spec/a_spec.rb:3]:\nno", "spec/a_spec.rb:3 t: no"],
    ["thread 't' panicked at sum.rs:2:10:\nno", "sum.rs:2 ‹ab› t: no"],
    [
      'Traceback (most recent call last):\n  File "tests/test_a.py", line 1, in t\n    f()\n  File "tests/test_a.py", line 3, in f\n    g()\nKeyError: 1',
      "tests/test_a.py:3 t: KeyError: 1",
    ],
    ["no\n    at f (lib.js:1:5)\n    at a.test.js:2:6", "a.test.js:2 ‹ab› t: no"],
    ["no\n    at f (node_modules/x/a.test.js:1:1)\n    at f (lib.js:1:5)", "lib.js:1 ‹two› t: no"],
    ["no\n    at f (gone.js:1:1)\n    at f (lib.js:1:5)", "lib.js:1 ‹two› t: no"],
    ["no\n    at f (gone.js:1:1)", "gone.js:1 t: no"],
    ["no\n- at f (lib.js:1:5)\nsaw lib.js:1:5", "t: no\n- at f (lib.js:1:5)\nsaw lib.js:1:5"],
    ["no\nspec/a_spec.rb:2:6", "spec/a_spec.rb:2 t: no"],
  ])("finds the assertion in %j", (text, expected) => {
    expect(read(failed(text))).toEqual([expected]);
  });

  it("prefers the file that the test is defined in, and finds Go's by its package", () => {
    const stack = "no\n    at a.test.js:1:1\n    at check.js:1:5";
    expect(read(failed(stack, 'name="t" file="/p/check.js"'))).toEqual(["check.js:1 ‹two› t: no"]);
    const log = "    calc_test.go:1: starting\n    calc_test.go:3: got 2";
    const [finding] = parseReport(
      failed(log, 'name="T" classname="example.com/demo/calc"'),
      lookup,
    );
    expect(placeOf(finding)).toBe("calc/calc_test.go:3");
    expect(finding.message).toContain("got 2");
  });

  it.each([
    ['name="t" file="lib.js" line="2"', "lib.js:2 t: no"],
    ['name="t" file="tests/test_a.py" line="2"', "tests/test_a.py t: no"],
    ['name="t" classname="lib.js"', "lib.js t: no"],
    ['name="t" classname="tests.test_a.Group"', "tests/test_a.py tests.test_a.Group > t: no"],
    ['name="group t" classname="group"', "group t: no"],
  ])("falls back on the attributes %s", (attributes, expected) => {
    expect(read(failed("no", attributes))).toEqual([expected]);
  });

  it.each([
    ["expected: <3> but was: <2>", "expected: <3> but was: <2>", "3", "2"],
    ["no\nExpected: 3\n  Actual: 2", "no", "3", "2"],
    ["no\nExpected: [\n  3]\nActual: 2", "no\nExpected: [\n  3]\nActual: 2", undefined, undefined],
    ["Expected: 1\nExpected: 3\ngot: 2", "Expected: 1\nExpected: 3\ngot: 2", undefined, undefined],
  ])("takes the values from %j only where they are whole", (text, reason, expected, actual) => {
    const [finding] = parseReport(failed(text));
    expect([finding.message, finding.expected, finding.actual]).toEqual([
      `t: ${reason}`,
      expected,
      actual,
    ]);
  });

  it("makes one finding of a test that failed twice, and none of one that passed in the end", () => {
    const twice =
      '<testcase name="t"><failure message="a"/><error>b\n    at lib.js:1:5</error></testcase>';
    const flaky = '<testcase name="u"><flakyFailure message="c"/></testcase>';
    const [finding, ...others] = parseReport(suite(twice + flaky), lookup);
    expect([finding.message, finding.notes[0].message, placeOf(finding.notes[0]), others]).toEqual([
      "t: a",
      "b",
      "lib.js:1 ‹two›",
      [],
    ]);
  });

  it.each([
    [suite('<error type="OutOfMemory"/>', 'name="s"'), ["s: OutOfMemory"]],
    [suite("<testcase><failure/></testcase>"), ["a test failed"]],
    [suite("<testcase/>", 'errors="1"'), ["the JUnit XML counts failed tests, and lists none"]],
    [suite("<testcase/>", 'failures="1"'), ["the JUnit XML counts failed tests, and lists none"]],
    [suite("<testcase/>", 'failures="0"'), []],
    ["<testsuites/>", []],
    [`<?xml version="1.0"?>${failed("a")}\n<checkstyle/>`, ["t: a"]],
    [suite('<testcase name="t"><failure>&#27;[31mno\x07&#x1;</failure></testcase>'), ["t: no"]],
    [suite('<system-out>\n{"filePath": 1\na.c:1: error: m\n</system-out>'), []],
    [`${failed("a")}${failed("b")} lib.js:1: error: c`, ["t: a", "t: b", "lib.js:1 c"]],
  ])("reads %j", (report, expected) => {
    expect(read(report)).toEqual(expected);
  });

  it("refuses a report that is cut off anywhere, or that something else wrote into", () => {
    const report = failed("no");
    for (let length = "<testsuite".length; length < report.length; length++) {
      expect(() => parseReport(report.slice(0, length))).toThrow(
        /the JUnit XML is (?:cut off|broken)/,
      );
    }
    expect(() => parseReport(suite("\nKilled\n"))).toThrow('"Killed" stands between its elements');
    expect(() => parseReport("no XML", [], { from: "junit" })).toThrow("found no junit report");
  });
});

describe("TAP", () => {
  it.each([
    ["1..2\nok 1\nok 2 # SKIP", []],
    ["1..1\nnot ok 1 - a # todo later", []],
    ["1..1\nnot ok 1 - a \\# TODO", ["a # TODO"]],
    ["1..1\nnot ok - a", ["a"]],
    ["not ok at all", []],
    ["1..5", []],
    ["1..1\nnot ok 1 - a #TODO", []],
    ["TAP version 13 \nnot ok 1 a \n  --- \n  message: E501 m \n  ... \n1..1 ", ["a: E501 m"]],
    ["    not ok 1 - a\nnot ok 1 - b\n  ---\n  time: 1\n  ...", ["a"]],
    ["ok 1\n1..1\nok 1\nok 2\n1..2", []],
    ["1..3\nok 1\n    ok 1\n    ok 2", ["only 1 of the 3 planned tests ran"]],
    ["1..3\nok 1\n1..1\nok 1", ["only 1 of the 3 planned tests ran"]],
    ["TAP version 13\n1..2", ["only 0 of the 2 planned tests ran"]],
    ["TAP version 13\nok 1\nTAP version 13\n1..0", ["the tests stopped after 1, with no plan"]],
    ["TAP version 13\n1..3\nok 1\nBail out! no database", ["Bail out! no database"]],
    [
      "not ok 1 - a {\n    1..1\n    ok 1\n}\n1..1",
      ["a group of tests failed, and none of its tests did"],
    ],
    ["not ok 1 - starts with {\nok 2", ["starts with {"]],
    ["    not ok 1 - a\nok 1 - b # TODO\nnot ok 2 - c", ["a", "c"]],
    ["    not ok 1 - a\nnot ok 1 - b\nnot ok 2 - c", ["a", "c"]],
    [
      "    not ok 1 - a\nnot ok 1 - b\n  ---\n  error: 'it''s a hook'\n  ...",
      ["a", "b: it's a hook"],
    ],
    ["not ok 1 - a\n  ---\n  message: no\nnot ok 2 - b", ["a: no", "b"]],
    [
      "not ok 1 - a\n  ---\n  message: no\n  at:\n    fileName: lib.js\n    lineNumber: 3\n  ...",
      ["lib.js:3 a: no"],
    ],
    ["not ok 1 - a\n  ---\n  location: 'lib.js:1:5'\n  ...", ["lib.js:1 ‹two› a"]],
    [
      'not ok 1 - a\n  ---\n  message: "b\\n\\"c\\" \\\\"\n  at: lib.js:3:1\n  ...',
      ['lib.js:3 ‹three› a: b\n"c" \\'],
    ],
    ["not ok 1 - a\n  ---\n  {message: no}\n  ...", ["a"]],
  ])("reads %j", (report, expected) => {
    expect(read(report)).toEqual(expected);
  });

  it("passes on all but its failures", () => {
    const report = "1..2\nok 1 - a\nnot ok 2 - b\n# why\n# fail 1\nKilled";
    expect(passedThrough(report, lookup)).toEqual(["1..2", "ok 1 - a", "# fail 1", "Killed"]);
  });
});

it("gives a failed test its own severity and no code, whatever it says", () => {
  const report = suite(
    '<testcase name="t"><failure>m\nn [a-b]</failure></testcase>',
    'name="lib.js"',
  );
  expect(parseReport(report, lookup, { severity: "hint" })).toEqual([
    { severity: "error", message: "t: m\nn [a-b]", labels: [{ file: "lib.js" }] },
  ]);
});
