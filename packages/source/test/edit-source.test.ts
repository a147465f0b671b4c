import { EditError, toLspRange } from "@x/span";
import fc from "fast-check";
import { expect, test } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import { applyContentChanges, editSource, Source } from "../src/index.js";
import { anyText, anyUnit, cleanText } from "./texts.js";

test("editSource keeps the name and the encoding, and is strict", () => {
  const source = new Source("a", "one", { encoding: "utf-16le" });
  const edited = editSource(source, [{ start: 1, end: 2, text: "\n" }]);
  expect(edited).toMatchObject({ name: "a", text: "o\ne", encoding: "utf-16le", lineCount: 2 });
  expect(() => editSource(source, [{ start: 1, end: 9, text: "" }])).toThrow(EditError);
});

test("content changes, in any unit, give the text that an editor's document has", () => {
  const step = fc.record({ start: fc.nat(150), end: fc.nat(150), text: cleanText });
  fc.assert(
    fc.property(cleanText, fc.array(step), anyUnit, (first, steps, unit) => {
      let expected = first;
      const changes = steps.map(({ text, ...span }) => {
        const before = new Source("a", expected);
        const document = TextDocument.create("a", "text", 1, expected);
        TextDocument.update(document, [{ range: toLspRange(before.rangeOf(span)), text }], 2);
        expected = document.getText();
        return { range: toLspRange(before.rangeOf(span, unit)), text };
      });
      expect(applyContentChanges(new Source("a", first), changes, { unit }).text).toBe(expected);
    }),
  );
});

test("a change may replace everything, or lie past the end", () => {
  const far = { line: 9, character: 0 };
  const changes = [{ text: "new" }, { range: { start: far, end: far }, text: "!" }];
  expect(applyContentChanges(new Source("a", "old"), changes).text).toBe("new!");
});

test("changes in any order, in range or not, do what they do one at a time", () => {
  const position = fc.record({ line: fc.nat(12), character: fc.nat(4) });
  const change = fc.record({
    range: fc.option(fc.record({ start: position, end: position }), { nil: undefined, freq: 9 }),
    text: fc.constantFrom("", "x", "\n", "\r", "\ufeff"),
  });
  fc.assert(
    fc.property(anyText, fc.array(change), anyUnit, (text, changes, unit) => {
      const apply = (source, some) => applyContentChanges(source, some, { unit });
      const source = new Source("a", text);
      const singly = changes.reduce((current, one) => apply(current, [one]), source);
      expect(apply(source, changes).text).toBe(singly.text);
    }),
  );
});

test("a byte order mark that the client sent is a character, as in its own document", () => {
  const range = { start: { line: 0, character: 1 }, end: { line: 0, character: 2 } };
  const changes = [{ range, text: "x" }];
  const document = TextDocument.update(TextDocument.create("a", "text", 1, "\ufeffab"), changes, 2);
  expect(applyContentChanges(new Source("a", "\ufeffab"), changes).text).toBe(document.getText());
});
