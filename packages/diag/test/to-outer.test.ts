import { embed, Source } from "@x/source";
import { applyEdits, parseMarkers, type Edit, type Span } from "@x/span";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { applyFixes, toOuter, type Diagnostic } from "../src/index.js";

/** A file and the text in it that stands between `«` and `»`. */
function embedded(marked: string, name?: string): { outer: Source; inner: Source } {
  const parts: Span[] = [];
  let text = "";
  marked.split(/[«»]/).forEach((piece, index) => {
    if (index % 2) parts.push({ start: text.length, end: text.length + piece.length });
    text += piece;
  });
  const outer = new Source("a.md", text);
  return { outer, inner: embed(outer, parts, name) };
}

function fixing(source: Source, edits: readonly Edit[]): Diagnostic {
  const fileEdits = edits.map(({ text, ...span }) => source.editAt(span, text));
  const fix = { message: "", applicability: "safe" as const, edits: fileEdits };
  return { severity: "error", message: "m", fixes: [fix] };
}

/** The file after a fix of its embedded text, or `undefined` if the fix was dropped. */
function carried(finding: Diagnostic, inner: Source, outer: Source): string | undefined {
  const moved = toOuter(finding, inner);
  if (moved.fixes?.length === 0) return undefined;
  const { files, skipped } = applyFixes(moved, outer);
  expect(skipped.filter(({ reason }) => reason !== "no-change")).toEqual([]);
  return files[0]?.text ?? outer.text;
}

describe("labels", () => {
  const { outer, inner } = embedded("> ```\n> «one\n»> «two\n»> ```\n", "a.js");
  const move = (label: object): unknown =>
    toOuter({ severity: "error", message: "m", labels: [{ file: "a.js", ...label }] }, inner)
      .labels?.[0];

  test.each([
    ["^one^\ntwo\n", "one"],
    ["^one\n^two\n", "one\n"],
    ["one\n^two^\n", "two"],
    ["on^e\nt^wo\n", "e\n> t"],
  ])("%j covers %j", (marked, covered) => {
    const { span } = move({ span: parseMarkers(marked).span }) as { span: Span };
    expect(outer.text.slice(span.start, span.end)).toBe(covered);
  });

  test("a point at the start of a line is after its margin", () => {
    expect(move({ span: { start: 4, end: 4 } })).toEqual(outer.label({ line: 3, column: 3 }));
  });

  test("a line stays a line, no place is all of the text, and a line that it lacks is the file", () => {
    const range = { start: { line: 3 }, end: { line: 3 } };
    expect(move({ range: { start: { line: 2 } } })).toEqual({ file: "a.md", range });
    expect(move({})).toEqual({ file: "a.md", span: { start: 8, end: 18 } });
    expect(move({ range: { start: { line: 9 } }, message: "x" })).toEqual({
      file: "a.md",
      message: "x",
    });
  });

  test("an excerpt is taken anew from the file", () => {
    const range = { start: { line: 2, column: 2 } };
    expect(move({ range, excerpt: { line: 2, text: "two" } })).toMatchObject({
      range: { start: { line: 3, column: 4 } },
      excerpt: { line: 3, text: "> two" },
    });
  });

  test("notes, stacks and causes move too, and places in other files stay", () => {
    const [here, there] = [inner.label({ start: 4, end: 7 }), outer.label({ start: 14, end: 17 })];
    const other = outer.label({ start: 0, end: 1 });
    const withPlace = (label: typeof here): Diagnostic => ({
      severity: "error",
      message: "m",
      labels: [label, other],
      notes: [{ kind: "note", message: "n", labels: [label] }],
      stack: [{ location: label }],
      cause: { severity: "error", message: "c", labels: [label] },
    });
    expect(toOuter(withPlace(here), inner)).toEqual(withPlace(there));
  });

  test("text of no parts is empty, and has no place to mark or to edit", () => {
    const empty = embed(outer, []);
    const finding = fixing(empty, [{ start: 0, end: 0, text: "x" }]);
    const { labels, fixes } = toOuter({ ...finding, labels: [empty.label({ line: 1 })] }, empty);
    expect([empty.text, labels, fixes]).toEqual(["", [{ file: "a.md" }], []]);
  });

  test("a source that is not embedded changes nothing", () => {
    const finding = fixing(outer, [{ start: 0, end: 1, text: "" }]);
    expect(toOuter(finding, outer)).toBe(finding);
  });
});

describe("fixes", () => {
  test.each([
    [
      "a new line gets the margin",
      "> «a\n»> «b\n»> ```",
      "a^^\nb\n",
      "\nx",
      "> a\n> x\n> b\n> ```",
    ],
    ["also beside only one line", "> «a\n»> ```", "^^a\n", "x\n", "> x\n> a\n> ```"],
    ["also at the end", "- ```\n  «a\n»  ```", "a\n^^", "x\n", "- ```\n  a\n  x\n  ```"],
    ["also in an empty fence", "> ```\n«»> ```", "^^", "x\n", "> ```\n> x\n> ```"],
    ["also in a comment", " * «a\n» */", "a^^\n", "\nx", " * a\n * x\n */"],
    ["a blank line gains it", "  «a\n\n»  «b\n»", "a\n^^\nb\n", "x", "  a\n  x\n  b\n"],
    ["a deleted line takes its own", "> «a\n»> «b\n»> ```", "a\n^b\n^", "", "> a\n> ```"],
    ["joined lines lose one", "> «a\n»> «b\n»", "a^\n^b\n", " ", "> a b\n"],
    ["the longest margin counts", "  «a\n» «b\n»", "a^^\nb\n", "\n x", "  a\n   x\n b\n"],
    ["a tag is no margin", "<b>«a»</b>", "a^^", "\nx", "<b>a\nx</b>"],
    ["a script may lose its last break", "<b>«\na\n»</b>", "\na^\n^", "", "<b>\na</b>"],
    ["a hole survives a wide edit", "«a »${x}« b»", "^a  b^", "c  d", "c ${x} d"],
    ["so does what parts two blocks", "«a\n»--\n«b\n»", "^a\nb\n^", "c\nd\n", "c\n--\nd\n"],
    ["a word over a hole is dropped", "«a»${x}«b»", "^ab^", "c", undefined],
    ["so is joining the closing fence", "```\n«a\n»```", "a^\n^", "", undefined],
    ["also after a longer first margin", "> «a\n»>«b\n»>```", "a\nb^\n^", "", undefined],
    ["so is text where blank lines disagree", "«\n»  « \n»", "^^\n \n", "x", undefined],
    ["so is a line where the fence has more", " «a\n»  ```", "a^^\n", "\n x", undefined],
    ["and an indent there", " «a\n»  ```", "^^a\n", " ", undefined],
    ["so is a line with no clear margin", "1 «a\n»2 «b\n»3 «c\n»", "a^^\nb\nc\n", "\n", undefined],
    ["so is a line that needs an ending", "«a» \\«\nb»", "a\nb^^", "\nc", undefined],
    ["so is a blank that `>` would take", ">«a\n»>«b\n»", "a\n^^b\n", " ", undefined],
  ])("%s", (_, file, marked, text, expected) => {
    const { outer, inner } = embedded(file);
    const { span = { start: NaN, end: NaN }, text: innerText } = parseMarkers(marked);
    expect(inner.text).toBe(innerText);
    expect(carried(fixing(inner, [{ ...span, text }]), inner, outer)).toBe(expected);
  });

  test("two fixes cannot join the closing fence between them", () => {
    const { outer, inner } = embedded("```\n«a\nb\n»```");
    const deletions = [
      fixing(inner, [{ start: 2, end: 4, text: "" }]),
      fixing(inner, [{ start: 1, end: 2, text: "" }]),
    ];
    const { files, skipped } = applyFixes(
      deletions.map((each) => toOuter(each, inner)),
      outer,
    );
    expect([files[0]?.text, skipped[0]?.reason]).toEqual(["```\na\n```", "overlap"]);
  });

  test("an edit is guarded by the file's text, and one made for other text is dropped", () => {
    const { inner } = embedded("> «a\n»> «b\n»");
    const edits = [{ start: 0, end: 3, text: "c" }];
    expect(toOuter(fixing(inner, edits), inner).fixes?.[0]?.edits).toEqual([
      { file: "a.md", span: { start: 2, end: 7 }, text: "c", oldText: "a\n> b" },
    ]);
    expect(toOuter(fixing(new Source("a.md", "x\ny"), edits), inner).fixes).toEqual([]);
  });
});

describe("a fix that is carried out gives the inner text that it gives inside", () => {
  const piece = fc.constantFrom("a", "bc", " ", "\t", "é", "😀", ">", "\n", "\n", "\r\n");
  const pieces = fc.array(piece, { maxLength: 12 });
  const fence = fc.record({
    margin: fc.constantFrom("", "> ", "  ", "\t", "> > ", ">   ", " * ", "// "),
    trimsBlankLines: fc.boolean(),
  });
  const rawEdits = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.array(piece, { maxLength: 3 })), {
    minLength: 1,
    maxLength: 3,
  });
  const linesOf = (text: string): string[] => text.match(/[^\n]*\n/g) ?? [];

  function wrap(text: string, margin: string, trimsBlankLines: boolean): string {
    const marginOf = (line: string) =>
      trimsBlankLines && /^\r?\n/.test(line) ? margin.trimEnd() : margin;
    return linesOf(`~~~\n${text}~~~\n`)
      .map((line) => marginOf(line) + line)
      .join("");
  }

  /** Reads the fence back, as strictly as its own language would. */
  function unwrap(outer: Source, margin: string): Source {
    const lines = linesOf(outer.text);
    expect([lines[0], lines.at(-1)]).toEqual([`${margin}~~~\n`, `${margin}~~~\n`]);
    let end = margin.length + 4;
    const empty = { start: end, end };
    const parts = lines.slice(1, -1).map((line) => {
      const own = line.startsWith(margin) ? margin : margin.trimEnd();
      if (own !== margin) expect(line.replace(/\r?\n/, "")).toBe(own);
      const start = end + own.length;
      end += line.length;
      return { start, end };
    });
    return embed(outer, parts.length > 0 ? parts : empty);
  }

  function editsOf(all: readonly string[], raw: [number, number, string[]][]): Edit[] {
    const offsets = raw
      .flatMap(([a, b]) => [a, b])
      .map((count) => all.slice(0, count % (all.length + 1)).join("").length)
      .sort((a, b) => a - b);
    return raw.map(([, , text], index) => ({
      start: offsets[2 * index] ?? 0,
      end: offsets[2 * index + 1] ?? 0,
      text: text.join(""),
    }));
  }

  test("in fences within fences, where it is dropped only if it leaves the last line open", () => {
    const fences = fc.array(fence, { minLength: 1, maxLength: 2 });
    fc.assert(
      fc.property(pieces, fences, rawEdits, (body, layers, raw) => {
        const all = body.length > 0 ? [...body, "\n"] : [];
        const text = layers.reduce((t, f) => wrap(t, f.margin, f.trimsBlankLines), all.join(""));
        const open = (file: Source) => layers.reduceRight((s, f) => unwrap(s, f.margin), file);
        const outer = new Source("a.md", text);
        const inner = open(outer);
        const edits = editsOf(all, raw);
        const expected = applyEdits(inner.text, edits);
        const fixed = carried(fixing(inner, edits), inner, outer);
        if (fixed === undefined) expect(expected).toMatch(/[^\n]$/);
        else expect(open(new Source("a.md", fixed)).text).toBe(expected);
      }),
    );
  });

  test("in a script, where it is never dropped", () => {
    fc.assert(
      fc.property(pieces, pieces, rawEdits, (before, body, raw) => {
        const page = (script: string) => `${before.join("")}<script>${script}</script>\n`;
        const { outer, inner } = embedded(page(`«${body.join("")}»`));
        const edits = editsOf(body, raw);
        const expected = page(applyEdits(inner.text, edits));
        expect(carried(fixing(inner, edits), inner, outer)).toBe(expected);
      }),
    );
  });

  test("around holes, which all survive", () => {
    const chunks = fc.array(fc.array(fc.constantFrom("a", "b", " "), { minLength: 3 }), {
      minLength: 2,
      maxLength: 3,
    });
    fc.assert(
      fc.property(chunks, rawEdits, (given, raw) => {
        const { outer, inner } = embedded(`x=\`${given.map((c) => `«${c.join("")}»`).join("#")}\``);
        const edits = editsOf(given.flat(), raw);
        const fixed = carried(fixing(inner, edits), inner, outer);
        fc.pre(fixed !== undefined);
        expect(fixed.split("#")).toHaveLength(given.length);
        expect(fixed.replaceAll("#", "")).toBe(`x=\`${applyEdits(inner.text, edits)}\``);
      }),
    );
  });
});
