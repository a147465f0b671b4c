import { readdirSync } from "node:fs";
import { applyFixes } from "@x/diag";
import { render } from "@x/render-ansi";
import { formatJson, formatJsonLines, formatSarif, parseJson } from "@x/render-json";
import { Source } from "@x/source";
import fc from "fast-check";
import { expect, it } from "vitest";
import { REPORT_FORMATS } from "../src/dialects/dialects.js";
import { parseReport, ReportError } from "../src/index.js";
import { JsonScanner } from "../src/stream/json-scanner.js";
import { entriesOf, PROJECT, recorded, REPORTS, sourcesIn } from "./helpers.js";

const sources = sourcesIn(PROJECT);
const findings = parseReport(recorded("rustc-fixable.jsonl") + recorded("gcc-notes.json"), sources);
const fix = { range: [3, 8], text: "x" };
const message = {
  ruleId: "r",
  severity: 2,
  message: "m",
  line: 1,
  column: 3,
  endLine: 2,
  endColumn: 1,
  fix,
};
const SEEDS = [
  ...readdirSync(REPORTS).map(recorded),
  ...[formatJson, formatJsonLines, formatSarif].map((format) => format(findings, sources)),
  JSON.stringify(
    ["c/windows.c", "absent.c"].map((filePath) => ({
      filePath,
      source: "a\nb",
      messages: [{ ...message, suggestions: [{ desc: "d", fix }] }],
    })),
  ),
  "c/probe.c:1:5 - error TS1: m\n  more\n\n1 int first\n      ~~~~~\n\n  c/probe.c:2:1\n    2 struct\n      ~~~~~~\n    why\n",
];
const JSON_SEEDS = SEEDS.flatMap((seed) =>
  (seed.startsWith('{"schema') || seed.startsWith('{"$schema') ? [seed] : []).concat(
    seed.split("\n"),
  ),
).filter(isJson);

function isJson(text: string): boolean {
  try {
    return typeof JSON.parse(text) === "object";
  } catch {
    return false;
  }
}

const PIECES = [
  "\n",
  "\r",
  "\t",
  " ",
  '"',
  "\\",
  "{",
  "}",
  "[",
  "]",
  ":",
  ",",
  "^",
  "~",
  "_",
  "/",
  "|",
  "...",
  "0",
  "-1",
  "999999999",
  "1e99",
  "\x1b[",
  "\uFEFF",
  "\ud83d",
  "😀",
  "note: ",
  "__proto__",
];
const spliced = (seeds: string[]) =>
  fc
    .tuple(
      fc.constantFrom(...seeds),
      fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(12), fc.constantFrom("", ...PIECES)), {
        maxLength: 8,
      }),
    )
    .map(([seed, splices]) =>
      splices.reduce((text, [where, length, piece]) => {
        const at = where % (text.length + 1);
        return text.slice(0, at) + piece + text.slice(at + length);
      }, seed),
    );

/** Valid JSON with some values swapped, which gets past the syntax check and into the readers. */
const VALUES = [
  undefined,
  null,
  0,
  1,
  2,
  7,
  -1,
  0.5,
  2 ** 53 - 1,
  "",
  "__proto__",
  "constructor",
  "c/breaks.c",
  true,
  [],
  {},
  [null],
  [[]],
];
const reshaped = fc
  .tuple(
    fc.constantFrom(...JSON_SEEDS),
    fc.array(fc.tuple(fc.noBias(fc.nat()), fc.constantFrom(...VALUES)), { maxLength: 3 }),
  )
  .map(([seed, swaps]) => {
    let count = 0;
    const value = JSON.parse(seed, (_, each) => (count++, each));
    // The first value visited is the whole document, which stays.
    const chosen = new Map(swaps.map(([where, swap]) => [2 + (where % count), swap]));
    let index = 0;
    return JSON.stringify(value, (_, each) =>
      chosen.has(++index) ? structuredClone(chosen.get(index)) : each,
    );
  });

function survives(text: string, from = "auto") {
  let diagnostics;
  try {
    diagnostics = parseReport(text, sources, { from });
  } catch (error) {
    if (error instanceof ReportError) return undefined;
    throw error;
  }
  // What a reader gives must be fit for every later step.
  render(diagnostics, sources);
  applyFixes(diagnostics, sources, { unsafe: true });
  expect(parseJson(formatJson(diagnostics, sources)).diagnostics).toHaveLength(diagnostics.length);
  return diagnostics.length;
}

/** The share of some reports in which a finding is read. A reader that refuses all would score 0. */
function shareRead(reports) {
  const counts = [];
  fc.assert(
    fc.property(reports, ([text, from]) => void counts.push(survives(text, from))),
    { numRuns: 500 },
  );
  return counts.filter(Boolean).length / counts.length;
}

it("reads every report before it is damaged", () => {
  expect(SEEDS.filter((seed) => seed !== "" && !survives(seed))).toEqual([]);
});

it("gives a result or a ReportError for damaged text", () => {
  const from = fc.oneof(
    { arbitrary: fc.constant("auto"), weight: 4 },
    fc.constantFrom(...REPORT_FORMATS),
  );
  expect(shareRead(fc.tuple(spliced(SEEDS), from))).toBeGreaterThan(0.5);
});

it("gives a result or a ReportError for JSON of the wrong shape", () => {
  expect(shareRead(fc.tuple(reshaped))).toBeGreaterThan(0.2);
});

it("accepts just the JSON that JSON.parse does", () => {
  const json = fc.oneof(
    spliced(JSON_SEEDS),
    fc.json().chain((text) => spliced([`[${text}]`])),
  );
  fc.assert(
    fc.property(json, (text) => {
      fc.pre(/^[[{]/.test(text) && !/[\r\n]/.test(text));
      const scan = new JsonScanner().scan(text, 0);
      expect(scan.state === "closed" && /^[ \t]*$/.test(text.slice(scan.index))).toBe(isJson(text));
    }),
  );
});

it("reads the same however a report ends its lines and is cut into chunks", () => {
  const sizes = fc.array(fc.integer({ min: 1, max: 300 }), { minLength: 1 });
  const lineEnd = fc.constantFrom("\n", "\r\n", "\r");
  const bom = fc.constantFrom("", "\uFEFF");
  fc.assert(
    fc.property(fc.constantFrom(...SEEDS), bom, lineEnd, sizes, (seed, bom, end, sizes) => {
      const text = bom + seed.replaceAll("\n", end);
      const chunks = [];
      for (let at = 0, turn = 0; at < text.length; turn++) {
        chunks.push(text.slice(at, (at += sizes[turn % sizes.length])));
      }
      expect(entriesOf(chunks, sources)).toEqual(entriesOf([seed], sources));
    }),
  );
});

// At this length a quadratic step takes hours, so the test would never end.
it.each([
  " ",
  "a",
  ":1",
  "(1,",
  "[",
  "\x1b]",
  "^ ",
  "\t",
  "\\1",
  ": In ",
  "_^ ",
  "'a",
  "[a](",
  "<U+",
  "[]",
])("gets through lines of a million times %j", (piece) => {
  const run = piece.repeat(2 ** 20 / piece.length);
  const source = new Source("a.c", run);
  const header = "a.c:1:999999: error: m";
  const reports = [
    run,
    `${header}${run}]`,
    `${header}\n 1 | ${run}\n   | ${run}^\n   | ${run}`,
    `${header}\n${run}\n${run}^`,
    `${header}\nfix-it:"a.c":{1:1-1:2}:"${run}"`,
    `a.c:1:1 - error TS1: m\n\n1 ${run}\n${run}~\n  ${run}`,
    JSON.stringify({ runs: [{ tool: { driver: {} }, results: [{ message: { text: run } }] }] }),
  ];
  for (const report of reports) {
    try {
      expect(parseReport(report, source).length).toBe(report === run ? 0 : 1);
    } catch (error) {
      if (!(error instanceof ReportError)) throw error;
    }
  }
});
