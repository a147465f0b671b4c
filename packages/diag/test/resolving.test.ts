import { checkPlace, Source, toLookup } from "@x/source";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { applyFixes, countBySeverity, isError, limitDiagnostics } from "../src/index.js";
import { mapPlaces, resolveFix } from "../src/index.js";
import { locate, normalize, normalizeOne, placesOf, stableMessage } from "../src/internal.js";

const error = (fields = {}) => ({ severity: "error", message: "m", ...fields });
const note = (message) => ({ kind: "note", message });
const at = (line, column) => ({ start: { line, column } });
const span = { start: 1, end: 2 };

describe("a loose value", () => {
  test.each([
    [{ severity: "critical" }, {}],
    [{ labels: null, notes: null, fixes: null, cause: null, code: null, stack: null }, {}],
    [{ message: new TypeError("inner") }, { message: "inner" }],
    [{ code: 2304 }, { code: "2304" }],
    [{ notes: "one" }, { notes: [note("one")] }],
    [{ notes: ["one", false, { message: "two" }] }, { notes: [note("one"), note("two")] }],
    [{ help: "try this" }, { notes: [{ kind: "help", message: "try this" }] }],
    [
      { expected: ["a", 1], actual: false },
      { expected: '["a",1]', actual: "false" },
    ],
    [{ variables: { x: 1 } }, { variables: [{ name: "x", value: "1" }] }],
    [{ tags: "deprecated" }, { tags: ["deprecated"] }],
    [{ stack: "Error: m\n    at f (a.js:1:2)" }, { stack: [{ name: "f (a.js:1:2)" }] }],
    [{ cause: "why" }, { cause: error({ message: "why" }) }],
    [{ cause: new Error("a", { cause: "m" }) }, { cause: error({ message: "a", cause: error() }) }],
    [{ labels: { file: new Source("a", ""), span } }, { labels: [{ file: "a", span }] }],
    [
      { labels: [{ file: "a", range: at("3", "7") }] },
      { labels: [{ file: "a", range: at(3, 7) }] },
    ],
    [{ labels: [{ span, message: "lost" }] }, { labels: [], notes: [note("lost")] }],
    [{ fixes: "do it" }, { fixes: [{ message: "do it", applicability: "display", edits: [] }] }],
  ])("%j", (given, meant) => {
    expect(normalizeOne(error(given))).toStrictEqual(error(meant));
  });

  test.each([
    { span: { start: NaN, end: NaN } },
    { span: {} },
    { range: at(0, 0) },
    { range: { start: { line: 3, character: 2 } } },
  ])("the place %j labels the whole file, not 1:1", (place) => {
    const { labels } = normalizeOne(error({ labels: [{ file: "a", ...place }] }));
    expect(labels).toStrictEqual([{ file: "a" }]);
  });

  test("holes in a list are skipped, and a string is one diagnostic", () => {
    expect([...normalize([null, "m", undefined, false])]).toEqual([error()]);
    expect([...normalize("m")]).toEqual([error()]);
    expect([...normalize(undefined)]).toEqual([]);
  });

  test("an unknown severity is an error wherever it is read", () => {
    const odd = error({ severity: "critical" });
    expect(isError(odd)).toBe(true);
    expect(countBySeverity([odd])).toEqual({ fatal: 0, error: 1, warning: 0, info: 0, hint: 0 });
    expect(limitDiagnostics([error({ severity: "hint" }), odd], 1).diagnostics).toEqual([odd]);
  });

  test("causes that a getter makes up for ever come to an end", () => {
    const endless = () => Object.defineProperty(error(), "cause", { get: endless });
    let last = normalizeOne(endless());
    while (last.cause) last = last.cause;
    expect(last.message).toBe("m");
  });
});

describe("locate", () => {
  const lookup = toLookup(new Source("a", "one\né😀 two\nend"));

  test("converts columns where there is a text, and else keeps their unit", () => {
    const range = { ...at(2, 8), unit: "utf-8" };
    expect(locate({ file: "a", range }, lookup).start).toEqual({ line: 2, column: 5 });
    expect(locate({ file: "b", range }, lookup)).toEqual({ file: "b", ...range });
  });

  test("keeps the numbers of a line past the end, and gives it no text", () => {
    expect(locate({ file: "a", range: at(40, 2) }, lookup)).toEqual({ file: "a", ...at(40, 2) });
  });

  test.each(["a", "b"])("uses the excerpt where the source %s cannot serve", (file) => {
    const { text } = locate(
      { file, range: at(41, 2), excerpt: { line: 40, text: "x\nyz" } },
      lookup,
    );
    expect(text.source.lineText(41)).toBe("yz");
    expect(text.span).toEqual({ start: 3, end: 3 });
  });

  test.each([
    ["a span that ends with a line break", { span: { start: 0, end: 4 } }, 1],
    ["a span that goes on after it", { span: { start: 0, end: 5 } }, 2],
    ["a point at the start of a line", { span: { start: 4, end: 4 } }, 2],
    ["whole lines", { range: { start: { line: 1 }, end: { line: 3 } } }, 3],
    ["numbers alone", { file: "b", range: { ...at(1, 1), end: { line: 3, column: 1 } } }, 2],
    ["a whole file", {}, undefined],
  ])("gives the last line of %s", (_, place, lastLine) => {
    expect(locate({ file: "a", ...place }, lookup).lastLine).toBe(lastLine);
  });

  test("says when the excerpt ends before the place", () => {
    const range = { ...at(40, 1), end: { line: 44, column: 3 } };
    const located = locate({ file: "b", range, excerpt: { line: 40, text: "x" } }, lookup);
    expect(located).toMatchObject({
      end: range.end,
      lastLine: 44,
      text: { isPartial: true, lastLine: 40 },
    });
  });
});

describe("mapPlaces", () => {
  const everywhere = (file, cause) =>
    error({
      labels: [{ file, range: at(1, 2), message: "here", excerpt: { line: 1, text: "abc" } }],
      notes: [{ ...note("see"), labels: [{ file, span, message: "there" }] }],
      fixes: [
        { message: "f", applicability: "safe", edits: [{ file, span, text: "", oldText: "b" }] },
      ],
      stack: [{ name: "f", location: { file, span } }],
      cause,
    });
  const original = everywhere("a", everywhere("a"));

  test("reaches labels, notes, fixes, the stack and causes, and changes nothing else", () => {
    const before = structuredClone(original);
    const moved = mapPlaces(original, (place) => ({ ...place, file: "src/a" }));
    expect(moved).toEqual(everywhere("src/a", everywhere("src/a")));
    expect(placesOf(moved).map(({ file }) => file)).toEqual(Array(8).fill("src/a"));
    expect(original).toEqual(before);
  });

  test.each(["b", "ba", "a/b"])("leaves the old file's text behind on the way to %s", (file) => {
    const { labels, fixes } = mapPlaces(original, (place) => ({ ...place, file }));
    expect(labels).toEqual([{ file, range: at(1, 2), message: "here" }]);
    const edits = [{ file, span, text: "" }];
    expect(fixes).toEqual([{ message: "f", applicability: "unsafe", edits }]);
  });

  test("holds that text against the new file, where it is given", () => {
    const toB = (place) => ({ ...place, file: "b" });
    expect(mapPlaces(everywhere("a"), toB, new Source("b", "abc"))).toEqual(everywhere("b"));
    const other = new Source("b", "xyz");
    const moved = mapPlaces(original, toB, other);
    expect(moved.labels[0].excerpt).toBeUndefined();
    expect(applyFixes(moved, other).skipped[0].reason).toBe("stale");
  });

  test("an edit that is given a new place stays guarded", () => {
    const moved = mapPlaces(original, () => ({ file: "b", span: { start: 2, end: 3 } }));
    expect(applyFixes(moved, new Source("b", "..b")).files[0].text).toBe("..");
    expect(applyFixes(moved, new Source("b", "..c")).files).toEqual([]);
  });

  test("keeps the words of a place that is taken away, and drops its fix", () => {
    expect(mapPlaces(everywhere("a"), () => undefined)).toEqual(
      error({
        labels: [],
        notes: [note("here"), { ...note("see"), labels: [] }, note("there")],
        fixes: [],
        stack: [{ name: "f" }],
      }),
    );
  });

  test("drops a fix that is mapped to a point, and an excerpt of the old lines", () => {
    const moved = mapPlaces(original, () => ({ file: "b", range: at(9, 9) }));
    expect(moved.fixes).toEqual([]);
    expect(moved.labels).toEqual([{ file: "b", range: at(9, 9), message: "here" }]);
  });

  test("an old span does not win over a new range, nor an old range stay by a new span", () => {
    const both = error({ labels: [{ file: "a", span, range: at(1, 2) }] });
    const mapped = (change) => mapPlaces(both, (place) => ({ ...place, ...change })).labels;
    expect(mapped({ range: at(5, 1) })).toEqual([{ file: "a", range: at(5, 1) }]);
    const moved = { start: 7, end: 8 };
    expect(mapped({ span: moved })).toEqual([{ file: "a", span: moved }]);
  });

  test("background does not become the fault when the anchor goes", () => {
    const two = error({ labels: [{ file: "generated" }, { file: "a" }] });
    const { labels } = mapPlaces(two, (place) => (place.file === "a" ? place : undefined));
    expect(labels).toEqual([{ file: "a", primary: false }]);
  });

  test("ends on causes that form a cycle", () => {
    const looped = everywhere("a");
    looped.cause = looped;
    expect(placesOf(mapPlaces(looped, (place) => place))).toHaveLength(4);
  });
});

describe("an edit's place", () => {
  const fixOf = (start, end, text) => ({
    message: "f",
    applicability: "safe",
    edits: [{ file: "a", span: { start, end }, text }],
  });
  const crlf = new Source("a", "a\r\nb\r\n");

  test.each([
    ["deletes the CR", 1, 2, "", "a\nb\r\n"],
    ["joins one line's CR to another's LF", 2, 5, "", "a\r\n"],
    ["inserts between the CR and the LF", 2, 2, ";", undefined],
    ["deletes the LF alone", 2, 3, "", undefined],
  ])("one that %s", (_, start, end, text, expected) => {
    const { files, skipped } = applyFixes(error({ fixes: [fixOf(start, end, text)] }), crlf);
    expect(files[0]?.text).toBe(expected);
    expect(skipped.map(({ message }) => message)).toEqual(
      expected ? [] : ["the edit at a:1:2 parts a CR from its LF"],
    );
  });

  test("is valid to the fixer exactly when it is to checkPlace, or only reshapes a CRLF", () => {
    const text = fc.string({ unit: fc.constantFrom("a", "\r\n", "\n", "😀"), maxLength: 5 });
    const offset = fc.integer({ min: -1, max: 8 });
    fc.assert(
      fc.property(text, offset, offset, (text, start, end) => {
        const source = new Source("a", text);
        const problem = checkPlace({ span: { start, end } }, source);
        const { ok } = resolveFix(fixOf(start, end, "x"), source);
        if (problem?.reason !== "splits-line-break") expect(ok).toBe(!problem);
        else if (ok) expect(`${text.slice(0, start)}x${text.slice(end)}`).not.toMatch(/\r(?!\n)/);
      }),
      { numRuns: 1000 },
    );
  });
});

test.each([
  ["first at b.c:10:2", "first at b.c"],
  ["declared on Line 3, col 4", "declared on Line, col"],
  ["cannot find /repo/src/a.ts", "cannot find src/a.ts"],
])("%j is compared as %j", (message, stable) => {
  expect(stableMessage(message, "/repo/")).toBe(stable);
});
