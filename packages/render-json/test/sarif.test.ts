import { Catalogue } from "@x/diag";
import { Source } from "@x/source";
import fc from "fast-check";
import { expect, test } from "vitest";
import { formatSarif } from "../src/index.js";
import { anyPlace, anyText, app, error, everything, lib, on } from "./support.js";
import { replace, schemaErrors } from "./support.js";

function run(...args: Parameters<typeof formatSarif>) {
  const log = JSON.parse(formatSarif(...args));
  expect(schemaErrors("sarif", log)).toBe("");
  return log.runs[0];
}
const placeOf = (label, sources?, options?) =>
  run(error({ labels: [label] }), sources, options).results[0].locations[0].physicalLocation;
const region = (startLine, startColumn, endLine, endColumn) => ({
  startLine,
  startColumn,
  endLine,
  endColumn,
});

test("every result and rule has what GitHub requires", () => {
  const { tool, results, columnKind } = run(
    [...everything, error({ labels: [{ file: "a" }] })],
    [app, lib],
  );
  const text = { text: expect.stringMatching(/./) };
  const number = expect.any(Number);
  expect(columnKind).toBe("utf16CodeUnits");
  expect(results).toHaveLength(3);
  for (const result of results) {
    expect(result.message).toEqual(text);
    expect(result.partialFingerprints.primaryLocationLineHash).toMatch(/^\w+:1$/);
    for (const { physicalLocation } of [...result.locations, ...(result.relatedLocations ?? [])]) {
      expect(physicalLocation.artifactLocation.uri).toMatch(/^[^/]/);
      expect(physicalLocation.region).toEqual(region(number, number, number, number));
    }
    expect(tool.driver.rules[result.ruleIndex]).toMatchObject({
      id: result.ruleId,
      shortDescription: text,
      fullDescription: text,
      help: text,
    });
  }
});

test("places, codes and messages read back as the specification says", () => {
  fc.assert(
    fc.property(anyPlace, anyText.filter(Boolean), ({ source, span }, message) => {
      const diagnostic = error({ code: "a/b", message, labels: [source.label(span)] });
      const { results, newlineSequences } = run(diagnostic, source);
      const [{ ruleId, locations, message: written }] = results;
      const { startLine, startColumn, endLine, endColumn } = locations[0].physicalLocation.region;
      const breaks = [...source.text.matchAll(new RegExp(newlineSequences.join("|"), "g"))];
      const starts = [
        +source.text.startsWith("\uFEFF"),
        ...breaks.map((m) => m.index + m[0].length),
      ];
      expect({
        start: starts[startLine - 1] + startColumn - 1,
        end: starts[endLine - 1] + endColumn - 1,
      }).toEqual(span);
      expect(ruleId).toBe("a/b");
      const { text } = written;
      const plain = text.includes("\\](") ? text.replace(/\\([[\]\\])/g, "$1") : text;
      expect(plain.replace(/([{}])\1/g, "$1")).toBe(message);
    }),
  );
});

test.each([
  ["a[0] is {0}", "a[0] is {{0}}"],
  ["see [this](https://a.test)", "see \\[this\\](https://a.test)"],
  ["\\[this\\](1)", "\\\\\\[this\\\\\\](1)"],
])("%s forms no placeholder and no link", (message, text) => {
  expect(run(error({ message })).results[0].message.text).toBe(text);
});

test("details add the notes, and links to the related locations", () => {
  const labels = [on(app, "totl"), on(lib, "add", "like a[0]")];
  const diagnostic = error({ labels, notes: [{ kind: "help", message: "mend b[1]" }] });
  const [result] = run(diagnostic, [app, lib], { details: true }).results;
  expect(result.message.text).toBe("bad\nhelp: mend b[1]\n[like a\\[0\\]](1)");
  expect(result.relatedLocations).toMatchObject([
    { id: 1, physicalLocation: { region: region(1, 17, 1, 20) } },
    { id: 2, message: { text: "mend b[1]" }, properties: { note: "help", precision: "none" } },
  ]);
});

test("rules come from the catalogue, once each and within GitHub's limit", () => {
  const explanation = "{".repeat(5).padStart(1025, "x");
  const url = "https://example.com/E 1";
  const catalogue = new Catalogue({
    E1: { title: "Title", explanation, help: "Help.", severity: "warning", category: "style", url },
  });
  const tool = { name: "lint", version: "1.0.0" };
  const { driver } = run([error({ code: "E1" }), error({ code: "E1" })], [], {
    catalogue,
    tool,
  }).tool;
  expect(driver).toEqual({
    ...tool,
    rules: [
      {
        id: "E1",
        shortDescription: { text: "Title" },
        fullDescription: { text: `${"x".repeat(1020)}...` },
        help: { text: `${explanation}{{{{{\n\nHelp.` },
        helpUri: "https://example.com/E%201",
        defaultConfiguration: { level: "warning" },
        properties: { tags: ["style"] },
      },
    ],
  });
});

test.each([
  ["./src/a b#%é.js", undefined, "src/a%20b%23%25%C3%A9.js"],
  ["src\\a.js", undefined, "src/a.js"],
  ["/repo/src/a.js", "/repo/", "src/a.js"],
  ["file:///d%3A/w/src/a.js", "D:\\w", "src/a.js"],
  ["D:\\w\\src\\a.js", "d:\\w", "src/a.js"],
  ["/repository/a.js", "/repo", "file:///repository/a.js"],
  ["E:\\a.js", "D:\\w", "file:///E:/a.js"],
  ["\\\\host\\share\\a.js", "D:\\w", "file://host/share/a.js"],
  ["\\\\host\\share\\w\\a.js", "\\\\host\\share\\w", "a.js"],
])("%s under %s is %s", (file, root, uri) => {
  expect(placeOf({ file }, [], { root }).artifactLocation).toEqual(
    uri.startsWith("file:") ? { uri } : { uri, uriBaseId: "%SRCROOT%" },
  );
});

test("a point has an end, and a line has one where its text is known", () => {
  const at = (start) => ({ file: app.name, range: { start } });
  expect(placeOf(at({ line: 2, column: 3 })).region).toEqual(region(2, 3, 2, 3));
  expect(placeOf(at({ line: 1 }), app).region).toEqual(region(1, 1, 1, 11));
  expect(placeOf(at({ line: 1 })).region).toEqual(region(1, 1, 1, undefined));
});

test("without the source, an excerpt converts the columns and a span stays offsets", () => {
  const range = { start: { line: 7, column: 4 }, end: { line: 7, column: 5 }, unit: "utf-8" };
  const excerpt = { line: 7, text: "漢x" };
  expect(placeOf({ file: "a", range, excerpt }).region).toEqual(region(7, 2, 7, 3));
  expect(placeOf(on(lib, "add")).region).toEqual({ charOffset: 16, charLength: 3 });
});

test("fixes have one change a file; repeated, stale and display fixes are left out", () => {
  const edits = [replace(lib, "b", "y"), replace(app, "totl", "total"), replace(lib, "add", "sum")];
  const fix = { message: "rename", applicability: "unsafe", edits };
  const stale = { ...fix, edits: [...edits.slice(1), { ...edits[0], oldText: "c" }] };
  const fixes = [fix, fix, stale, { ...fix, applicability: "display" }];
  const put = (text, ...ends) => ({ deletedRegion: region(...ends), insertedContent: { text } });
  expect(run(error({ fixes }), [app, lib]).results[0].fixes).toMatchObject([
    {
      description: { text: "rename" },
      properties: { applicability: "unsafe" },
      artifactChanges: [
        {
          artifactLocation: { uri: "src/my%20lib.js" },
          replacements: [put("sum", 1, 17, 1, 20), put("y", 1, 24, 1, 25)],
        },
        { artifactLocation: { uri: "src/app.js" }, replacements: [put("total", 2, 11, 2, 15)] },
      ],
    },
  ]);
});

test("an edit that applies only over its old text quotes that text", () => {
  const edits = [{ ...replace(app, "totl", "total"), oldText: "totl" }];
  const [result] = run(
    error({ fixes: [{ message: "m", applicability: "safe", edits }] }),
    app,
  ).results;
  expect(result.fixes[0].artifactChanges[0].replacements[0].deletedRegion).toEqual({
    ...region(2, 11, 2, 15),
    snippet: { text: "totl" },
  });
});

test("an edit that lines and columns cannot express is left out", () => {
  const source = new Source("a", "\uFEFFa\r\n");
  for (const old of ["\uFEFF", "\r"]) {
    const fixes = [{ message: "m", applicability: "safe", edits: [replace(source, old, "")] }];
    expect(run(error({ fixes }), source).results[0].fixes).toBeUndefined();
  }
});

test("a clean run has an empty list of results", () => {
  expect(run([]).results).toEqual([]);
});

test("a name of a foreign scheme becomes a path, and stays in the message", () => {
  const diagnostic = {
    severity: "error",
    message: "m",
    labels: [{ file: "webpack://app/./a.js" }],
  };
  const [result] = JSON.parse(formatSarif(diagnostic)).runs[0].results;
  expect(result.locations[0].physicalLocation.artifactLocation.uri).toBe("webpack/app/a.js");
  expect(result.message.text).toBe("m (in webpack://app/./a.js)");
});

test("a rule's properties are written from a finding's data, as far as the schema allows", () => {
  const catalogue = new Catalogue({ E1: { title: "t", category: "style" } });
  const written = (sarifRuleProperties, options?) =>
    run(error({ code: "E1", data: { sarifRuleProperties } }), [], options).tool.driver.rules[0]
      .properties;
  const given = { "security-severity": "8.8", tags: ["security"], more: { a: [1] } };
  expect(written(given)).toEqual(given);
  expect(written(given, { catalogue }).tags).toEqual(["security", "style"]);
  expect(written({ tags: ["a", 1, "a"] })).toEqual({ tags: ["a"] });
  for (const useless of [{ tags: "a" }, ["a"], "a", null]) expect(written(useless)).toBeUndefined();
});
