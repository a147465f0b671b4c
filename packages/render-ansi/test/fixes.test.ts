import { applyFixes } from "@x/diag";
import { Source } from "@x/source";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { changesOf } from "../src/content/changes.js";
import { render } from "../src/index.js";

/** Draws a fix that replaces the first of each `old`, under a label on the first of them. */
function draw(text, changes, options = {}, message = "do this") {
  const source = new Source("a.js", text);
  const edits = changes.map(([old, replacement]) => {
    const start = text.indexOf(old);
    return source.editAt({ start, end: start + old.length }, replacement);
  });
  const fixes = [{ message, applicability: "safe", edits }];
  const labels = [source.label(edits[0].span)];
  const drawn = render({ severity: "error", message: "bad", labels, fixes }, source, options);
  return `\n${drawn.split("\n").slice(3).join("\n")}\n`;
}
const compact = { fixes: "compact" };
const wordy = "a message that has far too many words to stand in a label";

describe("the compact form", () => {
  it("marks only the word that changes in an edit of a whole statement", () => {
    expect(draw("var a = 1;", [["var a = 1;", "let a = 1;"]], compact)).toMatch(
      /let a = 1;\n +\| ~~~\n$/,
    );
  });

  it("keeps a slip in the middle of a word in one row", () => {
    expect(draw("f(totl)", [["totl", "total"]], compact)).toMatch(/\^{4} help: .*`total`\n$/);
  });

  it("puts a short fix in the label, and names the new text once", () => {
    expect(draw("f(lenght)", [["lenght", "length"]], compact)).toMatchInlineSnapshot(`
      "
      1 | f(lenght)
        |   ^^^^^^ help: do this: \`length\`
      "
    `);
    expect(draw("f(a)", [["a", "b"]], compact, "did you mean `b`?")).toMatchInlineSnapshot(`
      "
      1 | f(a)
        |   ^ help: did you mean \`b\`?
      "
    `);
  });

  /** The rows under the line, for a label on all of `marked` and one edit. */
  function under(marked, [at, old, replacement], message, labelMessage) {
    const source = new Source("a.js", marked);
    const edits = [source.editAt({ start: at, end: at + old.length }, replacement)];
    const labels = [source.label({ start: 0, end: marked.length }, labelMessage)];
    const fixes = [{ message, applicability: "safe", edits }];
    const rows = render({ severity: "error", message: "m", labels, fixes }, source, compact);
    return rows
      .split("\n")
      .slice(4)
      .map((row) => row.slice(4));
  }

  it.each([
    ["Use '===' instead of '=='.", "Use '===' instead of '=='."],
    ['Use "===".', 'Use "===".'],
    ["did you mean ‘===’?", "did you mean ‘===’?"],
    ["Compare strictly.", "Compare strictly: `===`"],
    ["did you mean this?", "did you mean this? `===`"],
    ["apply the rule's fix", "replace `==` with `===`"],
    ["", "replace `==` with `===`"],
  ])("makes one sentence of %j", (message, sentence) => {
    expect(under("==", [0, "==", "==="], message)).toEqual([`^^ help: ${sentence}`]);
  });

  it.each([
    [[0, "var", "let"], "apply the rule's fix", "replace `var` with `let`"],
    [[0, "var", "let"], "Use `let`.", "Use `let`: replace `var` with `let`"],
    [[0, "var", "let"], "Use 'let', not 'var'.", "Use 'let', not 'var'."],
    [[0, "", "export "], "share it", "share it: insert `export` before this"],
    [[0, "var ", ""], "assign it", "assign it: remove `var`"],
  ])("has one underline for %j at the start of its label", (edit, message, sentence) => {
    expect(under("var a=1;", edit, message)).toEqual([`^^^^^^^^ help: ${sentence}`]);
    expect(under("var a=1;", edit, message, "old")[0]).toBe("^^^^^^^^");
  });

  it("keeps a mark of its own for a fix that the words cannot place", () => {
    expect(under("var a=1;", [0, "var ", ""], "remove this")[0]).toBe("----^^^^");
    expect(under("a + a + a", [4, "a", "b"], "rename it")[0]).toBe("^^^^-^^^^");
  });

  it("marks only the part that changes", () => {
    expect(draw("f(a, b);", [["f(a, b)", "f(a, x, b)"]], compact)).toMatchInlineSnapshot(`
      "
      1 | f(a, b);
        | ^^^^^^^
        |
      help: do this
        |
      1 | f(a, x, b);
        |      ++
      "
    `);
    expect(
      draw(
        "f(one, b);",
        [
          ["f(one, b)", "f(once, b)"],
          [";", "!"],
        ],
        compact,
      ),
    ).toMatchInlineSnapshot(`
      "
      1 | f(one, b);
        | ^^^^^^^^^
        |
      help: do this
        |
      1 | f(once, b)!
        |     +     ~
      "
    `);
  });

  it("signs each new line of a fix over several", () => {
    expect(draw("a {\n  b\n}", [["b", "c;\n  d"]], compact)).toMatchInlineSnapshot(`
      "
      2 |   b
        |   ^
        |
      help: do this
        |
      2 ~   c;
      3 +   d
        |
      "
    `);
  });

  it("keeps the diff for a removal", () => {
    expect(draw("let mut a;", [["mut ", ""]], compact, wordy)).toMatchInlineSnapshot(`
      "
      1 | let mut a;
        |     ^^^^
        |
      help: a message that has far too many words to stand in a label
        |
      1 - let mut a;
      1 + let a;
        |
      "
    `);
  });
});

describe.each([{}, compact])("a change of blanks can be seen with %j", (options) => {
  it.each([
    ["a  \nb", "  ", "", ["1 - a··", "1 + a"]],
    ["a\r\nb", "\r\n", "\n", ["1 - a␍␊", "1 + a␊"]],
    ["\ta", "\t", "  ", ["1 - →a", "1 + ··a"]],
    ["a\u00a0b", "\u00a0", " ", ["1 - a␣b", "1 + a·b"]],
    ["a", "a", "a\n", ["1 | a␊"]],
  ])("in %j", (text, old, replacement, rows) => {
    expect(draw(text, [[old, replacement]], options).split("\n")).toEqual(
      expect.arrayContaining(rows),
    );
  });
});

it("shows the line end that is all that tells two lines of a larger fix apart", () => {
  expect(draw("a\r\nb", [["a\r\nb", "a\nc"]])).toContain("1 - a␍␊\n2 - b\n1 + a␊\n2 + c");
});

describe("a preview is what the fixer writes", () => {
  const text = fc.string({
    unit: fc.constantFrom("a", "b", "\r", "\n", "\r\n", "😀"),
    maxLength: 10,
  });
  const edit = fc.tuple(
    fc.nat(14),
    fc.nat(3),
    text.map((each) => each.slice(0, 4).toWellFormed()),
  );
  const linesOf = (whole) => whole.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];

  it("line for line, and is put in words if the fixer refuses", () => {
    let applied = 0;
    const property = fc.property(
      text,
      fc.array(edit, { minLength: 1, maxLength: 3 }),
      (before, given) => {
        const source = new Source("a", before);
        const edits = given.map(([start, length, text]) => {
          const from = start % (before.length + 1);
          return { file: "a", span: { start: from, end: from + length }, text };
        });
        const fixes = [{ message: "m", applicability: "safe", edits }];
        const diagnostic = { severity: "error", message: "bad", fixes };
        const { files, skipped } = applyFixes(diagnostic, source);
        if (files.length === 0) {
          const isRefused = skipped.some(({ reason }) => reason !== "no-change");
          if (isRefused) expect(render(diagnostic, source)).toContain("= help: m\n");
          return;
        }
        applied++;
        const lines = linesOf(before).map((line) => line.replace(/[\r\n]/g, ""));
        for (const { removed, added, shift } of changesOf(files, 1000).toReversed()) {
          const at = removed[0]?.line ?? added[0].line - shift;
          lines.splice(
            at - 1,
            removed.length,
            ...added.map((line) => line.text.replace(/[␍␊]/g, "")),
          );
        }
        expect(lines).toEqual(linesOf(files[0].text).map((line) => line.replace(/[\r\n]/g, "")));
      },
    );
    fc.assert(property, { numRuns: 10_000 });
    expect(applied).toBeGreaterThan(1000);
  });
});
