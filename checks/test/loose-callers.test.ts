// What a caller without types writes: right in spirit, and wrong in shape.
import { render, type Style } from "@x/render-ansi";
import { layOut } from "@x/render-ansi/layout";
import * as json from "@x/render-json";
import { Source } from "@x/source";
import fc from "fast-check";
import { expect, test } from "vitest";

const source = new Source("a.js", "let x = 1;\n");
const junk = fc.oneof(
  fc.constantFrom<unknown>(
    null,
    undefined,
    false,
    NaN,
    -1,
    1.5,
    "",
    "text",
    1n,
    Symbol("s"),
    [],
    {},
  ),
  fc.constantFrom<unknown>(new Error("inner"), () => 1, new Set(["a"]), [null], ["a", "b"], source),
);
const near = (...right: unknown[]) => fc.oneof(fc.constantFrom(...right), junk);
const record = (fields: Record<string, fc.Arbitrary<unknown>>) =>
  fc.record(fields, { requiredKeys: [] });
const listOf = (item: fc.Arbitrary<unknown>) =>
  fc.oneof(fc.array(fc.oneof(item, junk), { maxLength: 2 }), item, junk);

const position = record({ line: near(1, "1", 40), column: near(1, 5, 99) });
const place = {
  file: near("a.js", "a.js", "b.js"),
  span: fc.oneof(record({ start: near(0, 4), end: near(5, 99) }), junk),
  range: fc.oneof(record({ start: position, end: position, unit: near("utf-8") }), junk),
};
const label = record({ ...place, message: near("here"), excerpt: near({ line: 1, text: "x" }) });
const edits = listOf(record({ ...place, text: near("y"), oldText: near("x") }));
const texts = [
  "code",
  "url",
  "tool",
  "context",
  "expected",
  "explanation",
  "data",
  "tags",
  "cause",
];
const diagnostic = record({
  ...Object.fromEntries(texts.map((key) => [key, near("text")])),
  severity: near("error", "warn", "ERROR", 2),
  labels: listOf(label),
  notes: listOf(record({ kind: near("help"), message: near("note"), labels: listOf(label) })),
  fixes: listOf(record({ message: near("fix"), applicability: near("safe"), edits })),
  variables: listOf(record({ name: near("x"), value: near("1") })),
  stack: listOf(record({ name: near("f"), location: record(place) })),
}).map((fields) => ({ ...fields, message: "the message" }) as never);

const styles: Style[] = ["rich", "short", "quote", "narrated", "github"];
const writers = [
  ...styles.map((style) => (value: never) => render(value, source, { style })),
  (value: never) =>
    render(value, source, { fixes: "compact", color: true, links: true, explain: true }),
  (value: never) => JSON.stringify(layOut(value, source)),
  (value: never) => JSON.stringify(json.parseJson(json.formatJson(value, source))),
  (value: never) => JSON.stringify(json.parseJsonLines(json.formatJsonLines(value, source))),
  (value: never) => json.formatSarif(value, source),
  (value: never) => json.formatGitLab(value, source),
  (value: never) => json.formatRdjson(value, source),
];

test("every renderer and format takes a near miss, and keeps its message", () => {
  fc.assert(
    fc.property(diagnostic, (value) => {
      for (const write of writers) expect(write(value)).toContain("the message");
      // LSP leaves out what is in no file.
      expect(() => JSON.parse(json.formatLsp(value, source)) as unknown).not.toThrow();
    }),
    { numRuns: 1500 },
  );
});
