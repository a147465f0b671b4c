import { describe, expect, it } from "vitest";
import { filesOf, outline, TEXT } from "./outline.js";

const text = (words: string) => ({ text: words });
const at = (region?: object, artifactLocation: object = { uri: "a.x" }) => ({
  physicalLocation: { artifactLocation, region },
});
const columns = (startLine: number, startColumn?: number, endColumn?: number) => ({
  startLine,
  startColumn,
  endColumn,
});
const BETA = columns(12, 15, 19);
const named = (name: string, more = {}) => ({ tool: { driver: { name, ...more } } });

function read(results: object[], run = {}, options = {}) {
  const filled = results.map((result) => ({ message: text("odd"), ...result }));
  return outline(
    [JSON.stringify({ runs: [{ tool: { driver: {} }, results: filled, ...run }] })],
    options,
  );
}
const placeIn = (location: object, run = {}, options = {}) =>
  read([{ locations: [location] }], run, options)
    .join("\n")
    .replace(/^warning (?:by .*? (?=a\.x))?|: odd$/g, "");

describe("a region", () => {
  it.each([
    [undefined, "a.x"],
    [{}, "a.x"],
    [{ startLine: 12, endLine: 12 }, "a.x:12"],
    [{ startLine: 12, endLine: 14 }, "a.x:12-14"],
    [columns(12, undefined, 6), "a.x:12 ‹const›"],
    [columns(12, 27), "a.x:12 ‹10);›"],
    [columns(12, 15, 15), "a.x:12 ‹›"],
    [columns(99, 1, 2), "a.x:99:1-99:2"],
    [columns(14, 13, 18), "a.x:14"],
    [{ ...columns(14, 13, 18), snippet: text("delta") }, "a.x:14 ‹delta›"],
    [{ ...columns(13, 19, 24), snippet: text("delta") }, "a.x:13 ‹delta›"],
    [{ charOffset: 0, charLength: 3 }, "a.x:1 ‹one›"],
    [{ byteOffset: 88, byteLength: 5 }, "a.x:13 ‹delta›"],
    [{ byteOffset: 81, byteLength: 1 }, "a.x"],
    [{ byteOffset: 80, byteLength: 1 }, "a.x"],
  ])("%j is %s", (region, expected) => {
    expect(placeIn(at(region))).toBe(expected);
  });

  it.each([
    [{ columnKind: "utf16CodeUnits" }, 14],
    [{ columnKind: "unicodeCodePoints" }, 13],
    [named("Biome"), 13],
    [named("ruff"), 13],
    [named("clang"), 13],
    [named("ESLint"), 14],
    [named("staticcheck"), 16],
    [{ ...named("GNU C17"), columnKind: "unicodeCodePoints" }, 14],
  ])("of the run %j has `delta` in column %d", (run, column) => {
    expect(placeIn(at(columns(14, column, column + 5)), run)).toBe("a.x:14 ‹delta›");
  });

  it.each([
    [{}, "d"],
    [named("GNU C17"), "b"],
    [named("ruff"), "b"],
    [named("ESLint"), "b"],
    [{ newlineSequences: ["\n", "\r"] }, "b"],
    [{ ...named("ruff"), newlineSequences: ["\n"] }, "d"],
    [{ ...named("clang"), newlineSequences: ["\n"] }, "d"],
  ])("of the run %j has %j on its second line", (run, letter) => {
    const lookup = filesOf({ "a.x": "a\rb\nd\n" });
    expect(placeIn(at(columns(2, 1, 2)), run, { lookup })).toContain(`‹${letter}›`);
  });

  it.each([
    ["line", "a.x:12"],
    ["file", "a.x"],
    ["none", "warning"],
  ])("that is exact to %s is %s", (precision, expected) => {
    expect(placeIn({ ...at(BETA), properties: { precision } })).toBe(expected);
  });

  it.each([
    [{ index: 0 }, "a.x"],
    [{ index: 9 }, "warning"],
    [{ uri: "b.x", uriBaseId: "SRC" }, "/p/src/b.x"],
    [{ uri: "a.x", uriBaseId: "SRC" }, "a.x"],
    [{ uri: "file:///q/b%20c.x", uriBaseId: "SRC" }, "/q/b c.x"],
    [{ uri: "b.x", uriBaseId: "OTHER" }, "b.x"],
  ])("in %j is in %s", (artifact, expected) => {
    const originalUriBaseIds = {
      SRC: { uri: "src", uriBaseId: "TOP" },
      TOP: { uri: "file:///p/" },
    };
    const artifacts = [
      { location: { uri: "a.x" }, contents: text(`\uFEFF${TEXT}`) },
      { contents: text("") },
    ];
    expect(placeIn(at(undefined, artifact), { originalUriBaseIds, artifacts })).toBe(expected);
  });

  it("looks for a snippet only in its own lines", () => {
    const region = { startLine: 11, snippet: text("beta") };
    expect(read([{ locations: [at(region)] }])[0]).toBe("changed a.x");
  });

  it("shows the text that the report quotes, where the file has another or is gone", () => {
    const changed = [
      "changed a.x",
      'warning a.x:12 was "old": odd',
      "  note: a.x has changed since the report",
    ];
    const contextRegion = { startLine: 12, snippet: text("old") };
    const physicalLocation = { ...at(BETA).physicalLocation, contextRegion };
    expect(read([{ locations: [{ physicalLocation }] }])).toEqual(changed);
    expect(read([{ locations: [at({ ...BETA, snippet: text("old") })] }])).toEqual(changed);
    expect(placeIn(at({ startLine: 1, endLine: 2, snippet: text("one\r\none\r\n") }))).toBe(
      "a.x:1-2",
    );
    const artifacts = [{ location: { uri: "b.x" }, contents: text("old") }];
    expect(placeIn(at(columns(1, 1, 3), { uri: "b.x" }), { artifacts })).toBe(
      'b.x:1:1-1:3 was "old"',
    );
  });
});

describe("a fix", () => {
  it.each([
    [BETA, text("x"), "safe", 'safe fix 58-62 "x"'],
    [BETA, { binary: "w6k=" }, "display", 'display fix 58-62 "é"'],
    [{ startLine: 1, endLine: 2 }, undefined, "other", 'unsafe fix 0-7 ""'],
    [{ charOffset: 4 }, text("x"), undefined, 'unsafe fix 4-4 "x"'],
    [BETA, { binary: "/w==" }, "safe", undefined],
    [columns(14, 13, 18), text("x"), "safe", undefined],
    [{ startLine: 99 }, text("x"), "safe", undefined],
    [{}, text("x"), "safe", undefined],
  ])("of %j to %j, called %s, is %s", (deletedRegion, insertedContent, applicability, expected) => {
    const artifactChanges = [
      { artifactLocation: { uri: "a.x" }, replacements: [{ deletedRegion, insertedContent }] },
    ];
    const [, fix] = read([{ fixes: [{ artifactChanges, properties: { applicability } }] }]);
    expect(fix).toBe(expected && `  ${expected}: apply the tool's fix`);
  });
});

describe("a result", () => {
  const rules = [
    { id: "R0", defaultConfiguration: { level: "error" }, messageStrings: { m: text("own {0}") } },
    { id: "R1", defaultConfiguration: { level: "error" } },
  ];
  const run = {
    tool: {
      driver: { rules, globalMessageStrings: { g: text("shared") } },
      extensions: [{ rules: [{ id: "X0", helpUri: "u" }] }],
    },
    invocations: [
      {
        ruleConfigurationOverrides: [
          { descriptor: { id: "R1" }, configuration: { level: "note" } },
          { descriptor: { id: "R9" }, configuration: { level: "none" } },
        ],
      },
    ],
  };

  it.each([
    [{ ruleIndex: 0, message: { id: "m", arguments: ["one"] } }, ["error R0: own one"]],
    [{ ruleId: "R0/part", message: { id: "g" } }, ["error R0/part: shared"]],
    [{ rule: { index: 1 }, message: { markdown: "marked" } }, ["info R1: marked"]],
    [
      { rule: { index: 0, toolComponent: { index: 0 } }, message: { id: "lost" } },
      ["warning X0: lost", "  u"],
    ],
    [
      { ruleId: "uncoded", message: text("{{a}} {12} [b\\]c](12) [d](e)") },
      ["warning: {a} {12} b]c [d](e)"],
    ],
    [{ message: text("\\[a\\](1)") }, ["warning: [a](1)"]],
    [{ message: text("\\[a\\]") }, ["warning: \\[a\\]"]],
    [{ ruleId: "sorry" }, ["error sorry: odd"]],
    [{ ruleId: "no-error" }, ["warning no-error: odd"]],
    [{ message: text("Fatal") }, ["error: Fatal"]],
    [{ kind: "review" }, ["hint: odd"]],
    [{ level: "error", properties: { severity: "fatal", tool: "acme" } }, ["fatal by acme: odd"]],
    [{ level: "note", properties: { severity: "hint" } }, ["hint: odd"]],
    [{ level: "note", properties: { severity: "fatal" } }, ["info: odd"]],
    [{ level: "error", properties: { severity: "hint" } }, ["error: odd"]],
    [{ suppressions: [{}, { status: "rejected" }] }, ["warning: odd"]],
    ...[
      { suppressions: [{}] },
      { kind: "pass" },
      { kind: "notApplicable" },
      { baselineState: "absent" },
    ].map((result) => [result, []]),
    [
      {
        locations: [at({ ...BETA, message: text("one") })],
        relatedLocations: [
          at(),
          { message: text("two") },
          { ...at(BETA), message: text("three"), properties: { note: "help" } },
          at(),
          { message: text("four"), ...at(), properties: { note: "note" } },
        ],
        codeFlows: [{ threadFlows: [{ locations: [{}, { location: at() }] }] }],
      },
      [
        "warning a.x:12 ‹beta› (one): odd",
        "  label a.x",
        "  note: two",
        "  help a.x:12 ‹beta› a.x: three",
        "  note a.x: four",
        "  note a.x: on the way here",
      ],
    ],
    [{ codeFlows: [{}] }, ["warning: odd"]],
  ])("%j is read", (result, expected) => {
    expect(read([result], run)).toEqual(expected);
  });

  it("of clang's has its caret last, and its notes after it", () => {
    const results = [
      { ruleId: "12", locations: [at(columns(12, 7, 12)), at(columns(12, 15, 15))] },
      { level: "note", locations: [at()] },
    ];
    expect(read(results, named("clang"))).toEqual([
      "warning by clang a.x:12 ‹beta›: odd",
      "  label a.x:12 ‹alpha›",
      "  note a.x: odd",
    ]);
    expect(read([{}, { level: "note" }])).toEqual(["warning: odd", "info: odd"]);
  });

  it.each([
    ["GNU C17", "a.x"],
    ["clang", "a.x"],
    ["acme", "/usr/include/b.h"],
  ])("of %s in a system header is shown in %s", (name, file) => {
    const result = {
      locations: [at(BETA, { uri: "/usr/include/b.h" })],
      relatedLocations: [at(BETA)],
    };
    expect(read([result], named(name))[0].split(":")[0]).toBe(`warning by ${name} ${file}`);
  });
});

describe("an invocation", () => {
  const failed = { invocations: [{ executionSuccessful: true }, { executionSuccessful: false }] };
  const notifying = (notification: object) => ({
    tool: {
      driver: {
        notifications: [{ id: "N0" }, { id: "N1", defaultConfiguration: { level: "error" } }],
      },
    },
    invocations: [{ toolExecutionNotifications: [{ message: text("so"), ...notification }] }],
  });

  it.each([
    [[{}], failed, ["warning: odd", "error breakdown: the tool did not run to its end"]],
    [[{ level: "error" }, {}], failed, ["error breakdown: odd", "warning: odd"]],
    [[{ level: "error" }], { ...failed, ...named("clang") }, ["error by clang: odd"]],
    [[{ level: "error" }], { ...failed, ...named("GNU C") }, ["error by GNU C: odd"]],
    [[], notifying({ descriptor: { index: 1 } }), ["error N1 breakdown: so"]],
    [
      [],
      notifying({ descriptor: { id: "N1" }, locations: [at()] }),
      ["error N1 a.x breakdown: so"],
    ],
    [
      [],
      notifying({ level: "error", message: text("Parsing error"), locations: [at()] }),
      ["error a.x: Parsing error"],
    ],
    [
      [],
      notifying({ level: "error", message: text("Parsing error") }),
      ["error breakdown: Parsing error"],
    ],
    [[], notifying({}), ["warning: so"]],
    [[], notifying({ level: "note" }), []],
    [[], notifying({ level: "none" }), []],
  ])("with the results %j is read from %j", (results, run, expected) => {
    expect(read(results, run)).toEqual(expected);
  });
});
