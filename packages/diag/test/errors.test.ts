import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { runInNewContext } from "node:vm";
import { Source } from "@x/source";
import { describe, expect, test, vi } from "vitest";
import { annotate, annotateError, DiagnosticError, findDiagnostics } from "../src/index.js";
import { toDiagnostic, toJsonValue, type Diagnostic } from "../src/index.js";

const source = new Source("a.js", "one\ntwo\n");
const two = source.label({ start: 4, end: 7 });
const bad: Diagnostic = Object.freeze({ severity: "error", message: "bad", labels: [two] });
const drawable = {
  ...bad,
  labels: [{ ...two, range: source.rangeOf(two), excerpt: { line: 2, text: "two" } }],
};
const worse: Diagnostic = { severity: "error", message: "worse" };

function caught(run: () => unknown): unknown {
  try {
    run();
  } catch (error) {
    return error;
  }
  throw new Error("nothing was thrown");
}

describe("DiagnosticError", () => {
  const line = { start: { line: 2 } };

  test.each([
    [two, source, "a.js:2:1: bad"],
    [two, undefined, "a.js:#4-#7: bad"],
    [{ file: "a.js", range: line }, source, "a.js:2: bad"],
    [{ file: "a.js", range: source.rangeOf(two.span) }, undefined, "a.js:2:1: bad"],
    [{ file: "a.js" }, source, "a.js: bad"],
  ])("places %j", (label, sources, message) => {
    const error = new DiagnosticError({ ...bad, labels: [label] }, sources);
    expect(String(error)).toBe(`DiagnosticError: ${message}`);
  });

  test("has no escapes and one line for each diagnostic", () => {
    const hostile = { ...bad, message: "a\x1b[2J\r\nb", labels: [{ file: "x\u202ey" }] };
    expect(new DiagnosticError(hostile).message).toBe("x<U+202E>y: a␛[2J b");
  });

  test("lists ten, errors first in line, and carries all", () => {
    const warnings = Array.from({ length: 20 }, () => ({ ...worse, severity: "warning" as const }));
    const error = new DiagnosticError([...warnings, bad], source);
    expect(error.message.split("\n").slice(8)).toEqual([
      "warning: worse",
      "a.js:2:1: bad",
      "and 11 more",
    ]);
    expect(error.diagnostics).toHaveLength(21);
  });
});

describe("toDiagnostic", () => {
  test.each([
    [new Error("plain"), "plain"],
    [new TypeError("typed"), "TypeError: typed"],
    [new RangeError(), "RangeError"],
    [new Error(), "unknown error"],
    [runInNewContext("new SyntaxError('foreign')"), "SyntaxError: foreign"],
    ["text", "text"],
    [undefined, "thrown value: undefined"],
    [null, "thrown value: null"],
    [7n, "thrown value: 7"],
    [Symbol("s"), "thrown value: Symbol(s)"],
    [{ status: 404 }, 'thrown value: {"status":404}'],
    [new Error("\x1b[31mred\x1b[39m"), "red"],
    [Object.assign(new Error("foreign"), { diagnostics: [worse] }), "foreign"],
  ])("case %#", (thrown, message) => {
    expect(toDiagnostic(thrown)).toStrictEqual({ severity: "error", message });
  });

  test("keeps causes and their codes, and stops at a cycle", () => {
    const missing = caught(() => readFileSync(new URL("absent", import.meta.url))) as Error;
    const outer = new Error("cannot start", { cause: missing });
    missing.cause = outer;
    expect(toDiagnostic(outer)).toStrictEqual({
      severity: "error",
      message: "cannot start",
      cause: { severity: "error", message: missing.message, code: "ENOENT" },
    });
  });

  test("makes notes of the members of an aggregate", async () => {
    const errors = [new Error("a", { cause: "b" }), new DiagnosticError([bad, worse])];
    const thrown = await Promise.any(errors.map((each) => Promise.reject(each))).catch((e) => e);
    expect(toDiagnostic(thrown).notes).toEqual([
      { kind: "note", message: "a: b" },
      { kind: "note", message: "bad", labels: [two] },
      { kind: "note", message: "worse" },
    ]);
  });

  test("takes Firefox's evaluated code back to the line that ran it", () => {
    const stack = "f@http://h/a.js line 2 > eval:1:5";
    expect(toDiagnostic({ message: "m", stack }, { stack: true }).stack).toEqual([
      { name: "f", location: { file: "http://h/a.js", range: { start: { line: 2 } } } },
    ]);
  });

  test("follows a cause that is a method, and both errors of a SuppressedError", () => {
    expect(toDiagnostic({ message: "m", cause: () => new Error("worse") }).cause).toEqual(worse);
    const suppressed = { name: "SuppressedError", message: "", error: new Error("worse") };
    const thrown = { ...suppressed, suppressed: new DiagnosticError(bad) };
    expect(toDiagnostic(thrown)).toMatchObject({ cause: worse, notes: [{ message: "bad" }] });
    expect(findDiagnostics(thrown)).toEqual([bad]);
  });

  test("says a cause that two errors share for each of them", () => {
    const cause = new Error("disk full");
    const thrown = new AggregateError(["a", "b"].map((name) => new Error(name, { cause })));
    expect(toDiagnostic(thrown).notes?.map(({ message }) => message)).toEqual([
      "a: disk full",
      "b: disk full",
    ]);
  });

  test("labels the whole file for an error that names no place in it", () => {
    const jsonOfOtherText = caught(() => JSON.parse("[1,,]"));
    for (const thrown of [
      new TypeError("bug"),
      jsonOfOtherText,
      { message: "m", pos: 99, loc: {} },
    ]) {
      expect(toDiagnostic(thrown, { source }).labels).toEqual([{ file: "a.js" }]);
    }
  });

  test("mends a thrown diagnostic that is nearly one", () => {
    const thrown = { ...worse, labels: [{ file: "a", range: {} }], stack: "at f" };
    expect(toDiagnostic(thrown)).toEqual({
      ...worse,
      labels: [{ file: "a" }],
      stack: [{ name: "f" }],
    });
  });

  test("gives back a carried or a thrown diagnostic", () => {
    expect(toDiagnostic(new DiagnosticError(bad))).toBe(bad);
    expect(toDiagnostic({ ...bad, cause: new Error("worse") })).toEqual({ ...bad, cause: worse });
  });

  test("keeps every field of a thrown diagnostic", () => {
    const range = { start: { line: 1, column: 1 }, end: { line: 1, column: 2 } };
    const full: Required<Diagnostic> = {
      ...{ severity: "warning", message: "m", code: "E1", url: "u", explanation: "e", tool: "t" },
      ...{ phase: "p", context: "in f", expected: "a", actual: "b", expression: "x + 1" },
      labels: [two, { file: "b", range, excerpt: { line: 1, text: "x" }, primary: true }],
      notes: [{ kind: "help", message: "h", labels: [two] }],
      fixes: [{ message: "f", applicability: "safe", edits: [{ file: "b", range, text: "" }] }],
      tags: ["deprecated"],
      variables: [{ name: "x", type: "int", value: "1" }],
      stack: [{ name: "f", location: { file: "b" } }],
      data: { free: [null] },
      cause: worse,
    };
    expect(toDiagnostic(full)).toEqual(full);
  });

  test("ends on causes and members that never do, and says so", () => {
    const chain = (): object => ({
      message: "again",
      get cause() {
        return chain();
      },
    });
    const tree = (): object => ({
      message: "again",
      get errors() {
        return [tree(), tree()];
      },
    });
    expect(JSON.stringify(toDiagnostic(chain()))).toContain("further causes are left out");
    expect(toDiagnostic(tree()).notes?.at(-1)?.message).toMatch(/^and \d+ more$/);
    expect([findDiagnostics(chain()), findDiagnostics(tree())]).toEqual([[], []]);
  });

  test("reads a real stack on request, and not the message's look-alike frames", () => {
    const thrown = caught(function failing() {
      throw new Error("x\n    at forged (evil.js:1:1)");
    });
    expect(toDiagnostic(thrown, { stack: true }).stack?.[0]).toMatchObject({
      name: "failing",
      location: { file: fileURLToPath(import.meta.url) },
    });
  });

  test.each([
    ["Error: m\n    at async run (file:///a%20b/c.js:3:7)", "run", "/a b/c.js"],
    [
      "Error: m\n    at run (C:\\Program Files (x86)\\c.js:3:7)",
      "run",
      "C:\\Program Files (x86)\\c.js",
    ],
    ["Error: m\n    at /a (old)/c.js:3:7", undefined, "/a (old)/c.js"],
    ["Error: m\n    at Object.f (x) (/a/b.js:3:7)", "Object.f (x)", "/a/b.js"],
    ["Error: m\n    at f (x) (src (old)/b.js:3:7)", "f (x)", "src (old)/b.js"],
    ["Error: m\n    at f (/a :)/b.js:3:7)", "f", "/a :)/b.js"],
    ["Error: m\n    at new Thing (/a/b.js:3:7)", "new Thing", "/a/b.js"],
    ["Error: m\n    at async file:///a/b.js:3:7", undefined, "/a/b.js"],
    ["Error: m\n    at g (eval at f (/a (1)/b.js:3:7), <anonymous>:1:5)", "g", "/a (1)/b.js"],
    ["Error: m\n    at g (eval at h (eval at f (/b.js:3:7)), <anonymous>:1:5)", "g", "/b.js"],
    ["async*run/<@https://h/c.js:3:7", "run/<", "https://h/c.js"],
    ["global code@https://h/c.js:3:7", "global code", "https://h/c.js"],
    ["https://h/@scope/c.js:3:7", undefined, "https://h/@scope/c.js"],
    ["run@https://example.com/@scope/c.js:3:7\n", "run", "https://example.com/@scope/c.js"],
  ])("reads %j", (stack, name, file) => {
    expect(toDiagnostic({ message: "m", stack }, { stack: true }).stack).toEqual([
      { name, location: { file, range: { start: { line: 3, column: 7 } } } },
    ]);
  });
});

test("findDiagnostics looks through causes, aggregates and cycles", () => {
  const inner = new DiagnosticError(bad, source, { cause: new DiagnosticError([worse, bad]) });
  const aggregate = new AggregateError([1, inner]);
  const outer = new Error("outer", { cause: aggregate });
  aggregate.cause = outer;
  expect(findDiagnostics(outer)).toEqual([drawable, worse]);
  expect(findDiagnostics(new Error("none"))).toEqual([]);
});

test("findDiagnostics knows a renamed subclass, and an error of another copy", async () => {
  class ParseError extends DiagnosticError {
    override name = "ParseError";
  }
  vi.resetModules();
  const copy = await import("../src/index.js");
  const errors = [new ParseError(bad), new copy.DiagnosticError(worse)];
  expect(errors[1]).not.toBeInstanceOf(DiagnosticError);
  expect(findDiagnostics(new AggregateError(errors))).toEqual([bad, worse]);
});

describe("annotating", () => {
  const help = { kind: "help", message: "try" };

  test("adds to a copy of a diagnostic", () => {
    expect(annotate(bad, { help: "try", labels: [{ file: "b" }], context: "in f" })).toEqual({
      ...bad,
      labels: [two, { file: "b" }],
      notes: [help],
      context: "in f",
    });
    expect(bad.labels).toEqual([two]);
  });

  test("gives a foreign error a place, and keeps it as the cause", () => {
    const original = Object.freeze(new Error("bad"));
    const error = annotateError(original, { labels: [two] }, source);
    expect([error.message, error.cause]).toEqual(["a.js:2:1: bad", original]);
    expect(toDiagnostic(error)).toEqual(drawable);
  });

  test("replaces an error of ours, which keeps its lines and is not found twice", () => {
    const original = new DiagnosticError(bad, source);
    const error = annotateError(original, { help: "try" });
    expect(error.message).toBe("a.js:2:1: bad");
    expect(findDiagnostics(error)).toEqual([{ ...drawable, notes: [help] }]);
    expect(original.diagnostics).toEqual([drawable]);
  });
});

describe("toJsonValue", () => {
  test("stands in for what JSON cannot hold", () => {
    const shared = { n: 1 };
    const value: Record<string, unknown> = {
      numbers: [1n, NaN, -0, undefined],
      absent: undefined,
      twice: [shared, shared],
      built: [new Date(0), new Map([["k", new Set([1])]]), /x/g, () => 0],
      error: new TypeError("t", { cause: 1 }),
      get broken() {
        throw new Error("no");
      },
    };
    value.self = value;
    expect(toJsonValue(value)).toStrictEqual({
      numbers: ["1", "NaN", 0, null],
      twice: [{ n: 1 }, { n: 1 }],
      built: ["1970-01-01T00:00:00.000Z", [["k", [1]]], "/x/g", "[Function]"],
      error: { name: "TypeError", message: "t", cause: 1 },
      broken: "[Unreadable]",
      self: "[Circular]",
    });
  });

  test("treats __proto__ as an ordinary key", () => {
    const text = '{"__proto__":{"a":1}}';
    expect(JSON.stringify(toJsonValue(JSON.parse(text)))).toBe(text);
  });

  test("cuts off great depth, great length and exponential sharing", () => {
    let deep: unknown = 0;
    let wide: unknown = 0;
    for (let level = 0; level < 100_000; level++) deep = { deep };
    for (let level = 0; level < 60; level++) wide = [wide, wide];
    for (const value of [deep, wide, new Array(2 ** 32 - 1)]) {
      expect(JSON.stringify(toJsonValue(value)).includes('"[Truncated]"')).toBe(true);
    }
  });
});
