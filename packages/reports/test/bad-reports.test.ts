import { formatJson, formatJsonLines, formatSarif } from "@x/render-json";
import { expect, it } from "vitest";
import { parseReport, ReportError } from "../src/index.js";
import { recorded } from "./helpers.js";

const finding = {
  severity: "warning",
  message: "odd",
  labels: [{ file: "a", range: { start: { line: 1 } } }],
} as const;
const eslint = [{ filePath: "a.js", messages: [{ ruleId: null, severity: 1, message: "odd" }] }];

it.each([
  ["ESLint", JSON.stringify(eslint)],
  ["indented ESLint", JSON.stringify(eslint, null, 2)],
  ["SARIF", formatSarif(finding)],
  ["native", formatJson(finding)],
  ["JSON Lines", formatJsonLines(finding)],
  ["gcc", recorded("gcc-fixable.json")],
  ["rustc", recorded("rustc-unclosed.jsonl").split("\n")[0]],
])("refuses a %s report that is cut off anywhere", (_, report) => {
  const whole = report.trim();
  for (const banner of ["", "> npm run lint\n\n"]) {
    expect(parseReport(banner + whole)).not.toEqual([]);
    for (let length = 1; length < whole.length; length++) {
      const cut = banner + whole.slice(0, length);
      expect(() => parseReport(cut), cut).toThrow(ReportError);
    }
  }
});

it.each([
  [
    '[{"filePath":"a",\n "messages":[}]',
    'line 2: not valid JSON at column 14: expected a value or `]`, found "}]"',
  ],
  [
    '[{"filePath":"a","messages":[{"severity":2}]}]',
    "line 1: [0].messages[0].message: this field is missing",
  ],
  ['[{"filePath":"a","messages":7}]', "line 1: [0].messages: expected an array, found 7"],
  [
    '\n{"reason":"compiler-message","message":{"message":1}}',
    "line 2: message.message: expected string, found 1",
  ],
  ['{"version":"1.0.0","runs":[]}', 'version: expected "2.1.0", found "1.0.0"'],
  ['{"schema":"x.diagnostics/v2"}', "x.diagnostics/v2"],
  [
    '{"schema":"x.diagnostics/v1","diagnostics":[{"severity":"bad","message":""}]}',
    "line 1: diagnostics[0].severity",
  ],
  ['{"name":"a manifest"}', "line 1: this JSON is not from"],
  ['["a list"]', "line 1: this JSON is not from"],
  [`{"runs":${"[".repeat(100_000)}`, "nests deeper than 1000 levels"],
  ['[{"filePath":"a","mess\nKilled\n', "line 1: not valid JSON at column 23: a string is cut off"],
  ["[\nKilled\n", "line 2: not valid JSON at column 1"],
])("names the cause and the place %#", (report, message) => {
  expect(() => parseReport(report)).toThrow(message);
});

it("holds a report to the format that was asked for", () => {
  expect(() => parseReport(formatSarif([]), [], { from: "eslint" })).toThrow("it looks like sarif");
  expect(() => parseReport("Oops! Something went wrong", [], { from: "eslint" })).toThrow(
    "found no eslint report",
  );
  expect(() => parseReport("", [], { from: "sarif" })).toThrow("the report is empty");
  expect(parseReport("", [], { from: "json" })).toEqual([]);
  expect(parseReport("{", [], { from: "text" })).toEqual([]);
});

it("reads JSON that has been coloured", () => {
  const report = JSON.stringify(eslint, null, 2);
  const coloured = report.replace(/".*?"|[[\]{}]/g, "\x1b[1;34m$&\x1b[0m");
  expect(parseReport(coloured)).toEqual(parseReport(report));
});

it("reads reports that follow each other", () => {
  const report = JSON.stringify(eslint);
  expect(parseReport(`${report}${report}\n\uFEFF[]\na.c:1: error: x`)).toHaveLength(3);
});
