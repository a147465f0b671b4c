import { Source } from "@x/source";
import { describe, expect, it } from "vitest";
import { render } from "../src/index.js";
import { drawn, error, on } from "./support/marked.js";

const source = new Source("a.js", "let total = add(one, two);\nif (total) {\n  use(total);\n}\n");
const at = (line, column) => ({ line, column });

describe("labels", () => {
  it("may be nested, equal, overlapping or empty", () => {
    const labels = [
      on(source, "add(one, two)", "call"),
      on(source, "one", "first"),
      on(source, "one", "first again"),
      on(source, "= add", "overlap"),
      source.label({ start: 26, end: 26 }, "end"),
    ];
    expect(drawn(error(labels), source)).toMatchInlineSnapshot(`
      "
      error: bad
       --> a.js:1:13
        |
      1 | let total = add(one, two);
        |           -----^---^^^^^^ - end
        |           | |   |
        |           | |   first
        |           | |   first again
        |           | call
        |           overlap
      "
    `);
  });

  it("may span lines from offset 0, several at once", () => {
    const block = on(source, "{\n  use(total);\n}", "block");
    const labels = [
      source.label({ start: 0, end: 55 }, "all"),
      block,
      { ...block, message: "same" },
    ];
    expect(drawn(error(labels), source)).toMatchInlineSnapshot(`
      "
      error: bad
       --> a.js:1:1
        |
      1 | /  let total = add(one, two);
      2 | |  if (total) {
        | | ____________-
      3 | ||   use(total);
      4 | || }
        | || ^
        | ||_|
        |  |_all
        |    block
        |    same
      "
    `);
    expect(drawn(error(labels), source, { unicode: true })).toMatchInlineSnapshot(`
      "
      error: bad
        ┌─ a.js:1:1
        │
      1 │ ┌  let total = add(one, two);
      2 │ │  if (total) {
        │ │┌────────────┘
      3 │ ││   use(total);
      4 │ ││ }
        │ ││ ┯
        │ └│─┘
        │  └─all
        │    block
        │    same
      "
    `);
  });

  it("get context lines", () => {
    expect(drawn(error([on(source, "use")]), source, { context: 1 })).toMatchInlineSnapshot(`
      "
      error: bad
       --> a.js:3:3
        |
      2 | if (total) {
      3 |   use(total);
        |   ^^^
      4 | }
      "
    `);
  });

  it("stop at their limit, and say so", () => {
    const labels = ["add", "one", "two"].map((word) => on(source, word, word));
    expect(drawn(error(labels), source, { limits: { labels: 1 } })).toMatchInlineSnapshot(`
      "
      error: bad
       --> a.js:1:13
        |
      1 | let total = add(one, two);
        |             ^^^ add
        = note: 2 more labels not shown
      "
    `);
  });
});

describe("a place that cannot be drawn in full", () => {
  it("falls back as far as it must, and keeps its message", () => {
    const labels = [
      { file: "a.js", range: { start: at(3) }, message: "only a line" },
      { file: "a.js", message: "only a file" },
      { file: "gone.js", range: { start: at(7, 2) }, message: "no source" },
      { file: "gone.js", span: { start: 1, end: 2 }, message: "only offsets" },
    ];
    expect(drawn(error(labels), source)).toMatchInlineSnapshot(`
      "
      error: bad
       --> a.js:3
        |
      3 |   use(total);
        |   ^^^^^^^^^^^ only a line
        |
       ::: a.js
        |
        = note: only a file
       ::: gone.js:7:2
        |
        = note: no source
       ::: gone.js
        |
        = note: only offsets
      "
    `);
    expect(render(error())).toBe("error: bad");
  });

  it("is drawn from its excerpt, and so is its fix", () => {
    const range = { start: at(1000, 5), end: at(1000, 8) };
    const labels = [
      { file: "b.js", range, excerpt: { line: 1000, text: "let teh = 1;" }, message: "typo" },
      { file: "b.js", range: { start: at(7, 1) }, excerpt: { line: 6, text: "one\ntwo" } },
    ];
    const fixes = [
      { message: "respell", applicability: "safe", edits: [{ file: "b.js", range, text: "the" }] },
    ];
    expect(drawn(error(labels, { fixes }))).toMatchInlineSnapshot(`
      "
      error: bad
          --> b.js:1000:5
           |
         7 | two
           | -
      ...
      1000 | let teh = 1;
           |     ^^^ typo
           |
      help: respell
           |
      1000 - let teh = 1;
      1000 + let the = 1;
           |
      "
    `);
  });

  it("survives a loader that throws", () => {
    const load = () => {
      throw new Error("no such file");
    };
    expect(render(error([{ file: "a.js", range: { start: at(1, 2) } }]), load)).toBe(
      "error: bad\n --> a.js:1:2",
    );
  });
});

describe("fixes", () => {
  const other = new Source("b.js", "export const add = 1;\n");
  const edit = (from, old, text) => ({ file: from.name, span: on(from, old).span, text });
  const insert = (start, text) => ({ file: "a.js", span: { start, end: start }, text });
  const fixed = (fixes, options) =>
    drawn(
      error([on(source, "add")], {
        fixes: fixes.map(([message, ...edits]) => ({ message, applicability: "safe", edits })),
      }),
      [source, other],
      options,
    );

  it("insert, add lines, delete lines and change several", () => {
    expect(
      fixed([
        ["await it", insert(12, "await ")],
        ["import it", insert(0, 'import { add } from "./b.js";\n')],
        ["drop the use", edit(source, "  use(total);\n", "")],
        ["join the lines", edit(source, "{\n  use(total);\n}", "use(total);")],
      ]),
    ).toMatchInlineSnapshot(`
      "
      error: bad
       --> a.js:1:13
        |
      1 | let total = add(one, two);
        |             ^^^
        |
      help: await it
        |
      1 | let total = await add(one, two);
        |             +++++
      help: import it
        |
      1 + import { add } from "./b.js";
        |
      help: drop the use
        |
      3 -   use(total);
        |
      help: join the lines
        |
      2 - if (total) {
      3 -   use(total);
      4 - }
      2 + if (total) use(total);
        |
      "
    `);
  });

  it("touch several files, and share a heading with their alternatives", () => {
    expect(
      fixed([
        [
          "rename",
          edit(source, "add", "sum"),
          edit(other, "add", "sum"),
          edit(source, "use", "log"),
        ],
        ["rename", edit(source, "add", "plus")],
      ]),
    ).toMatchInlineSnapshot(`
      "
      error: bad
       --> a.js:1:13
        |
      1 | let total = add(one, two);
        |             ^^^
        |
      help: rename
        |
      1 - let total = add(one, two);
      1 + let total = sum(one, two);
      ...
      3 -   use(total);
      3 +   log(total);
        |
       ::: b.js:1:14
        |
      1 - export const add = 1;
      1 + export const sum = 1;
        |
      1 - let total = add(one, two);
      1 + let total = plus(one, two);
        |
      "
    `);
  });

  it("are put in words where they cannot be drawn", () => {
    const lost = {
      file: "gone.js",
      range: { start: at(2, 1), end: at(2, 4) },
      text: "x",
      oldText: "old",
    };
    expect(
      fixed([
        ["elsewhere", lost],
        ["overlap", edit(source, "add(", "a("), edit(source, "(one", "(1")],
      ]),
    ).toMatchInlineSnapshot(`
      "
      error: bad
       --> a.js:1:13
        |
      1 | let total = add(one, two);
        |             ^^^
        |
        = help: elsewhere
                replace \`old\` at gone.js:2:1 with \`x\`
        = help: overlap
                replace \`add(\` at a.js:1:13 with \`a(\`
                replace \`(one\` at a.js:1:16 with \`(1\`
      "
    `);
  });

  it("stop at their limit, and say so", () => {
    expect(fixed([["pad", insert(0, "pad();\n".repeat(5))]], { limits: { lines: 2 } }))
      .toMatchInlineSnapshot(`
      "
      error: bad
       --> a.js:1:13
        |
      1 | let total = add(one, two);
        |             ^^^
        |
      help: pad
        |
      1 + pad();
      2 + pad();
        |
        = note: 3 more changed lines not shown
      "
    `);
  });
});

describe("causes", () => {
  it("stop at their limit, however deep", () => {
    let diagnostic;
    for (let depth = 0; depth < 50_000; depth++) diagnostic = error([], { cause: diagnostic });
    expect(drawn(diagnostic, [], { limits: { causes: 1 } })).toMatchInlineSnapshot(`
      "
      error: bad
      caused by: error: bad
      caused by: 49998 more causes not shown
      "
    `);
  });

  it("end at a cycle", () => {
    const outer = error([], { cause: error([], { message: "inner" }) });
    outer.cause.cause = outer;
    expect(render(outer)).toBe("error: bad\ncaused by: error: inner");
  });
});
