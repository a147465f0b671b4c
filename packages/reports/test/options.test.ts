import { Source } from "@x/source";
import { describe, expect, it } from "vitest";
import { JSON_DIALECTS, REPORT_FORMATS, TEXT_DIALECTS } from "../src/dialects/dialects.js";
import { parseReport } from "../src/index.js";
import { UnreadLines } from "../src/internal.js";
import { toolOfBanner } from "../src/text/identify.js";
import { passedThrough } from "./helpers.js";
import { describeFinding } from "./support.js";

const source = new Source("a.x", "one two\nthree\n");
const read = (text, options, file = source) =>
  parseReport(text, file, options).map((each) => describeFinding(each, () => file));

describe("a pattern", () => {
  const pattern =
    "^(?<file>\\S*)@(?<line>\\d+)/(?<column>\\d+)-(?<endLine>\\d+)/(?<endColumn>\\d+) (?<severity>\\w) (?<code>\\w*):(?<message>.*)";

  it("is tried before the dialects, and takes indented lines", () => {
    const report = "a.x@1/5-1/7 w c: E501 m \n  more\n@1/1-1/1 i :n\na.x:2:1: error: o\nother";
    expect(read(report, { pattern })).toEqual([
      "a.x:1 ‹tw› warning c",
      "info",
      "a.x:2 ‹three› error",
    ]);
    expect(parseReport(report, source, { pattern })[0].message).toBe("E501 m\nmore");
  });

  it("keeps no state, and gives the line where it names no message", () => {
    const findings = parseReport("A.X!\n  a.x!", [], { pattern: /(?<file>a\.x)!/giy });
    expect(findings.map(({ message }) => message)).toEqual(["A.X!", "a.x!"]);
  });

  it.each([
    ["(", "the pattern is not valid: Unterminated group"],
    [
      "(?<row>.)",
      'has a group "row"; it may have file, line, column, endLine, endColumn, severity, code, message',
    ],
    ["(?<line>.)", "needs a group such as"],
  ])("is refused if it is %j", (bad, reason) => {
    expect(() => parseReport("", [], { pattern: bad })).toThrow(reason);
  });
});

it("takes every name of a format that has been released, and describes each dialect", () => {
  const dialects = `json eslint gcc sarif rustc gitlab rdjson ruff-json shellcheck-json checkstyle junit tap
    github tsc biome miette esbuild webpack prettier bundler shellcheck sass python node ocaml black stylish
    place-above place-below line-col msbuild colons unnumbered arrow prose loose`;
  const tools = `auto text clang cppcheck go javac csc oxlint jshint stylelint markdownlint cspell yamllint
    pylint ruff pycodestyle flake8 pyright mypy rubocop hadolint luacheck vale gfortran`;
  expect(REPORT_FORMATS).toEqual(expect.arrayContaining(`${dialects} ${tools}`.split(/\s+/)));
  const undescribed = [...JSON_DIALECTS, ...TEXT_DIALECTS].filter(
    ({ shape, writers }) => !shape || !writers,
  );
  expect(undescribed).toEqual([]);
});

it.each([
  ["clang++: warning: m", "clang"],
  ["12 warnings generated.", "clang"],
  ["a.c: In member function 'f':", "gcc"],
  ["a.c: At top level:", "gcc"],
  ["Checking src/a.c ...", "cppcheck"],
  ["************* Module a", "pylint"],
  ["Build failed with 12 errors:", "esbuild"],
  ["standard: Use JavaScript Standard Style", "eslint"],
  ["run clang: now", undefined],
  ["- 2 files generated.", undefined],
  ["2 files generated. Done", undefined],
  ["Checking a ... ok", undefined],
  ["** Module a", undefined],
])("takes %j for a line of %s", (line, tool) => {
  expect(toolOfBanner(line)?.name).toBe(tool);
});

it("marks the first line where an unknown tool may have counted a byte order mark", () => {
  const marked = new Source("a.x", "\uFEFFone two\nab cd\n");
  const report = "a.x:1:9: error: m\none two\n    ^\na.x:2:9: error: m\nab cd\n   ^";
  expect(read(report, {}, marked)).toEqual(["a.x:1 error", "a.x:2 ‹cd› error"]);
  expect(read(report, {}, new Source("a.x", "one two\nab cd\n"))[0]).toBe("a.x:1 ‹two› error");
});

it.each([
  ['starting\n{"value": undefined} ', false],
  ['starting\n{"value": {} undefined', true],
  ['starting\n{"value": "\\u00aG', true],
  ['starting\n{"value": "}', true],
  ['starting\n{"value": "\\u0041"}', false],
])("tells whether the JSON at the end of %j is cut off", (log, isCutOff) => {
  if (isCutOff) expect(() => parseReport(log)).toThrow("is cut off");
  else expect(parseReport(log)).toEqual([]);
});

it.each(["|", "|+", ">-", ""])("reads a block of TAP's YAML after %j", (sign) => {
  const report = `not ok 1 - a\n  ---\n  expected: ${sign}\n    b\n     c\n\n  at:\n    file: a.x\n    line: 2\n  ...`;
  expect(parseReport(report)).toMatchObject([
    { expected: "b\n c", labels: [{ range: { start: { line: 2 } } }] },
  ]);
});

it.each(["a.x: line 1, col 5 m", "a.x, line 1 column 5: m"])("reads %j", (line) => {
  expect(read(line, {})).toEqual(["a.x:1 ‹two› error"]);
});

it.each([
  "panic: m",
  "Segmentation fault",
  "Internal error",
  "out of memory",
  "Exception in thread main",
  "m at line 12, column 3",
])("never passes over %j in silence", (line) => {
  const unread = new UnreadLines();
  unread.add(line);
  expect(unread.get(true)).toEqual({ count: 1, first: line });
});

it("drops the table under tsc's count", () => {
  const report =
    "a.x(1,1): error TS1: m\nFound 1 error in 1 file.\n\nErrors  Files\n    1  a.x:12\nother";
  expect(passedThrough(report, () => source)).toEqual(["other"]);
});

it("reads ESLint's metadata where a rule has no documentation", () => {
  const results = [{ filePath: "a.x", messages: [{ ruleId: "r", severity: 2, message: "m" }] }];
  const report = JSON.stringify({ results, metadata: { rulesMeta: { r: {} } } });
  expect(read(report, {})).toEqual(["a.x error r"]);
});

it.each([
  '<?xml version="1.0"?>',
  '<?xml version="1.0"?>\ntext\n<svg/>',
  '<?xml version="1.0"?>\n<svg/>',
])("passes on %j, which is no report", (text) => {
  expect(passedThrough(text, () => source)).toEqual(text.split("\n"));
});

it.each([
  ["(!) (plugin name) m", { severity: "warning", message: "m" }],
  ["ERROR in b.js 9:1-12:3\nm", { labels: [{ file: "b.js", range: { end: { line: 12 } } }] }],
  ['  File "b.py", line 1\nKeyboardInterrupt', { message: "KeyboardInterrupt" }],
  ['File "b.ml", line 1:\nError: m\nHint: h\nother', { message: "m\nHint: h" }],
  ["configuration ━━━\n\n  × m", { code: "configuration", message: "m" }],
])("reads %j without its source", (text, finding) => {
  expect(parseReport(text)).toMatchObject([finding]);
});
