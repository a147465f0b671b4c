import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Collector, countBySeverity, DiagnosticError, isError } from "../src/index.js";
import type { Dedup, Diagnostic } from "../src/index.js";

type Step =
  | { do: "add"; diagnostic: Diagnostic }
  | { do: "truncate"; size: number }
  | { do: "speculate"; steps: Step[]; end: "keep" | "drop" | "throw" | "fatal" };

// Few values, so that repeats and near repeats are common.
const diagnostics = fc.record(
  {
    severity: fc.constantFrom("fatal", "error", "error", "warning", "warning", "hint"),
    message: fc.constantFrom("a", "b"),
    code: fc.constantFrom("E1", "E2"),
    labels: fc.nat(1).map((start) => [{ file: "f", span: { start, end: 2 } }]),
    data: fc.nat(1),
  },
  { requiredKeys: ["severity", "message", "labels"], noNullPrototype: true },
);

const { steps } = fc.letrec<{ steps: Step[] }>((tie) => ({
  steps: fc.array(
    fc.oneof(
      { maxDepth: 3 },
      { weight: 8, arbitrary: fc.record({ do: fc.constant("add"), diagnostic: diagnostics }) },
      { weight: 1, arbitrary: fc.record({ do: fc.constant("truncate"), size: fc.nat(12) }) },
      {
        weight: 2,
        arbitrary: fc.record({
          do: fc.constant("speculate"),
          steps: tie("steps"),
          end: fc.constantFrom("keep", "drop", "throw", "fatal"),
        }),
      },
    ),
    { maxLength: 15, size: "max" },
  ),
}));

/** The collector as one would first write it: a list, searched from the start. */
class Model {
  list: Diagnostic[] = [];
  constructor(readonly dedup: Dedup) {}

  add(reported: Diagnostic): boolean {
    const promoted = reported.code === "E2" && reported.severity !== "fatal";
    const next: Diagnostic = { ...reported, severity: promoted ? "error" : reported.severity };
    if (this.list.some((old) => this.same(old, next))) return false;
    this.list.push(next);
    return true;
  }

  same(a: Diagnostic, b: Diagnostic): boolean {
    if (this.dedup === "off") return false;
    if (this.dedup === "exact" || a.severity === "fatal" || b.severity === "fatal") {
      return isDeepStrictEqual(a, b);
    }
    if (this.dedup !== "anchor") return a.code !== undefined && a.code === b.code;
    const key = (d: Diagnostic) => [d.severity, d.labels, d.code ?? d.message];
    return isDeepStrictEqual(key(a), key(b));
  }
}

function run(script: Step[], collector: Collector, model: Model): void {
  for (const step of script) {
    if (step.do === "add") {
      expect(collector.add(step.diagnostic)).toBe(model.add(step.diagnostic));
    } else if (step.do === "truncate") {
      collector.truncate(step.size);
      model.list = model.list.slice(0, step.size);
    } else {
      const before = new Set(model.list);
      const speculate = () =>
        collector.speculate(() => {
          run(step.steps, collector, model);
          if (step.end === "throw") throw new RangeError("backtrack");
          if (step.end !== "fatal") return step.end === "keep";
          model.add({ severity: "fatal", message: "stop" });
          return collector.fatal(undefined, "stop");
        });
      if (step.end === "throw") expect(speculate).toThrow(RangeError);
      else if (step.end === "fatal") expect(speculate).toThrow(DiagnosticError);
      else speculate();
      if (step.end !== "keep") {
        model.list = model.list.filter((each) => before.has(each) || each.severity === "fatal");
      }
    }
    const { size, counts, hasErrors, hasWarnings } = collector;
    const actual = [collector.all(), size, counts, hasErrors, hasWarnings];
    const { list } = model;
    const expectedCounts = countBySeverity(list);
    const flags = [list.some(isError), expectedCounts.warning > 0];
    const expected = [list, list.length, expectedCounts, ...flags];
    // `expect` is slow, so it only explains a failure.
    if (!isDeepStrictEqual(actual, expected)) expect(actual).toStrictEqual(expected);
  }
}

test.each<Dedup>(["exact", "anchor", "off", (diagnostic) => diagnostic.code])(
  "behaves as a plain list with dedup %s",
  (dedup) => {
    fc.assert(
      fc.property(steps, (script) => {
        run(script, new Collector({ dedup, overrides: { E2: "error" } }), new Model(dedup));
      }),
    );
  },
);

test("adding and rolling back never reads the diagnostics that stay", () => {
  let reads = 0;
  const collector = new Collector();
  for (let index = 0; index < 1000; index++) {
    const diagnostic: Diagnostic = { severity: "error", message: `old ${index}` };
    collector.add(new Proxy(diagnostic, { get: (to, key) => (reads++, Reflect.get(to, key)) }));
  }
  reads = 0;
  collector.speculate(() => !collector.error(undefined, "new"));
  collector.error(undefined, "new");
  collector.truncate(1000);
  expect([collector.counts.error, reads]).toEqual([1000, 0]);
});
