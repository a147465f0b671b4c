import { decodeText } from "@x/source";
import { expect, test } from "vitest";
import { parseJson, parseJsonLines, ReportError } from "../src/index.js";
import { error, sample } from "./support.js";

const report = (...diagnostics: unknown[]) =>
  JSON.stringify({ schema: "x.diagnostics/v1", diagnostics });
const fix = (edit: object) => ({ fixes: [{ message: "m", applicability: "safe", edits: [edit] }] });

test.each([
  [{ message: undefined }, "message: expected a string, found nothing"],
  [
    { severity: "bad\x9b" },
    /severity: expected "fatal" or "error" or "warning" or "info" or "hint", found "bad[^\x9b]+"/,
  ],
  [{ labels: {} }, "labels: expected an array, found an object"],
  [{ labels: [null] }, "labels[0]: expected an object, found null"],
  [
    { labels: [{ file: "a", span: { start: 0, end: 1.5 } }] },
    "labels[0].span.end: expected a whole number from 0, found 1.5",
  ],
  [
    { labels: [{ file: "a", range: { start: { line: 0 } } }] },
    "labels[0].range.start.line: expected a whole number from 1, found 0",
  ],
  [fix({ file: "a", text: "" }), "fixes[0].edits[0]: expected a span or a range"],
  [
    fix({ file: "a", text: "", range: { start: { line: 1 }, end: { line: 1 } } }),
    "fixes[0].edits[0].range.start.column: expected a whole number from 1, found nothing",
  ],
  [{ cause: error({ code: 7 }) }, "cause.code: expected a string, found 7"],
])("the path of a bad field is named: %j", (fields, message) => {
  const read = () => parseJson(report(error(), error(fields)));
  expect(read).toThrow(ReportError);
  expect(read).toThrow(typeof message === "string" ? `diagnostics[1].${message}` : message);
});

test("unknown fields are dropped, and null counts as absent except in data", () => {
  const given = error({ code: null, data: null, later: 1, labels: [{ file: "a", later: 2 }] });
  expect(parseJson(report(given)).diagnostics).toStrictEqual([
    error({ labels: [{ file: "a" }], data: null }),
  ]);
});

test.each([parseJson, parseJsonLines])("a later version is refused by name", (parse) => {
  expect(() => parse('{"schema":"x.diagnostics/v2","findings":[]}')).toThrow(
    'schema: cannot read "x.diagnostics/v2", only "x.diagnostics/v1"',
  );
});

test.each([
  ["", "the report is empty"],
  ["[]", "expected an object, found an array"],
  ['{"diagnostics":[]}', 'schema: expected "x.diagnostics/v1", found nothing'],
  ['{"schema":"x.diagnostics/v1"}', "diagnostics: expected an array, found nothing"],
  ['{\n"schema" 1}', "line 2: not valid JSON"],
  ['{\n"schema":"x.dia', "line 2: the JSON is cut off"],
])("%j is no report", (text, message) => {
  expect(() => parseJson(text)).toThrow(message);
});

test.each([parseJson, parseJsonLines])("UTF-16 is named, and can be decoded first", (parse) => {
  const text = sample(parse === parseJson ? "v1.json" : "v1.jsonl");
  const bytes = Buffer.from(`\uFEFF${text}`, "utf16le");
  expect(() => parse(bytes.toString())).toThrow("looks like UTF-16");
  expect(parse(decodeText(bytes))).toEqual(parse(text));
});

test("a report given to the other reader names the right one", () => {
  for (const text of [sample("v1.json"), report(error()), JSON.stringify([error()], null, 2)]) {
    expect(() => parseJsonLines(text)).toThrow("line 1: this is one JSON document");
  }
  expect(() => parseJson(sample("v1.jsonl"))).toThrow("use `parseJsonLines`");
});

test("a report that is cut off anywhere is never clean", () => {
  const text = sample("v1.json").trimEnd();
  for (let end = 1; end < text.length; end++) {
    expect(() => parseJson(text.slice(0, end))).toThrow("cut off");
  }
});

test("an error in JSON Lines has its line and path", () => {
  const text = `${JSON.stringify(error())}\n\n${JSON.stringify(error({ labels: [{}] }))}\n`;
  expect(() => parseJsonLines(text, { firstLine: 10 })).toThrow(
    expect.objectContaining({ name: "ReportError", line: 12, path: "labels[0].file" }),
  );
  expect(() => parseJsonLines('{"severity":"err')).toThrow("line 1: the JSON is cut off");
});

test("deep nesting is refused before it can overflow a stack", () => {
  const head = '{"severity":"error","message":"m",';
  const causes = `${`${head}"cause":`.repeat(100_000)}null${"}".repeat(100_000)}`;
  expect(() => parseJsonLines(causes)).toThrow("line 1: cause: a chain of more than 256");
  const data = `${head}"data":${"[".repeat(100_000)}${"]".repeat(100_000)}}`;
  expect(() => parseJsonLines(data)).toThrow("line 1: data: nested over 256 deep");
});
