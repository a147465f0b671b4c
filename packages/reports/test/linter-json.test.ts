import { describe, expect, it } from "vitest";
import { filesOf, outline, TEXT } from "./outline.js";

const read = (values: unknown[], options = {}) =>
  outline(
    values.map((value) => JSON.stringify(value)),
    options,
  );
const at = (line: number, column?: number) => ({ line, column });

describe("ESLint's JSON", () => {
  const odd = { severity: 2, message: "odd" };
  const fix = { range: [58, 62], text: "x" };

  it.each([
    [
      { severity: 1, ruleId: "no-x", line: 12 },
      ["warning no-x by eslint a.js:12: odd", "  https://b.example"],
    ],
    [
      { ruleId: "no-docs", line: 12, column: 0, endLine: 12, endColumn: 6 },
      ["error no-docs by eslint a.js:12 ‹const›: odd"],
    ],
    [
      { line: 0, fix, suggestions: [{ desc: "or", fix }] },
      [
        "error by eslint a.js: odd",
        `  safe fix 58-62 "x": apply the rule's fix`,
        '  unsafe fix 58-62 "x": or',
      ],
    ],
  ])("reads %j", (fields, expected) => {
    const results = [
      { filePath: "a.js", messages: [{ ...odd, ...fields }], source: "old", output: TEXT },
    ];
    const rulesMeta = { "no-x": { docs: { url: "https://b.example" } }, "no-docs": {} };
    expect(read([{ results, metadata: { rulesMeta } }])).toEqual(expected);
  });

  it("takes from a changed file only its own fixes", () => {
    const messages = [{ ...odd, ...at(1, 1), fix }];
    expect(
      read([
        [
          { filePath: "a.js", messages, source: "old" },
          { filePath: "a.ts", messages },
        ],
      ]),
    ).toEqual([
      "changed a.js",
      'error by eslint a.js:1:1-1:4 was "old": odd',
      "  note: a.js has changed since the report",
      `  display fix 58-62 "x": apply the rule's fix`,
      "error by eslint a.ts:1 ‹one›: odd",
      `  safe fix 58-62 "x": apply the rule's fix`,
    ]);
  });
});

describe("GitLab's JSON", () => {
  it.each([
    ["blocker", { lines: { begin: 12, end: 14 } }, "fatal AB a.x:12-14"],
    ["critical", { lines: { begin: 12 } }, "error AB a.x:12"],
    ["major", { positions: { begin: at(12, 15) } }, "error AB a.x:12 ‹beta›"],
    [
      "minor",
      { positions: { begin: at(12, 15), end: at(12, 25) } },
      "warning AB a.x:12 ‹beta(gamma›",
    ],
    ["info", {}, "info AB a.x"],
    [null, {}, "error AB a.x guessed"],
  ])("reads %s at %j", (severity, place, head) => {
    const item = {
      description: "AB: odd",
      check_name: "AB",
      severity,
      location: { path: "a.x", ...place },
    };
    expect(read([[item]])).toEqual([`${head}: odd`]);
  });
});

describe("rdjson", () => {
  const suggest = (start: object, end?: object, text?: string) => ({ range: { start, end }, text });
  const located = (start: object, end?: object) => ({
    location: { path: "a.x", range: { start, end } },
  });

  it.each([
    [
      { severity: 1, ...located(at(14, 16)), code: { value: "AB", url: "u" } },
      ["error AB a.x:14 ‹delta›: odd", "  u"],
    ],
    [
      { severity: 2, source: { name: "Ruff" }, ...located(at(14, 13), {}) },
      ["warning by Ruff a.x:14 ‹delta›: odd"],
    ],
    [
      { severity: 3, source: { name: "biome" }, ...located(at(14, 13)) },
      ["info by biome a.x:14 ‹delta›: odd"],
    ],
    [
      { severity: 0, source: { name: "tsc" }, ...located(at(14, 16)) },
      ["error by tsc a.x:14 ‹delta› guessed: odd"],
    ],
    [
      {
        severity: "INFO",
        ...located(at(12), at(14)),
        related_locations: [{ message: "too", location: { path: "b.x" } }, { location: {} }],
      },
      ["info a.x:12-14: odd", "  label b.x (too)"],
    ],
    [
      {
        location: { path: "a.x" },
        suggestions: [
          suggest(at(1), at(2), "x"),
          suggest(at(4)),
          suggest(at(12, 15), undefined, "y"),
          suggest(at(12, 1), at(12, 6)),
        ],
      },
      [
        "error a.x guessed: odd",
        `  unsafe fix 0-8 "x\\n", 12-16 "", 58-58 "y", 44-49 "": apply the tool's suggestion`,
      ],
    ],
    [{ suggestions: [suggest(at(1))] }, ["error guessed: odd"]],
  ])("reads %j", (fields, expected) => {
    expect(read([{ diagnostics: [{ message: "odd", ...fields }] }])).toEqual(expected);
  });

  it("takes a severity and a source from the report, or from the user", () => {
    const diagnostics = [{ message: "odd" }];
    expect(read([{ source: { name: "acme" }, severity: "WARNING", diagnostics }])).toEqual([
      "warning by acme: odd",
    ]);
    expect(read([{ diagnostics }], { severity: "hint" })).toEqual(["hint: odd"]);
    expect(read([{ source: {} }], { from: "rdjson" })).toEqual([]);
  });
});

describe("Ruff's JSON", () => {
  const row = (line: number, column: number) => ({ row: line, column });
  const item = { filename: "a.py", message: "odd", location: row(14, 13), end_location: null };
  const edits = [{ location: row(12, 15), end_location: row(12, 19) }];

  it.each([
    ["Automatic", "safe"],
    ["safe", "safe"],
    ["Suggested", "unsafe"],
    ["unsafe", "unsafe"],
    [null, "display"],
  ])("takes a fix that is %s for %s", (applicability, expected) => {
    expect(read([{ ...item, fix: { applicability, edits } }])).toEqual([
      "error by ruff a.py:14 ‹delta› guessed: odd",
      `  ${expected} fix 58-62 "": apply the rule's fix`,
    ]);
  });

  it.each([
    [
      { severity: "warning", code: "F1", url: "u" },
      ["warning F1 by ruff a.py:14 ‹delta›: odd", "  u"],
    ],
    [{ cell: 2, fix: { edits } }, ["hint by ruff a.py: odd", "  in cell 2, line 14"]],
    [{ cell: 0, location: null }, ["hint by ruff a.py: odd", "  in cell 0, line 1"]],
    [{ filename: null, fix: { edits } }, ["hint by ruff: odd"]],
  ])("reads %j", (fields, expected) => {
    expect(read([[{ ...item, ...fields }]], { severity: "hint" })).toEqual(expected);
  });

  it.each([
    ["if a:\n  b\n  # c\n\n  d\ne\n", [2, 5], "safe display"],
    ["if a:\n  b\n  # c\n\n  d\ne\n", [5, 2], "safe display"],
    ["if a:\n  b\n  c # d\n  e\n", [2, 4], "safe safe"],
    ["if a:\n  # b\nc\n", [2], "safe"],
    ["a\nb\n", [1, 2], "safe safe"],
  ])("empties no block of %j by deleting %j", (text, lines, expected) => {
    const kept = { content: "x", location: row(1, 1), end_location: row(1, 1) };
    const items = lines.map((line) => {
      const deletion = { location: row(line, 1), end_location: row(line + 1, 1) };
      return {
        ...item,
        location: row(line, 1),
        fix: { applicability: "safe", edits: [kept, deletion] },
      };
    });
    const rows = read([items], { lookup: filesOf({ "a.py": text }) });
    expect(rows.flatMap((each) => /^ {2}(\w+) fix/.exec(each)?.[1] ?? []).join(" ")).toBe(expected);
  });
});

describe("ShellCheck's JSON", () => {
  const place = (column: number, endColumn: number) => ({
    line: 13,
    endLine: 13,
    column,
    endColumn,
  });
  const comment = (file: string, column: number) => ({
    file,
    level: "style",
    code: 1,
    message: "odd",
    ...place(column, column),
    fix: { replacements: [{ ...place(column, column + 5), replacement: "x" }] },
  });

  it.each([
    [{ comments: [comment("a.sh", 11)] }, "a.sh:13 ‹delta›", "unsafe fix 85-90"],
    [[comment("a.sh", 18)], "a.sh:13 ‹delta›", "unsafe fix 85-90"],
    [
      { comments: [comment("b.sh", 11)] },
      "b.sh:13:11 utf-32",
      "unsafe fix b.sh:13:11-13:16 utf-32",
    ],
    [[comment("b.sh", 18)], "b.sh:13:18 utf-32", "display fix b.sh:13:18-13:23 utf-32"],
  ])("reads %j", (report, label, fix) => {
    expect(read([report])).toEqual([
      `hint SC1 by shellcheck ${label}: odd`,
      `  ${fix} "x": apply ShellCheck's suggestion`,
      "  https://www.shellcheck.net/wiki/SC1",
    ]);
  });
});

it.each(
  [
    null,
    { results: [] },
    { metadata: 1 },
    [{ kind: 1 }],
    [{ message: 1 }],
    [{ description: 1 }],
    [{ location: 1 }],
    { filename: 1 },
    { end_location: 1 },
    { reason: "no build-" },
    { spans: 1, level: 1 },
    { level: 1, message: 1 },
    { spans: 1, message: 1 },
    { message: 1, location: {} },
    { location: { path: 1 } },
    { diagnostics: 1 },
    { diagnostics: [], other: 1 },
    { comments: [], other: 1 },
    { comments: [{}] },
    { $schema: "other" },
    { schema: "x" },
    [{ code: "1", endColumn: 1, level: 1 }],
    [{ code: 1, level: 1 }],
    [{ code: 1, endColumn: 1 }],
  ].map((value) => [value]),
)("takes %j in a log for no report", (value) => {
  const line = JSON.stringify(value);
  expect(outline(["a log", line])).toEqual(["> a log", `> ${line}`]);
});

it.each([
  ["json", []],
  ["rdjson", []],
  ["ruff-json", []],
  ["gcc", []],
  ["rustc", []],
  ...["eslint", "sarif", "gitlab", "shellcheck-json", "junit", "checkstyle"].map((from) => [
    from,
    ["fault the report is empty"],
  ]),
])("knows whether a report of %s may be empty", (from, expected) => {
  expect(outline([""], { from })).toEqual(expected);
});
