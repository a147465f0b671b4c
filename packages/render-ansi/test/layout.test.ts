import { Source } from "@x/source";
import { describe, expect, it } from "vitest";
import { codeFrame, render, renderLog } from "../src/index.js";
import { STYLE_NAMES } from "../src/internal.js";
import { layOut } from "../src/layout.js";

describe("layOut", () => {
  const source = new Source("/a.js", "let\tx = \x1b漢;\nf(x);");
  const diagnostic = {
    severity: "warning",
    code: "W1",
    url: "https://example.com/W1",
    message: "odd\nreally",
    labels: [source.label({ start: 4, end: 15 }, "here")],
    notes: [{ kind: "help", message: "rename it" }],
    fixes: [
      { message: "so", applicability: "safe", edits: [source.editAt({ start: 4, end: 5 }, "y")] },
    ],
    cause: { severity: "error", message: "first" },
  };

  it.each(STYLE_NAMES)("gives the rows of the style %s", (style) => {
    const rows = layOut([diagnostic, diagnostic], source, { style, links: true });
    const text = rows.map((row) => row.map((piece) => piece.text).join("")).join("\n");
    expect(text).toBe(render([diagnostic, diagnostic], source, { style }));
    expect(text).not.toContain("\x1b");
  });

  it("gives roles, links and parts", () => {
    const rows = layOut(diagnostic, source, { links: true });
    expect(rows[0][0]).toEqual({ text: "warning[W1]", role: "warning", link: diagnostic.url });
    expect(rows[2].at(-1)).toEqual({ text: "/a.js:1:5", link: "file:///a.js" });
    expect(rows[4].filter(({ part }) => part === "code")).toEqual([
      { text: "let x = ␛漢;", part: "code" },
    ]);
  });
});

describe("the rows of a frame line up", () => {
  const ruler = "0123456789".repeat(40);

  it("on long lines", () => {
    const frame = codeFrame(`${ruler}\n${ruler}\nshort`, { line: 2, column: 200 }, { width: 80 });
    const [first, second] = frame.split("\n");
    expect(first.slice(4)).toBe(second.slice(4));
    expect(`\n${frame}`).toMatchInlineSnapshot(`
      "
      1 | ...0123456789012345678901234567890123456789012345678901234567890123456789...
      2 | ...0123456789012345678901234567890123456789012345678901234567890123456789...
        |                       ^
      3 | ..."
    `);
  });

  it("where the cut falls in a tab or a wide character", () => {
    const lines = [`${"\t".repeat(25)}|`, `${"漢".repeat(50)}|`, `${"-".repeat(100)}|${ruler}`];
    for (const width of [40, 44, 48, 52]) {
      const rows = codeFrame(lines.join("\n"), { line: 3, column: 101 }, { width }).split("\n");
      const cells = rows.slice(0, 3).map((row) => row.replaceAll("漢", "xx").lastIndexOf("|"));
      expect(new Set([...cells, rows[3].indexOf("^")]).size).toBe(1);
    }
  });

  it("with deep indentation trimmed", () => {
    const text = `${" ".repeat(40)}if (a)\n${" ".repeat(42)}b();`;
    expect(`\n${codeFrame(text, { line: 2, column: 43 })}`).toMatchInlineSnapshot(`
      "
      1 | ...                   if (a)
      2 | ...                     b();
        |                         ^"
    `);
  });
});

describe("a place that the text lacks gets no caret", () => {
  const source = new Source("a.js", "a\nb\nabc");
  const range = { start: { line: 40, column: 2 } };

  it("in a diagnostic, which keeps its numbers", () => {
    const labels = [{ file: "a.js", range, message: "here" }];
    const text = render({ severity: "error", message: "bad", labels }, source);
    expect(text).toBe("error: bad\n  --> a.js:40:2\n   |\n   = note: here");
  });

  it("in a code frame", () => {
    expect(codeFrame(source, range, { message: "here", context: 0 })).toBe("3 | abc\n  = here");
    expect(codeFrame(source, { what: 1 })).toBe("1 | a\n2 | b\n3 | abc");
  });
});

it("numbers an excerpt from its first line", () => {
  const source = new Source("a.md", "a\nb", { firstLine: 99 });
  expect(codeFrame(source, { start: 2, end: 3 })).toBe(" 99 | a\n100 | b\n    | ^");
});

it("drops the escape that resets the character set from a log", () => {
  expect(renderLog("\x1b[31ma\x1b(B\x1b[m")).toBe("a");
});

it("leaves a path through a generic type as it is", () => {
  expect(render({ severity: "error", message: "`<S as T>::Error`" })).toContain(">::Error");
});
