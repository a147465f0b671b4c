import { applyFixes, type Diagnostic } from "@x/diag";
import { formatSarif } from "@x/render-json";
import { Source } from "@x/source";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parseReport } from "../src/index.js";
import { anchors, PROJECT, recorded, sourcesIn } from "./helpers.js";

const source = new Source("src/a b.js", "\uFEFF😀 one\r\nabc\r\nx\ry two\n");
const uri = "src/a%20b.js";
const place = (region: object, artifactLocation: object = { uri }) => ({
  physicalLocation: { artifactLocation, region },
});
const read = (results: object[] | null, run: object = {}) => {
  const filled = results?.map((result) => ({ message: { text: "bad" }, ...result }));
  const runs = [{ tool: { driver: { name: "t" } }, results: filled, ...run }];
  return parseReport(JSON.stringify({ version: "2.1.0", runs }, null, 2), source);
};
const covers = (region: object, run?: object) =>
  anchors(read([{ locations: [place(region)] }], run), () => source)[0];

describe("our own SARIF", () => {
  const essence = (diagnostics: readonly Diagnostic[]) =>
    diagnostics.map(({ severity, code, message, labels, notes, fixes }) => ({
      severity,
      code,
      message,
      labels,
      notes,
      fixes,
    }));

  it("reads back with the same places, codes, messages and fixes", () => {
    const report = ["rustc.jsonl", "gcc-notes.json", "gcc-link.txt", "clang.txt"]
      .map(recorded)
      .join("");
    const sources = sourcesIn(PROJECT);
    const original = parseReport(report, sources);
    expect(original.length).toBeGreaterThan(20);
    expect(essence(parseReport(formatSarif(original, sources), sources))).toEqual(
      essence(original),
    );
  });

  it("keeps any message", () => {
    const unit = fc.constantFrom("{", "}", "{0}", "[", "]", "(1)", "](", "\\", "a", "\n", "😀");
    fc.assert(
      fc.property(fc.string({ unit, minLength: 1 }), (message) => {
        expect(parseReport(formatSarif({ severity: "hint", message }))).toMatchObject([
          { severity: "hint", message },
        ]);
      }),
    );
  });
});

it("counts regions as the run declares", () => {
  expect(covers({ startLine: 1, startColumn: 4, endColumn: 7 })).toBe("one");
  expect(
    covers({ startLine: 1, startColumn: 3, endColumn: 6 }, { columnKind: "unicodeCodePoints" }),
  ).toBe("one");
  expect(covers({ startLine: 2, startColumn: 2 })).toBe("bc");
  expect(covers({ startLine: 2 })).toBe("abc");
  expect(covers({ startLine: 3, startColumn: 5 })).toBe("two");
  expect(covers({ startLine: 4, startColumn: 3 }, { newlineSequences: ["\r\n", "\n", "\r"] })).toBe(
    "two",
  );
  expect(covers({ charOffset: 3, charLength: 3 })).toBe("one");
  expect(covers({ byteOffset: 8, byteLength: 3 })).toBe("one");
});

it("resolves artifacts by index and through chains of bases, even looping ones", () => {
  const run = {
    artifacts: [{ location: { uri: "a.js", uriBaseId: "SRC" } }],
    originalUriBaseIds: {
      SRC: { uri: "src/", uriBaseId: "ROOT" },
      ROOT: { uri: "file:///my%20work/" },
      LOOP: { uri: "x/", uriBaseId: "LOOP" },
    },
  };
  const fileOf = (location: object) =>
    read([{ locations: [place({ startLine: 1 }, location)] }], run)[0].labels[0].file;
  expect(fileOf({ index: 0 })).toBe("/my work/src/a.js");
  expect(fileOf({ uri, uriBaseId: "LOOP" })).toBe(source.name);
  expect(fileOf({ uri: "b.js", uriBaseId: "constructor" })).toBe("b.js");
});

it("takes levels and messages from rules", () => {
  const rule = (id: string) => ({
    id,
    helpUri: "https://example.com/r",
    defaultConfiguration: { level: "error" },
    messageStrings: { m: { text: "{{{0}}} is [set \\[here\\]](1)" } },
  });
  const diagnostics = read(
    [
      { ruleId: "A/part", message: { id: "m", arguments: ["x"] } },
      { rule: { index: 0, toolComponent: { index: 0 } } },
      { ruleId: "C" },
      { ruleId: "A", kind: "review" },
    ],
    {
      tool: { driver: { name: "t", rules: [rule("A")] }, extensions: [{ rules: [rule("B")] }] },
      invocations: [
        {
          ruleConfigurationOverrides: [
            { descriptor: { id: "B" }, configuration: { level: "note" } },
          ],
        },
      ],
    },
  );
  expect(diagnostics).toMatchObject([
    {
      severity: "error",
      code: "A/part",
      message: "{x} is set [here]",
      url: "https://example.com/r",
    },
    { severity: "info", code: "B" },
    { severity: "warning" },
    { severity: "hint" },
  ]);
});

it("leaves out what is suppressed, gone or passed", () => {
  const results = [
    { suppressions: [{ kind: "inSource" }] },
    { baselineState: "absent" },
    { kind: "pass" },
    { ruleId: "kept", suppressions: [{ kind: "external", status: "rejected" }] },
  ];
  expect(read(results)).toMatchObject([{ code: "kept" }]);
});

it("never takes a run that failed for a clean one", () => {
  const toolConfigurationNotifications = [{ level: "error", message: { text: "cannot parse" } }];
  expect(
    read([], { invocations: [{ executionSuccessful: false, toolConfigurationNotifications }] }),
  ).toMatchObject([{ severity: "error", message: "cannot parse" }]);
  expect(read([], { invocations: [{ executionSuccessful: false }] })).toMatchObject([
    { severity: "error" },
  ]);
  expect(() => read(null)).toThrow("runs[0].results: there are no results");
});

it("lets an edit count its line's break, and go no further", () => {
  const fix = (deletedRegion: object) => {
    const replacements = [{ deletedRegion, insertedContent: { binary: btoa("_") } }];
    const diagnostics = read([
      { fixes: [{ artifactChanges: [{ artifactLocation: { uri }, replacements }] }] },
    ]);
    return applyFixes(diagnostics, source, { unsafe: true }).files[0]?.text;
  };
  expect(fix({ startLine: 2, endColumn: 6 })).toBe("\uFEFF😀 one\r\n_x\ry two\n");
  expect(fix({ startLine: 2 })).toBe("\uFEFF😀 one\r\n_\r\nx\ry two\n");
  expect(fix({ startLine: 2, endColumn: 7 })).toBeUndefined();
  expect(fix({ byteOffset: 4, byteLength: 1 })).toBeUndefined();
});
