import { applyFixes, toOuter } from "@x/diag";
import { Source } from "@x/source";
import { applyEdits } from "@x/span";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fences } from "../src/markdown.js";

const blocksOf = (source: Source) => [...fences("c").find(source)];
const withoutLastBreaks = (text = "") => text.replace(/\n+$/, "");

const anyPage = fc
  .record({
    container: fc.constantFrom(
      ["", ""],
      ["> ", "> "],
      [">", ">"],
      ["> ", ">"],
      ["- ", "  "],
      ["-\t", "\t"],
      ["> - ", ">   "],
      ["1. > ", "   > "],
      ["  ", "  "],
      ["  ", " "],
      ["  ", ""],
    ),
    lines: fc.array(fc.constantFrom("", "a", "  b", "x y"), { minLength: 1, maxLength: 3 }),
    isClosed: fc.boolean(),
    trimsBlankLines: fc.boolean(),
    rest: fc.constantFrom("", "\n", "\nmore\n", "\n\nmore"),
  })
  .map(({ container: [first, margin], lines, isClosed, trimsBlankLines, rest }) => {
    const body = [...lines, ...(isClosed ? ["```"] : [])].map((line) =>
      line === "" && trimsBlankLines ? margin.trimEnd() : margin + line,
    );
    return new Source("a.md", [`${first}\`\`\`c`, ...body].join("\n") + rest);
  });

test("Markdown reads a fixed fence, open or closed, as the text that was fixed inside", () => {
  const anyText = fc.constantFrom("", "z", " ", "\n", "z\n", "\nz", "z\n w\n");
  const property = fc.property(anyPage, fc.nat(), fc.nat(), anyText, (page, a, b, text) => {
    const [inner] = blocksOf(page);
    fc.pre(inner !== undefined);
    const ends = [a, b].map((offset) => offset % (inner.text.length + 1));
    const span = { start: Math.min(...ends), end: Math.max(...ends) };
    const fix = { message: "", applicability: "safe" as const, edits: [inner.editAt(span, text)] };
    const carried = toOuter({ severity: "error", message: "m", fixes: [fix] }, inner);
    fc.pre(carried.fixes?.length === 1);

    const fixed = new Source("a.md", applyFixes(carried, page).files[0]?.text ?? page.text);
    const expected = applyEdits(inner.text, [{ ...span, text }]);
    expect(withoutLastBreaks(blocksOf(fixed)[0]?.text)).toBe(withoutLastBreaks(expected));
  });
  fc.assert(property, { numRuns: 2000 });
});
