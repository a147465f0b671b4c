import { Source } from "@x/source";
import { describe, expect, test } from "vitest";
import { Catalogue, Collector, DiagnosticError, limitDiagnostics } from "../src/index.js";
import type { Diagnostic, Severity } from "../src/index.js";

const source = new Source("a.js", "one\ntwo\nthree\n");
const at = (start: number, file = "a.js") => ({ file, span: { start, end: start + 1 } });
const onLine = (line: number, file = "a.js") => ({ file, range: { start: { line } } });
const messages = (diagnostics: Iterable<Diagnostic>) => [...diagnostics].map((d) => d.message);

describe("reporting", () => {
  test("builds plain data from a place, a message and details", () => {
    const collector = new Collector();
    const fix = { message: "drop it", applicability: "safe", edits: [] } as const;
    collector.error(source.label({ start: 4, end: 7 }, "here"), "bad", {
      code: "E1",
      help: "do this",
      note: "because",
      labels: [at(0)],
      fix,
      url: undefined,
    });
    collector.warning({ file: "a.js" }, "whole file");
    collector.info(undefined, "nowhere", { help: undefined });
    collector.hint(onLine(2), "a line");
    expect(collector.all()).toStrictEqual([
      {
        severity: "error",
        message: "bad",
        code: "E1",
        labels: [{ file: "a.js", span: { start: 4, end: 7 }, message: "here" }, at(0)],
        notes: [
          { kind: "note", message: "because" },
          { kind: "help", message: "do this" },
        ],
        fixes: [fix],
      },
      { severity: "warning", message: "whole file", labels: [{ file: "a.js" }] },
      { severity: "info", message: "nowhere" },
      { severity: "hint", message: "a line", labels: [onLine(2)] },
    ]);
  });

  test("bound to a file, takes spans, nodes and lines, and keeps no node", () => {
    const collector = new Collector();
    const file = collector.forFile("a.js");
    const node = { type: "Name", start: 0, end: 1, parent: {} };
    node.parent = node;
    file.error({ start: 0, end: 1 }, "span");
    file.error(node, "node");
    file.error({ range: [0, 1] }, "ESLint node");
    file.error({ file: "a.js", span: node }, "node as a label's span");
    file.error({ ...node, file: "b.js" }, "node that names its file");
    file.error({ line: 2 }, "line");
    file.error({ line: 2, start: 0, end: 1 }, "token");
    file.error({ line: 2, column: 3 }, "position");
    file.error({ span: node, message: "here", parent: node }, "label");
    expect(collector.all().map((d) => d.labels)).toStrictEqual([
      [at(0)],
      [at(0)],
      [at(0)],
      [at(0)],
      [at(0, "b.js")],
      [onLine(2)],
      [at(0)],
      [{ file: "a.js", range: { start: { line: 2, column: 3 } } }],
      [{ ...at(0), message: "here" }],
    ]);
  });

  test("keeps no node in a note or a fix either", () => {
    const collector = new Collector();
    const node = { start: 0, end: 1, visit: () => undefined };
    const label = { file: "a.js", span: node };
    collector.error(undefined, "bad", {
      notes: [{ kind: "note", message: "here", labels: [label] }],
      fix: { message: "drop it", applicability: "safe", edits: [{ ...label, text: "" }] },
    });
    const [{ notes, fixes }] = structuredClone(collector.all());
    expect([notes[0].labels, fixes[0].edits]).toEqual([[at(0)], [{ ...at(0), text: "" }]]);
  });

  test("hands out copies, so a loop over it may report", () => {
    const collector = new Collector();
    collector.error(undefined, "a");
    collector.all().pop();
    collector.counts.error = 9;
    for (const { message } of collector) collector.error(undefined, `${message}!`);
    expect([messages(collector), collector.counts.error]).toEqual([["a", "a!"], 2]);
  });

  test("fatal records and then throws, whatever the policy or the dedup key", () => {
    const collector = new Collector({ overrides: { E1: "off" }, dedup: () => "same" });
    collector.warning(undefined, "first");
    expect(() =>
      collector.forFile(source).fatal({ start: 5, end: 6 }, "stop", { code: "E1" }),
    ).toThrow(new DiagnosticError({ severity: "fatal", message: "stop", labels: [at(5)] }, source));
    expect([messages(collector), collector.hasErrors]).toEqual([["first", "stop"], true]);
  });

  test("gives an error only if it holds one", () => {
    const collector = new Collector({ sources: [source].values() });
    collector.warning(at(0), "odd");
    expect(collector.toError()).toBeUndefined();
    collector.error(at(9), "bad");
    expect(collector.toError()?.message).toBe("a.js:1:1: warning: odd\na.js:3:2: bad");
    expect(collector.toError(new Source("a.js", "0123456789"))?.message).toContain(
      "a.js:1:10: bad",
    );
    expect(collector.toError()?.diagnostics).toMatchObject(collector.all());
  });
});

describe("dedup", () => {
  test("by default drops only true repeats, in whatever order their fields were set", () => {
    const collector = new Collector();
    const base = { severity: "error", message: "m", labels: [at(0)] } as const;
    const added = [
      base,
      { ...base, data: { a: 1, b: 2 } },
      { ...base, labels: [at(0), at(1)] },
      { ...base, severity: "warning" as const },
      { data: { b: 2, a: 1 }, code: undefined, ...base },
      structuredClone(base),
    ].map((diagnostic) => collector.add(diagnostic));
    expect(added).toEqual([true, true, true, true, false, false]);
  });

  test("by anchor reports a code once at a place, whatever its message says", () => {
    const collector = new Collector({ dedup: "anchor" });
    expect([
      collector.error(at(0), "expected a, got b", { code: "E0" }),
      collector.error(at(0), "expected c, got d", { code: "E0" }),
      collector.error(at(1), "expected c, got d", { code: "E0" }),
      collector.error(at(0), "expected c, got d", { code: "E1" }),
      collector.error(at(0), "no code"),
      collector.error(at(0), "no code either"),
      collector.error(undefined, "no place", { code: "E0" }),
      collector.error(undefined, "no place either", { code: "E0" }),
    ]).toEqual([true, false, true, true, true, true, true, true]);
  });

  test("add does not throw on data that JSON refuses, or on a key that throws", () => {
    const data: Record<string, unknown> = { big: 1n };
    data.self = data;
    const odd = () => ({ severity: "error", message: "m", data }) as Diagnostic;
    const collector = new Collector();
    expect([collector.add(odd()), collector.add(odd())]).toEqual([true, false]);
    expect(new Collector({ dedup: () => JSON.stringify(data) }).add(odd())).toBe(true);
  });
});

describe("policy", () => {
  test("an override wins over warnings as errors", () => {
    const collector = new Collector({
      warningsAsErrors: true,
      overrides: { quiet: "off", mild: "warning", loud: "error" },
    });
    for (const code of ["quiet", "mild", "other", "__proto__", "constructor"]) {
      collector.warning(undefined, code, { code });
    }
    collector.hint(undefined, "loud", { code: "loud" });
    expect(collector.all().map((d) => `${d.message} ${d.severity}`)).toEqual([
      "mild warning",
      "other error",
      "__proto__ error",
      "constructor error",
      "loud error",
    ]);
  });

  test("a catalogue fills in what a diagnostic lacks, once", () => {
    const catalogue = new Catalogue({ E1: { title: "t", explanation: "why", help: "how" } });
    const collector = new Collector({ catalogue });
    collector.error(undefined, "a", { code: "E1" });
    collector.error(undefined, "b", { code: "E1", help: "my way" });
    expect(collector.merge().all()).toMatchObject([
      { explanation: "why", notes: [{ kind: "help", message: "how" }] },
      { explanation: "why", notes: [{ kind: "help", message: "my way" }] },
    ]);
  });

  test.each([
    [undefined, "w0 h1 e2 w3 e4", 0],
    [5, "w0 h1 e2 w3 e4", 0],
    [3, "w0 e2 e4", 2],
    [1, "e2", 4],
    [0, "e2", 4],
    [-1, "e2", 4],
  ])("a maximum of %s keeps %s", (max, kept, omitted) => {
    const severities: Severity[] = ["warning", "hint", "error", "warning", "error"];
    const all = severities.map((severity, index) => ({ severity, message: severity[0] + index }));
    const limited = limitDiagnostics(all, max);
    expect([messages(limited.diagnostics).join(" "), limited.omitted]).toEqual([kept, omitted]);
  });

  test("a maximum of 0 keeps nothing where there is no error", () => {
    const limited = limitDiagnostics([{ severity: "warning", message: "w" }], 0);
    expect(limited).toEqual({ diagnostics: [], omitted: 1 });
  });
});

describe("speculate", () => {
  test("lets `keep` judge the result and what was reported", () => {
    const collector = new Collector();
    const clean = (_: unknown, reported: Diagnostic[]) => reported.length === 1;
    collector.error(undefined, "before");
    collector.speculate(() => collector.error(undefined, "a"), clean);
    collector.speculate(() => ["b", "c"].map((text) => collector.error(undefined, text)), clean);
    expect(messages(collector)).toEqual(["before", "a"]);
  });

  test.each([
    [0, 1],
    ["", 1],
    [false, 0],
    [null, 0],
    [undefined, 0],
  ])("by default a result of %j keeps %i", (result, size) => {
    const collector = new Collector();
    expect(collector.speculate(() => (collector.error(undefined, "a"), result))).toBe(result);
    expect(collector.size).toBe(size);
  });
});

describe("sorted", () => {
  test("goes by file and then place, as numbers, and keeps ties in order", () => {
    const collector = new Collector();
    collector.error(onLine(1, "b.js"), "b");
    collector.error(onLine(10), "ten");
    collector.error(onLine(9), "nine z");
    collector.error(onLine(9), "nine a");
    collector.error({ file: "a.js" }, "file");
    collector.error(undefined, "none");
    expect(messages(collector.sorted())).toEqual(["none", "file", "nine z", "nine a", "ten", "b"]);
    const byLength = collector.sorted((a, b) => a.message.length - b.message.length);
    expect(messages(byLength)).toEqual(["b", "ten", "file", "none", "nine z", "nine a"]);
  });

  test("puts lines among spans where it knows the source, after a merge too", () => {
    const file = new Collector().forFile(source);
    file.error({ start: 9, end: 10 }, "third");
    file.error({ line: 2 }, "second");
    file.error({ start: 1, end: 2 }, "first");
    expect(messages(new Collector().merge(file).sorted())).toEqual(["first", "second", "third"]);
  });
});

test("reports a code at a bare place, and throws for a fatal one", () => {
  const codes = new Catalogue({
    W1: { title: "odd", severity: "warning", message: ({ name }) => `odd ${name}` },
    F1: { title: "lost", severity: "fatal" },
  });
  const file = new Collector().forFile("a.js");
  expect(file.report(codes, "W1", { start: 0, end: 1 }, { args: { name: "x" } })).toBe(true);
  expect(() => file.report(codes, "F1", undefined)).toThrow(DiagnosticError);
  expect(file.all()).toEqual([
    { severity: "warning", code: "W1", message: "odd x", labels: [at(0)] },
    { severity: "fatal", code: "F1", message: "lost", labels: [{ file: "a.js" }] },
  ]);
});

test("a diagnostic given as details brings neither its severity nor its message", () => {
  const collector = new Collector();
  collector.error(undefined, "outer", { severity: "hint", message: "inner", code: "E1" });
  expect(collector.all()).toEqual([{ severity: "error", message: "outer", code: "E1" }]);
});

test("a caller's slips are named", () => {
  const collector = new Collector().forFile("a.js");
  expect(() => collector.error("message", at(0))).toThrow("the message comes second");
  expect(() => collector.error(3, "message")).toThrow("a line is `{ line }`");
  expect(() => collector.speculate(async () => collector.error(at(0), "a"))).toThrow("async");
  expect(collector.size).toBe(0);
  expect(() => new Collector({ overrides: { E1: "warn" } })).toThrow('of "E1" is "warn": use one');
});

test("a view tells its file", () => {
  const collector = new Collector();
  const views = [collector, collector.forFile("b.js"), collector.forFile(source)];
  expect(views.map(({ file }) => file)).toEqual([undefined, "b.js", "a.js"]);
});

describe("a diagnostic that was caught", () => {
  const catalogue = new Catalogue({ E1: { title: "t", help: "h" } });
  const pastItsLine = { file: "a.js", range: { start: { line: 2, column: 40 } } };

  test.each([at(5), onLine(2), pastItsLine])("is a repeat of the one reported at %j", (label) => {
    const collector = new Collector({ catalogue });
    collector.error(label, "m", { code: "E1" });
    const [caught] = collector.toError(source).diagnostics;
    expect([collector.add(caught), collector.size]).toEqual([false, 1]);

    const other = new Collector({ catalogue });
    other.add(caught);
    expect(other.all()[0].labels[0].excerpt.text).toBe("two");
  });

  test("is a repeat after `fatal`, also as a clone", () => {
    const collector = new Collector({ sources: source });
    expect.assertions(2);
    try {
      collector.fatal(at(5), "m");
    } catch ({ diagnostics: [caught] }) {
      expect(collector.add(caught)).toBe(false);
      expect(collector.add(structuredClone(caught))).toBe(false);
    }
  });
});
