import fc from "fast-check";
import { expect, test } from "vitest";
import { checkPlace, editSource, Source } from "../src/index.js";

test("an excerpt counts lines as its file does, and offsets from its own start", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "é", "😀", "\n", "\r\n") });
  fc.assert(
    fc.property(text, fc.nat(200), fc.nat(), (text, above, seed) => {
      const file = new Source("a", "x\n".repeat(above) + text);
      const excerpt = new Source("a", text, { firstLine: above + 1 });
      const offset = seed % (text.length + 1);
      const position = file.positionAt(offset + 2 * above, "utf-8");
      expect(excerpt.positionAt(offset, "utf-8")).toEqual(position);
      expect(excerpt.offsetAt(position, "utf-8")).toBe(
        file.offsetAt(position, "utf-8") - 2 * above,
      );
      expect(excerpt.lineText(position.line)).toBe(file.lineText(position.line));
      expect(excerpt.lineCount).toBe(file.lineCount - above);
      expect([above, position.line].map((line) => excerpt.hasLine(line))).toEqual([false, true]);
    }),
  );
});

test("edits keep the first line, and problems name the real lines", () => {
  const edited = editSource(new Source("a", "x\ny", { firstLine: 120 }), []);
  expect(checkPlace({ range: { start: { line: 3 } } }, edited)?.message).toBe(
    "line 3 is not in the text, which has lines 120 to 121",
  );
});

test.each([0, 1.5, NaN])("a first line of %s is refused", (firstLine) => {
  expect(() => new Source("a", "", { firstLine })).toThrow(`from 1, not ${firstLine}`);
});
