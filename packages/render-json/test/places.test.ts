import { Source } from "@x/source";
import { expect, test } from "vitest";
import { fingerprints, formatJson, parseJson, toLspDiagnostics } from "../src/index.js";
import { error, on, replace } from "./support.js";

const source = new Source("a.js", "one\ntwo\nend");
const past = error({ labels: [{ file: "a.js", range: { start: { line: 40, column: 2 } } }] });

test("a line past the end of the file keeps its numbers", () => {
  expect(parseJson(formatJson(past, source)).diagnostics).toEqual([past]);
  const [{ diagnostics }] = toLspDiagnostics(past, source);
  expect(diagnostics[0].range.start).toEqual({ line: 39, character: 1 });
});

test("its fingerprint is still that of the last line, as in stored reports", () => {
  const onLast = error({ labels: [on(source, "end")] });
  expect(fingerprints(past, source)).toEqual(fingerprints(onLast, source));
});

test("an excerpt is written with its file's lines, and without its own offsets or hash", () => {
  const block = new Source("a.md", "let a;\nlet b;", { firstLine: 120 });
  const fixes = [{ message: "f", applicability: "safe", edits: [replace(block, "b", "c")] }];
  const report = parseJson(formatJson(error({ labels: [on(block, "b")], fixes }), block));
  const range = { start: { line: 121, column: 5 }, end: { line: 121, column: 6 } };
  expect(report.diagnostics[0].labels).toEqual([{ file: "a.md", range }]);
  expect(report.diagnostics[0].fixes[0].edits).toEqual([{ file: "a.md", range, text: "c" }]);
  expect(report.files).toEqual([]);
});
