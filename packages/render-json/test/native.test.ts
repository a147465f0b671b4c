import { createHash } from "node:crypto";
import { Catalogue, Collector, DiagnosticError, findDiagnostics, toDiagnostic } from "@x/diag";
import { Source } from "@x/source";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatJson, formatJsonLines, hashText, parseJson, parseJsonLines } from "../src/index.js";
import { anyDiagnostics, anyText, app, error, everything, lib, on } from "./support.js";
import { replace, sample, schemaErrors } from "./support.js";

const sources = [app, lib];
const through = (...args: Parameters<typeof formatJson>) =>
  parseJson(formatJson(...args)).diagnostics[0];

describe.each([
  ["v1.json", formatJson, parseJson],
  ["v1.jsonl", formatJsonLines, parseJsonLines],
])("%s", (name, format, parse) => {
  const files = sources.map((source) => ({ file: source.name, hash: hashText(source.text) }));

  // Users have saved reports like these. Never edit a sample: add another.
  test("the saved sample is read", () => {
    expect(parse(sample(name))).toEqual({ diagnostics: everything, files });
  });

  test("the saved sample is what is written", () => {
    expect(format(everything, sources)).toBe(sample(name));
  });

  test.each(["\r\n", "\r"])("a BOM and %j line ends change nothing", (end) => {
    expect(parse(`\uFEFF${sample(name).replaceAll("\n", end)}`)).toEqual(parse(sample(name)));
  });

  test("what is written is read back without loss", () => {
    fc.assert(
      fc.property(anyDiagnostics(fc.integer({ min: 1, max: 40 })), (diagnostics) => {
        const plain = JSON.parse(JSON.stringify(diagnostics));
        expect(parse(format(diagnostics)).diagnostics).toEqual(plain);
      }),
    );
  });

  test("writing what was read gives the same bytes", () => {
    fc.assert(
      fc.property(anyDiagnostics(), fc.boolean(), (diagnostics, excerpts) => {
        const text = format(diagnostics, sources, { excerpts });
        expect(format(parse(text).diagnostics, sources, { excerpts })).toBe(text);
      }),
    );
  });

  test("the order of keys in the input does not matter", () => {
    const reverse = (_: string, value: unknown) =>
      value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value;
    const given = [...everything, error({ data: { a: 1, b: { c: 2, d: 3 } } })];
    expect(format(JSON.parse(JSON.stringify(given), reverse), [lib, app])).toBe(
      format(given, sources),
    );
  });

  test("an empty report is read as clean", () => {
    expect(parse(format([]))).toEqual({ diagnostics: [], files: [] });
  });
});

describe("places", () => {
  test("a range in bytes gains a span, and UTF-16 columns", () => {
    const range = { start: { line: 2, column: 16 }, end: { line: 2, column: 20 }, unit: "utf-8" };
    expect(through(error({ labels: [{ file: app.name, range }] }), app).labels).toEqual([
      {
        ...on(app, "totl"),
        range: { start: { line: 2, column: 11 }, end: { line: 2, column: 15 } },
      },
    ]);
  });

  test("a whole file and a whole line stay what they are", () => {
    const labels = [{ file: app.name }, { file: app.name, range: { start: { line: 2 } } }];
    expect(through(error({ labels }), app).labels).toEqual(labels);
  });

  test("a label is clamped, but an edit never is", () => {
    const place = { file: lib.name, span: { start: 0, end: 999 } };
    const fixes = [{ message: "m", applicability: "safe", edits: [{ ...place, text: "" }] }];
    const read = through(error({ labels: [place], fixes }), lib);
    expect(read.labels[0].span.end).toBe(lib.text.length);
    expect(read.fixes).toEqual(fixes);
  });

  test("a fix with an edit that JSON cannot hold is only for display", () => {
    const bad = { file: lib.name, span: { start: NaN, end: 3 }, text: "" };
    const fixes = [
      { message: "m", applicability: "safe", edits: [replace(lib, "add", "sum"), bad] },
    ];
    expect(through(error({ fixes }), lib).fixes).toEqual([
      { message: "m", applicability: "display", edits: [] },
    ]);
  });

  test("a file that only a fix touches is hashed", () => {
    const fixes = [{ message: "m", applicability: "safe", edits: [replace(lib, "add", "sum")] }];
    expect(parseJson(formatJson(error({ fixes }), sources)).files).toEqual([
      { file: lib.name, hash: hashText(lib.text) },
    ]);
  });

  test("excerpts are whole lines, and are left out of minified files", () => {
    const excerptOf = (source: Source, text: string) =>
      through(error({ labels: [on(source, text)] }), source, { excerpts: true }).labels[0].excerpt;
    expect(excerptOf(app, ";\r\n\t")).toEqual({ line: 1, text: 'let total;\r\n\t"é漢😀" + totl;' });
    expect(excerptOf(new Source("min.js", `${"a".repeat(10_000)}b`), "b")).toBeUndefined();
  });
});

test("explanations come from the catalogue, and can be left out", () => {
  const catalogue = new Catalogue({ E1: { title: "Title", explanation: "Why." } });
  expect(through(error({ code: "E1" }), [], { catalogue }).explanation).toBe("Why.");
  expect(through(everything, [], { explain: false }).explanation).toBeUndefined();
});

test("a collector can be written as it is", () => {
  const collector = new Collector();
  collector.add(error());
  expect(through(collector)).toEqual(error());
});

test("JSON Lines can be streamed a diagnostic at a time, both ways", () => {
  const lines = everything.map((diagnostic) => formatJsonLines(diagnostic, sources));
  expect(lines.join("")).toBe(sample("v1.jsonl"));
  expect(lines.flatMap((line) => parseJsonLines(line).diagnostics)).toEqual(everything);
});

test("a file that changes in mid-stream is listed with both hashes", () => {
  const text = ["a", "a", "b"]
    .map((text) => formatJsonLines(error({ labels: [{ file: "f" }] }), new Source("f", text)))
    .join("");
  expect(parseJsonLines(text).files.map(({ hash }) => hash)).toEqual(["a", "b"].map(hashText));
});

test("the shipped schema accepts the samples", () => {
  expect(schemaErrors("native", JSON.parse(sample("v1.json")))).toBe("");
  for (const line of sample("v1.jsonl").trim().split("\n")) {
    expect(schemaErrors("native#/definitions/line", JSON.parse(line))).toBe("");
  }
});

test("hashText is SHA-256 of the UTF-8", () => {
  fc.assert(
    fc.property(anyText, (text) => {
      expect(hashText(text)).toBe(`sha256:${createHash("sha256").update(text).digest("hex")}`);
    }),
  );
});

describe("encoding never throws", () => {
  const unreadable = () => {
    throw new Error("no");
  };

  test("on cycles, BigInt, getters and depth in data", () => {
    const data = Object.defineProperty({ big: 1n }, "bad", { get: unreadable, enumerable: true });
    data.self = data;
    expect(through(error({ data })).data).toEqual({
      bad: "[Unreadable]",
      big: "1",
      self: "[Circular]",
    });
    let deep = {};
    for (let i = 0; i < 100_000; i++) deep = { deep };
    expect(JSON.stringify(through(error({ data: deep })).data)).toContain("[Truncated]");
  });

  test("on a field that cannot be read", () => {
    expect(through(Object.defineProperty(error(), "data", { get: unreadable }))).toEqual(error());
  });

  test("on a cycle of causes, and on an endless chain", () => {
    const looped = error();
    looped.cause = looped;
    expect(through(looped).cause.message).toBe("the causes form a cycle");
    let chain = error();
    for (let i = 0; i < 100_000; i++) chain = error({ cause: chain });
    expect(JSON.stringify(through(chain))).toContain("further causes are left out");
  });

  test("on whatever was thrown", () => {
    expect(through(error({ cause: new RangeError("far") })).cause).toEqual(
      error({ message: "far" }),
    );
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const options = { withBigInt: true, withMap: true, withNullPrototype: true, withDate: true };
    fc.assert(
      fc.property(fc.oneof(fc.anything(options), fc.constant([proxy])), (value) => {
        expect(through(toDiagnostic(value)).severity).toBe("error");
        expect(through(error({ data: value, cause: value })).message).toBe("bad");
      }),
    );
  });

  test("`__proto__` is an ordinary key", () => {
    const data = JSON.parse('{"__proto__":{"a":1}}');
    expect(JSON.stringify(through(error({ data })).data)).toBe('{"__proto__":{"a":1}}');
  });
});

describe.each([formatJson, formatJsonLines])("source text in %o", (format) => {
  const source = new Source("a.env", "KEY=hunter2\n");
  const reported = error({ labels: [on(source, "KEY")] });
  const caught = findDiagnostics(new DiagnosticError(reported, source));

  test.each([
    [source, false, false],
    [undefined, false, false],
    [source, undefined, false],
    [undefined, undefined, true],
    [source, true, true],
  ])("of a caught error, with the source %s and excerpts %s: %s", (sources, excerpts, isHeld) => {
    expect(format(caught, sources, { excerpts }).includes("hunter2")).toBe(isHeld);
  });

  test("of a label that was reported with it stays, unless excerpts are turned off", () => {
    const quoting = structuredClone(caught);
    expect(format(quoting, source)).toContain("hunter2");
    expect(format(quoting, source, { excerpts: false })).not.toContain("hunter2");
  });
});
