import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { Collector, toDiagnostic, type Diagnostic, type Label } from "@x/diag";
import { codeFrame } from "@x/render-ansi";
import { resolvePlace, Source } from "@x/source";
import { describe, expect, test } from "vitest";
import { PARSERS } from "./cases.js";
import { root } from "../../src/repo.js";

const page = readFileSync(join(root, "docs/parsers.md"), "utf8");
const table = page.slice(page.indexOf("| acorn")).split("\n\n", 1)[0] ?? "";
const rows = table.split("\n").map((row) => {
  const [, name = "", forNode = "", forError = ""] = row.split("|").map((cell) => cell.trim());
  const linesIn = (cell: string) => cell.split("`").filter((_, index) => index % 2 === 1);
  return { name, nodeLines: linesIn(forNode), errorLines: linesIn(forError) };
});

/** Runs a line of the table, with the value under each name that the table gives it. */
function run(line: string, source: Source, value: unknown): unknown {
  const names = ["node", "token", "location", "error", "diagnostic", "match", "message"];
  const scope = Object.fromEntries(names.map((name) => [name, value]));
  return runInNewContext(line, { ...scope, source, toDiagnostic });
}

function outcomeOf(action: () => unknown): unknown {
  try {
    return action();
  } catch (error) {
    return error;
  }
}

test("the table has every parser that is tested", () => {
  expect(rows.map(({ name }) => name)).toEqual(Object.keys(PARSERS));
});

describe.each(rows)("$name", ({ name, nodeLines, errorLines }) => {
  const { nodes = [], errors = [], covers = "here" } = PARSERS[name] ?? {};

  test.each(["", "\ufeff"])("is exact after %j", (bom) => {
    expect([nodeLines.length > 0, errorLines.length > 0]).toEqual([
      nodes.length > 0,
      errors.length > 0,
    ]);
    for (const node of nodes) {
      const source = new Source("a.ts", bom + node[0]);
      const start = source.text.indexOf("here");
      const span = { start, end: start + covers.length };
      const found = node[1](source.text) ?? expect.unreachable("no node");
      for (const line of nodeLines)
        expect(run(line, source, found)).toEqual({ file: "a.ts", span });
      expect(codeFrame(source, found)).toBe(codeFrame(source, span));
      const file = new Collector().forFile(source);
      file.error(found, "bad");
      expect(file.all()[0]?.labels).toEqual([{ file: "a.ts", span }]);
      expect(source.editAt(found, "").oldText).toBe(covers);
    }
    for (const [text, fail] of errors) {
      const source = new Source("a.ts", bom + text);
      const error = outcomeOf(() => fail(source.text));
      const diagnostic = run(errorLines[0] ?? "", source, error) as Diagnostic;
      const label: Label = diagnostic.labels?.[0] ?? expect.unreachable("no label");
      expect(resolvePlace(label, source).span.start).toBe(source.text.indexOf("@"));
      expect(diagnostic.message).not.toMatch(/\n|\d:\d|(?:line|position|offset:) \d/i);
      expect(JSON.parse(JSON.stringify(diagnostic))).toEqual(diagnostic);
    }
  });
});
