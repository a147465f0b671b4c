import { applyFixes } from "@x/diag";
import { formatSarif } from "@x/render-json";
import { Source } from "@x/source";
import { describe, expect, it } from "vitest";
import { parseReport } from "../src/index.js";
import { anchors, findingsOf } from "./helpers.js";
import { recordedSet } from "./support.js";

const { sources, outputOf } = recordedSet("families");
const fixed = (report, lookup, unsafe = false) =>
  applyFixes(parseReport(report, lookup), lookup, { unsafe }).files[0]?.text;

describe("Ruff's JSON", () => {
  const at = (row, column) => ({ row, column });
  const deletion = (row, applicability: string | null = "safe") => ({
    filename: "a.py",
    code: "F401",
    message: "m",
    location: at(row, 1),
    end_location: at(row, 2),
    fix: {
      applicability,
      edits: [{ content: "", location: at(row, 1), end_location: at(row + 1, 1) }],
    },
  });

  it("has its safe fixes applied, and the others only on request", () => {
    const report = outputOf("ruff-json");
    expect(fixed(report, sources)).toBe('\n\ndef f(s):\n\tt = "é漢😀"; print("a", t, s == None)\n');
    expect(fixed(report, sources, true)).toContain("s is None");
  });

  it.each([
    ["Automatic", "safe"],
    ["Suggested", "unsafe"],
    ["display-only", "display"],
    [null, "display"],
  ])("takes a fix that is %s for %s", (stated, applicability) => {
    const line = JSON.stringify(deletion(1, stated));
    expect(parseReport(line)[0].fixes).toMatchObject([{ applicability }]);
  });

  it.each([
    ["if a:\n  import b\n  # c\n  import d\ne\n", "if a:\n  # c\n  import d\ne\n"],
    ["if a:\n  import b\n  # c\n  import d\n", "if a:\n  # c\n  import d\n"],
    ["if a:\n  import b\n  # c\n  import d\n  e\n", "if a:\n  # c\n  e\n"],
    ["if a:\n  import b\n  c\n  import d\n", "if a:\n  c\n"],
    ["\nimport b\n\nimport d\n", "\n\n"],
  ])("never empties a block of %j", (text, expected) => {
    expect(fixed(JSON.stringify([deletion(2), deletion(4)]), new Source("a.py", text))).toBe(
      expected,
    );
  });

  it("gives neither a line nor a fix in a notebook", () => {
    expect(parseReport(JSON.stringify([{ ...deletion(3), cell: 2 }]))).toEqual([
      {
        severity: "error",
        code: "F401",
        message: "m",
        labels: [{ file: "a.py" }],
        context: "in cell 2, line 3",
        tool: "ruff",
      },
    ]);
  });
});

describe("ShellCheck's JSON", () => {
  it.each(["shellcheck-json", "shellcheck-json1"])(
    "has the fixes of %s applied on request",
    (name) => {
      expect(fixed(outputOf(name), sources)).toBeUndefined();
      expect(fixed(outputOf(name), sources, true)).toBe(
        '#!/bin/sh\n\techo "é漢😀"\t"$1"; spare=1\necho "$(date)"\n',
      );
    },
  );

  it("only shows a fix whose tab stops cannot be undone", () => {
    expect(
      parseReport(outputOf("shellcheck-json")).find(({ fixes }) => fixes).fixes[0].applicability,
    ).toBe("display");
    expect(
      parseReport(outputOf("shellcheck-json1")).find(({ fixes }) => fixes).fixes[0].applicability,
    ).toBe("unsafe");
  });

  it("is told from other comments", () => {
    expect(parseReport('{"comments":[]}')).toEqual([]);
    expect(() => parseReport('{"comments":["hi"]}')).toThrow("this JSON is not");
    expect(() => parseReport('{"comments":[],"id":1}')).toThrow("this JSON is not");
  });
});

it("marks no fix as safe that its tool did not call so", () => {
  for (const folder of [".", "families"]) {
    const set = recordedSet(folder);
    for (const name of set.names.filter((each) => each !== "ruff-json")) {
      const fixes = parseReport(set.outputOf(name), set.sources).flatMap(
        (each) => each.fixes ?? [],
      );
      expect(
        fixes.filter(({ applicability }) => applicability === "safe"),
        name,
      ).toEqual([]);
    }
  }
  const source = new Source("a.c", "x\n");
  const applicabilityOf = (rows) =>
    parseReport(`a.c:1:1: error: m\n${rows}`, source)[0].fixes[0].applicability;
  expect(applicabilityOf('fix-it:"a.c":{1:1-1:2}:"y"')).toBe("unsafe");
  expect(applicabilityOf("  +++ |+#include <a>\n    1 | x")).toBe("display");
});

describe("SARIF", () => {
  const source = new Source("a.x", "ab é漢😀 cd ef gh ij\n");
  const report = (driver, region, run = {}) => {
    const artifactLocation = { uri: "a.x" };
    const replacements = [{ deletedRegion: region }];
    const result = {
      ruleId: "r",
      level: "error",
      message: { text: "m" },
      locations: [{ physicalLocation: { artifactLocation, region } }],
      fixes: [{ artifactChanges: [{ artifactLocation, replacements }] }],
    };
    return JSON.stringify({ runs: [{ tool: { driver }, results: [result], ...run }] });
  };
  const columns = (startColumn, endColumn) => ({ startLine: 1, startColumn, endColumn });

  it.each([
    ["t", columns(1, 3), undefined, "ab"],
    ["t", columns(14, 16), undefined, undefined],
    ["t", columns(14, 16), "utf-8", "cd"],
    ["t", { ...columns(14, 16), snippet: { text: "gh" } }, undefined, "gh"],
    ["golangci-lint", columns(14, 16), undefined, "cd"],
  ])("of %s with no columnKind and the region %j", (name, region, unit, text) => {
    const findings = parseReport(report({ name }, region), source, { columns: unit });
    expect(anchors(findings, () => source)).toEqual([text ?? source.lineText(1)]);
    expect(findings[0].fixes?.[0].applicability).toBe(text && "unsafe");
  });

  it("keeps a rule's properties on the way to SARIF", () => {
    const properties = { "security-severity": "9.1", tags: ["security"] };
    const findings = parseReport(
      report({ rules: [{ id: "r", properties }] }, columns(1, 3)),
      source,
    );
    expect(
      JSON.parse(formatSarif(findings, source)).runs[0].tool.driver.rules[0].properties,
    ).toEqual(properties);
  });

  it.each([
    ["t", true],
    ["GNU C17", undefined],
  ])("takes an unsuccessful run of %s for incomplete: %s", (name, isBreakdown) => {
    const invocations = [{ executionSuccessful: false }];
    const findings = findingsOf(report({ name }, columns(1, 3), { invocations }), () => source);
    expect(findings.map((each) => each.isBreakdown)).toEqual([isBreakdown]);
  });
});

it("withholds only the fixes of a file that has changed", () => {
  const messages = [{ severity: 2, message: "m", line: 1, fix: { range: [0, 1], text: "" } }];
  const saved = { "old.js": "old", "same.js": "é", "latin.js": "\uFFFD" };
  const report = Object.entries(saved).map(([filePath, source]) => ({
    filePath,
    source,
    messages,
  }));
  const files = [
    new Source("old.js", "new"),
    new Source("same.js", "é"),
    new Source("latin.js", "é", { encoding: "windows-1252" }),
  ];
  const findings = parseReport(JSON.stringify(report), files);
  expect(findings.map(({ fixes }) => fixes[0].applicability)).toEqual(["display", "safe", "safe"]);
});

it.each([
  ["GNU C17", "a.c"],
  ["clang", "a.c"],
  ["t", "/usr/include/s.h"],
])("anchors a system header's error in the SARIF of %s at %s", (name, file) => {
  const at = (uri) => [
    { physicalLocation: { artifactLocation: { uri }, region: { startLine: 1 } } },
  ];
  const result = {
    message: { text: "m" },
    locations: at("/usr/include/s.h"),
    relatedLocations: at("a.c"),
  };
  const report = JSON.stringify({ runs: [{ tool: { driver: { name } }, results: [result] }] });
  expect(parseReport(report)[0].labels[0].file).toBe(file);
});
