import { Source, SourceSet } from "@x/source";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { applyFixes, resolveFix } from "../src/index.js";
import type { Applicability, Diagnostic, FileEdit, Fix } from "../src/index.js";

const edit = (start: number, end: number, text: string, file = "a") => ({
  file,
  span: { start, end },
  text,
});
const ranged = (line: number, from: number, to: number, unit?: "utf-8" | "utf-32"): FileEdit => ({
  file: "a",
  range: { start: { line, column: from }, end: { line, column: to }, unit },
  text: "_",
});
const fixOf = (edits: FileEdit[], applicability: Applicability = "safe"): Fix => ({
  message: "mend it",
  applicability,
  edits,
});
const problem = (...fixes: Fix[]): Diagnostic => ({ severity: "error", message: "m", fixes });

/** The new text of `a`, then the reason for each skip. Each list of edits is one diagnostic's fix. */
function outcome(text: string, ...fixes: FileEdit[][]): string[] {
  const diagnostics = fixes.map((edits) => problem(fixOf(edits)));
  const { files, skipped } = applyFixes(diagnostics, new Source("a", text));
  return [files[0]?.text ?? text, ...skipped.map(({ reason }) => reason)];
}

describe("applyFixes", () => {
  test.each<[string, string, FileEdit[][], string[]]>([
    ["touching edits", "<k>", [[edit(1, 1, "*")], [edit(0, 1, "[")]], ["[*k>"]],
    ["an insertion before a replacement", "ab", [[edit(0, 1, "X")], [edit(0, 0, "+")]], ["+Xb"]],
    ["insertions at one place", "", [[edit(0, 0, "2")], [edit(0, 0, "1")]], ["21"]],
    ["identical fixes", "ab", [[edit(1, 1, "_")], [ranged(1, 2, 2)]], ["a_b"]],
    ["an overlap", "abc", [[edit(1, 3, "X")], [edit(0, 2, "Y")]], ["aX", "overlap"]],
    ["an insertion inside", "abc", [[edit(1, 1, "+")], [edit(0, 2, "")]], ["a+bc", "overlap"]],
    [
      "fixes that share only an insertion",
      "ab",
      [
        [edit(0, 0, "use;"), edit(1, 1, "1")],
        [edit(0, 0, "use;"), edit(2, 2, "2")],
      ],
      ["use;a1b", "overlap"],
    ],
    ["a BOM", "\ufeffb;", [[{ ...ranged(1, 1, 1), text: "a;" }]], ["\ufeffa;b;"]],
    ["CRLF inside a span", "/*\r\nx\r\n*/y", [[edit(0, 9, "_")]], ["_y"]],
    ["LF in a CRLF file", "a\r\n", [[edit(0, 0, "b\n")]], ["b\na\r\n"]],
    ["deleting a CR", "a\r\n", [[edit(1, 2, "")]], ["a\n"]],
    ["byte columns", "a漢b", [[ranged(1, 2, 5, "utf-8")]], ["a_b"]],
    ["code point columns", "😀ab", [[ranged(1, 2, 3, "utf-32")]], ["😀_b"]],
    ["the same text", "ab", [[edit(0, 1, "a")], []], ["ab", "no-change", "no-change"]],
  ])("%s", (_, text, fixes, expected) => {
    expect(outcome(text, ...fixes)).toEqual(expected);
  });

  test("takes at most one alternative: the first that is allowed", () => {
    const fixes = [
      fixOf([edit(0, 3, "...")], "display"),
      fixOf([edit(0, 3, "name")], "unsafe"),
      fixOf([edit(0, 3, "num")]),
      fixOf([edit(3, 3, "!")]),
    ];
    const run = (count: number, unsafe: boolean) => {
      const diagnostic = problem(...fixes.slice(0, count));
      const { files, skipped } = applyFixes([diagnostic], new Source("a", "nam"), { unsafe });
      return files[0]?.text ?? skipped[0]?.reason;
    };
    expect([run(4, false), run(4, true), run(2, false), run(1, true), run(0, true)]).toEqual([
      "num",
      "name",
      "unsafe",
      "display",
      undefined,
    ]);
  });

  test("two spellings of a file are one file", () => {
    const sources = new SourceSet({ root: "/project" });
    sources.add(new Source("a", "xy"));
    const edits = [edit(0, 1, "1"), edit(1, 2, "2", "./a"), edit(0, 2, "3", "/project/a")];
    const diagnostics = edits.map((each) => problem(fixOf([each])));
    for (const form of [sources, () => new Source("a", "xy")]) {
      const { files, skipped } = applyFixes(diagnostics, form);
      expect(files.map(({ text }) => text)).toEqual(["12"]);
      expect(skipped.map(({ message }) => message)).toEqual([
        "it overlaps an earlier fix at a:1:1",
      ]);
    }
  });

  test("agrees with a plain version that compares every pair of edits", () => {
    const texts = { a: "0123456789ab", b: "ABCDEFG" };
    const sources = Object.entries(texts).map(([name, text]) => new Source(name, text));
    const edits = fc
      .tuple(
        fc.nat(12),
        fc.nat(3),
        fc.constantFrom("x", "yy", "\n"),
        fc.constantFrom("a", "a", "b"),
      )
      .map(([start, length, text, file]) => edit(start, start + length, text, file));
    type Planned = ReturnType<typeof edit>;
    const overlap = (p: Planned, q: Planned) =>
      p.file === q.file && p.span.start < q.span.end && q.span.start < p.span.end;
    const inOrder = (list: Planned[]) =>
      list.toSorted(
        (p, q) =>
          p.file.localeCompare(q.file) || p.span.start - q.span.start || p.span.end - q.span.end,
      );
    const same = (p: unknown, q: unknown) => JSON.stringify(p) === JSON.stringify(q);

    fc.assert(
      fc.property(fc.array(fc.array(edits, { minLength: 1, maxLength: 3 })), (distinct) => {
        const fixes = [...distinct, ...distinct.slice(0, 2)];
        const taken: Planned[][] = [];
        const fits = fixes.map((fix) => {
          if (taken.some((old) => same(inOrder(old), inOrder(fix)))) return true;
          const bad = fix.some(
            (p, index) =>
              p.span.end > texts[p.file].length ||
              fix.slice(0, index).some((q) => overlap(p, q)) ||
              taken.flat().some((q) => overlap(p, q) || same(p, q)),
          );
          if (!bad) taken.push(fix);
          return !bad;
        });
        const expected = { ...texts };
        for (const { file, span, text } of inOrder(taken.flat()).reverse()) {
          const before = expected[file];
          expected[file] = before.slice(0, span.start) + text + before.slice(span.end);
        }

        const diagnostics = fixes.map((fix) => problem(fixOf(fix)));
        const { files, applied, skipped } = applyFixes(diagnostics, sources);
        const changed = Object.fromEntries(files.map(({ source, text }) => [source.name, text]));
        expect({ ...texts, ...changed }).toEqual(expected);
        expect(applied.map((each) => each.diagnostic)).toEqual(
          diagnostics.filter((_, i) => fits[i]),
        );
        expect(skipped.length).toBe(diagnostics.length - applied.length);
      }),
    );
  });
});

describe("resolveFix", () => {
  const source = new Source("a", "a漢😀\r\nyo");

  test.each<[FileEdit, string, string]>([
    [edit(0, 0, "", "b"), "missing-source", "the text of b is not available"],
    [edit(0, 9, ""), "out-of-range", "offset 9 is not in a (0 to 8)"],
    [edit(-1, 0, ""), "out-of-range", "offset -1 is not in a (0 to 8)"],
    [edit(NaN, 0, ""), "out-of-range", "offset NaN is not in a (0 to 8)"],
    [edit(0.5, 1, ""), "out-of-range", "offset 0.5 is not in a (0 to 8)"],
    [edit(2, 1, ""), "out-of-range", "the edit at a:1:3 ends before it starts"],
    [ranged(3, 1, 1), "out-of-range", "a:3:1 is not in the file (lines 1 to 2)"],
    [ranged(1, 1, 6), "out-of-range", "a:1:6 is not in its line (columns 1 to 5)"],
    [ranged(1, 0, 1), "out-of-range", "a:1:0 is not in its line (columns 1 to 5)"],
    [edit(3, 4, ""), "splits-character", "offset 3 of a is inside a character"],
    [ranged(1, 3, 4), "splits-character", "a:1:4 is inside a character"],
    [ranged(1, 3, 5, "utf-8"), "splits-character", "a:1:3 is inside a character"],
    [{ ...edit(6, 8, ""), oldText: "hi" }, "stale", 'expected "hi" at a:2:1, but found "yo"'],
    [edit(6, 8, ""), "overlap", "two of its edits overlap at a:2:2"],
  ])("refuses %j", (bad, reason, message) => {
    expect(resolveFix(fixOf([edit(7, 7, "!"), bad]), source)).toEqual({
      ok: false,
      reason,
      message,
    });
  });

  test("gives sorted offsets, and prefers a span to a range", () => {
    const both = { ...ranged(9, 9, 9), ...edit(0, 1, "b"), oldText: "a" };
    const edits = [
      { start: 0, end: 1, text: "b" },
      { start: 7, end: 8, text: "_" },
    ];
    expect(resolveFix(fixOf([ranged(2, 2, 3), both]), source)).toEqual({
      ok: true,
      files: [{ source, edits }],
    });
  });
});

describe("a caller without types", () => {
  const source = new Source("a", "abc");
  const good = fixOf([edit(0, 1, "X")]);

  test.each([
    { fix: good },
    { fixes: good },
    { fixes: [null, false, good] },
    { fixes: new Set([good]) },
    { fix: { applicability: "safe", edits: edit(0, 1, "X") } },
    { fix: fixOf([{ ...edit(0, 1, "X"), file: source, oldText: null }]) },
  ])("has the fix of %j applied", (fields) => {
    expect(applyFixes([null, { message: "m", ...fields }], source).files[0].text).toBe("Xbc");
  });

  test.each([
    [[{ file: "a", span: { start: 0, end: 1 }, newText: "X" }]],
    [[edit(0, 1, "X"), null]],
    [Object.assign([edit(0, 1, "X")], { length: 2 })],
    [[{ ...edit(0, 1, "X"), oldText: 1 }]],
    [undefined],
  ])("has nothing applied of the edits %j", (edits) => {
    const { files, skipped } = applyFixes({ message: "m", fix: fixOf(edits) }, source);
    expect([files, skipped.map(({ reason }) => reason)]).toEqual([[], ["display"]]);
  });

  test("gets its own objects back", () => {
    const diagnostic = { message: "m", fix: good };
    const [applied] = applyFixes(diagnostic, source).applied;
    expect(applied.diagnostic).toBe(diagnostic);
    expect(applied.fix).toBe(good);
  });
});

describe("what a skipped fix is told", () => {
  test.each<[Fix, string]>([
    [fixOf([edit(0, 1, "X")], "unsafe"), "it may change what the code means"],
    [fixOf([edit(0, 1, "X")], "display"), "it is only an illustration"],
    [fixOf([edit(0, 1, "a")]), "it changes nothing"],
    [fixOf([edit(2, 3, "")]), "the edit at a:1:2 parts a CR from its LF"],
    [fixOf([{ file: "a", text: "" } as FileEdit]), "an edit of a has no span and no whole range"],
  ])("%j", (fix, message) => {
    const { skipped } = applyFixes(problem(fix), new Source("a", "a\r\nb"));
    expect(skipped.map((each) => each.message)).toEqual([message]);
  });
});

test("a fix is applied if any of its edits changes something, and only that file is listed", () => {
  const sources = [new Source("a", "xy"), new Source("b", "x")];
  const fix = fixOf([edit(0, 1, "x"), edit(1, 2, "z"), edit(0, 1, "x", "b")]);
  expect(applyFixes(problem(fix), sources).files.map(({ text }) => text)).toEqual(["xz"]);
});

test("a fix of two files is a repeat in either order, but not with its files swapped", () => {
  const sources = [new Source("a", "x"), new Source("b", "x")];
  const [one, two] = [edit(0, 1, "1", "a"), edit(0, 1, "2", "b")];
  const swapped = [edit(0, 1, "1", "b"), edit(0, 1, "2", "a")];
  const all = [[one, two], [two, one], swapped].map((edits) => problem(fixOf(edits)));
  const { applied, skipped } = applyFixes(all, sources);
  expect([applied.length, skipped.map(({ diagnostic }) => diagnostic)]).toEqual([2, [all[2]]]);
});

test("an edit may start inside a CRLF if an LF still follows the CR", () => {
  expect(outcome("a\r\nb", [edit(2, 3, "\n\n")])).toEqual(["a\r\n\nb"]);
  expect(outcome("a\r\n\nb", [edit(2, 3, "")])).toEqual(["a\r\nb"]);
  expect(outcome("a\r\nb", [edit(2, 2, "x")])).toEqual(["a\r\nb", "splits-character"]);
});
