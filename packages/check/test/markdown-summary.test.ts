import type { Diagnostic } from "@x/diag";
import { Source, toLookup } from "@x/source";
import fc from "fast-check";
import { fromMarkdown } from "mdast-util-from-markdown";
import { gfmFromMarkdown } from "mdast-util-gfm";
import { gfm } from "micromark-extension-gfm";
import { expect, test } from "vitest";
import { formatMarkdown } from "../src/command/formats/markdown.js";

interface Node {
  readonly type: string;
  readonly value?: string;
  readonly children?: readonly Node[];
}

function nodesOf(markdown: string): Node[] {
  const flatten = (node: Node): Node[] => [node, ...(node.children ?? []).flatMap(flatten)];
  return flatten(
    fromMarkdown(markdown, { extensions: [gfm()], mdastExtensions: [gfmFromMarkdown()] }),
  );
}

const source = new Source("src/a.js", "let été = totl;\n");
const finding = (more: Partial<Diagnostic>): Diagnostic => ({
  severity: "warning",
  code: "W1",
  message: "unused",
  labels: [source.label({ start: 4, end: 7 })],
  ...more,
});
const summary = (all: Diagnostic[], max?: number, sources = source): string =>
  formatMarkdown(all, toLookup(sources), { tool: { name: "xdiag" }, max });

test("it gives the counts, then the findings by file with the worst first", () => {
  const unknown = finding({ severity: "error", code: "E1", message: "no `totl`" });
  expect(`\n${summary([finding({ labels: [] }), finding({}), unknown])}`).toMatchInlineSnapshot(`
    "
    ## \`xdiag\`: 1 error, 2 warnings

    ### \`src/a.js\`

    \`\`\`text
    error[E1]: no \`totl\`
     --> src/a.js:1:5
      |
    1 | let été = totl;
      |     ^^^
    \`\`\`

    \`\`\`text
    warning[W1]: unused
     --> src/a.js:1:5
      |
    1 | let été = totl;
      |     ^^^
    \`\`\`

    ### In no file

    \`\`\`text
    warning[W1]: unused
    \`\`\`
    "
  `);
  expect(summary([])).toBe("## `xdiag`: no findings\n");
});

test("what `max` leaves out is still counted", () => {
  const text = summary([finding({}), finding({}), finding({ severity: "error" })], 1);
  expect(text).toMatch(/1 error, 2 warnings\n[^]*error\[W1\][^]*\n2 more not shown.\n$/);
});

test("it fits a comment, and an error is not crowded out", () => {
  const many = Array.from({ length: 5000 }, (_, index) =>
    finding({ message: "漢".repeat(index % 90), labels: [{ file: `file-${index % 700}.js` }] }),
  );
  const huge = finding({ severity: "error", code: "E1", message: "😀".repeat(100_000) });
  const text = summary([...many, huge]);
  expect(Buffer.byteLength(text)).toBeGreaterThan(59_000);
  expect(Buffer.byteLength(text)).toBeLessThanOrEqual(60_000);
  expect(text).toContain("- 5000 × `W1`\n- 1 × `E1`\n");
  const blocks = nodesOf(text).filter(({ type }) => type === "code");
  expect(blocks[0]?.value).toMatch(/error\[E1\]: 😀+\.\.\.$/u);
  expect(text.endsWith(`\n${5001 - blocks.length} more not shown.\n`)).toBe(true);
});

test("to a GFM parser, all of the users' text is code", () => {
  const markup = fc.constantFrom(
    ...["`", "```", "`".repeat(300), "~~~", "\n", "\r", "\u2028", " ", "\\", "|", "#", "*a*", "\0"],
    ...["<img src=x>", "</pre>", "<!--", "[a](b)", "@octocat", "www.a.com", "&amp;", "[^1]", "$x$"],
  );
  const text = fc.array(markup, { maxLength: 6 }).map((parts) => parts.join(""));
  fc.assert(
    fc.property(text, text, text, text, (file, code, message, line) => {
      const hostile = new Source(file, line);
      const labels = [hostile.label({ start: 0, end: line.length }, message)];
      const one = finding({ code, message, labels, notes: [{ kind: "note", message }] });
      const nodes = nodesOf(summary(Array<Diagnostic>(11).fill(one), undefined, hostile));
      const of = (wanted: string) => nodes.filter(({ type }) => type === wanted);
      const types = /^(?:root|heading|paragraph|list|listItem|text|inlineCode|code)$/;
      expect(nodes.filter(({ type }) => !types.test(type))).toEqual([]);
      expect(of("text").map(({ value }) => value)).toEqual(
        code ? [": 11 warnings", "11 × "] : [": 11 warnings"],
      );
      expect(of("code")).toHaveLength(11);
    }),
    { numRuns: 100 },
  );
});

test.each(["__init__.py", "`a`", " a ", "a|b\\"])("the name %j reads back as it is", (file) => {
  const names = nodesOf(summary([finding({ labels: [{ file }] })]));
  expect(names.filter(({ type }) => type === "inlineCode")[1]?.value).toBe(file);
});
