import * as source from "@x/source";
import { expect, test, vi } from "vitest";
import * as diag from "../src/index.js";

vi.resetModules();
const other = { ...(await import("@x/source")), ...(await import("../src/index.js")) };

test("there are two copies", () => {
  expect(other.Source).not.toBe(source.Source);
  expect(other.Collector).not.toBe(diag.Collector);
});

test("an error of one copy keeps its sources and its first diagnostics in the other", () => {
  const file = new source.Source("a", "x\ny");
  const collector = new other.Collector();
  collector.error(file.label({ start: 2, end: 3 }), "m");
  const error = new diag.DiagnosticError(collector.all(), file);
  expect(other.findDiagnostics(error).map((each) => collector.add(each))).toEqual([false]);
  const annotated = other.annotateError(error, { labels: [file.label({ start: 0, end: 1 })] });
  expect(annotated.diagnostics[0]?.labels?.[1]?.excerpt).toEqual({ line: 1, text: "x" });
});

test("text that one copy embedded is taken out by the other", () => {
  const file = new source.Source("a", "<b>x</b>");
  const inner = source.embed(file, { start: 3, end: 4 });
  const labels = [inner.label({ start: 0, end: 1 })];
  expect(other.toOuter({ severity: "error", message: "m", labels }, inner).labels).toEqual([
    file.label({ start: 3, end: 4 }),
  ]);
});
