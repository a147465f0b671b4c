import { Source } from "@x/source";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as json from "../src/index.js";
import { anyDiagnostics, app, error, lib, sample, schemaErrors } from "./support.js";

const { formatJson, formatJsonLines, formatSarif, formatLsp, formatGitLab, formatRdjson } = json;
const writers = [formatJson, formatSarif, formatLsp, formatGitLab, formatRdjson];
const values = ["null", "-1", "0", "1e999", "0.5", '""', '"__proto__"', "[]", "{}", "[[]]", "true"];
const tokens = /"(?:[^"\\]|\\.)*"|\d+/g;

/** Either breaks the syntax, or swaps one token so that the damage reaches the validator. */
const mutation = fc.oneof(
  fc
    .tuple(fc.nat(), fc.nat(12), fc.constantFrom("", '"', ",", "}", "\n", "\0", "\ud800", "\\"))
    .map(([n, length, put]) => (text: string) => {
      const at = n % text.length;
      return text.slice(0, at) + put + text.slice(at + length);
    }),
  {
    weight: 4,
    arbitrary: fc.tuple(fc.nat(), fc.nat()).map(([n, m]) => (text: string) => {
      const all = [...text.matchAll(tokens)];
      const { index, 0: old } = all[n % all.length];
      const pool = m % 2 ? values : all.map(([token]) => token);
      return text.slice(0, index) + pool[(m >> 1) % pool.length] + text.slice(index + old.length);
    }),
  },
);

test.each([
  ["v1.json", json.parseJson],
  ["v1.jsonl", json.parseJsonLines],
])("a mutated %s gives a ReportError, or diagnostics that every writer takes", (name, parse) => {
  const original = sample(name);
  const outcomes = new Set();
  fc.assert(
    fc.property(fc.array(mutation, { minLength: 1, maxLength: 3 }), (mutations) => {
      const text = mutations.reduce((text, mutate) => mutate(text), original);
      let diagnostics;
      try {
        ({ diagnostics } = parse(text));
      } catch (thrown) {
        expect(thrown).toBeInstanceOf(json.ReportError);
        expect(thrown.message).not.toMatch(/[\0-\x1f]/);
        outcomes.add("refused");
        return;
      }
      outcomes.add("read");
      expect(schemaErrors("native", { schema: "x.diagnostics/v1", diagnostics })).toBe("");
      for (const write of writers) JSON.parse(write(diagnostics, [app, lib]));
    }),
  );
  expect(outcomes.size).toBe(2);
});

test("any diagnostics give valid reports that are safe to print", () => {
  fc.assert(
    fc.property(anyDiagnostics(), fc.boolean(), (diagnostics, flag) => {
      const options = { root: flag ? "/repo" : undefined, excerpts: flag, details: flag };
      const texts = writers.map((write) => write(diagnostics, [app, lib], options));
      const [native, sarif] = texts.map((text) => JSON.parse(text));
      expect(schemaErrors("native", native)).toBe("");
      expect(schemaErrors("sarif", sarif)).toBe("");
      expect(texts.join("")).not.toMatch(/[\0-\t\v-\x1f\x7f-\x9f]|\p{Cs}|##\[|^\s*::/mu);
      expect(() => json.toLspCodeActions(diagnostics, [app, lib], options)).not.toThrow();
    }),
  );
});

// A regular expression that backtracks would run into the suite's time-out here.
test("a line of megabytes, in runs of whatever the patterns look for", () => {
  const units = ["a", " ", "#", "{", "](", "line ", ".a", "/", "%", "\\"];
  const text = units.map((unit) => unit.repeat(300_000 / unit.length)).join("!");
  const source = new Source(text, text);
  const labels = [source.label({ start: 0, end: 1 })];
  const diagnostic = error({ message: text, code: text, url: `https://a.test/${text}`, labels });
  for (const write of writers)
    expect(write(diagnostic, source).length).toBeGreaterThan(text.length);
  expect(json.parseJsonLines(formatJsonLines(diagnostic)).diagnostics[0].message).toBe(text);
  expect(() => json.parseJson(text)).toThrow(json.ReportError);
});
