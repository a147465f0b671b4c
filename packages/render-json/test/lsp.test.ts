import { Source } from "@x/source";
import { applyEdits } from "@x/span";
import fc from "fast-check";
import { expect, test } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import { CodeAction, Diagnostic } from "vscode-languageserver-types";
import { formatLsp, toLspCodeActions, toLspDiagnostics } from "../src/index.js";
import { anyPlace, anyText, app, error, everything, lib, on, replace } from "./support.js";

const range = (line, from, endLine, to) => ({
  start: { line, character: from },
  end: { line: endLine, character: to },
});
const first = (...args: Parameters<typeof toLspDiagnostics>) =>
  toLspDiagnostics(...args)[0].diagnostics[0];
const safe = (...edits) => ({ message: "mend", applicability: "safe", edits });

test("every field that the protocol has is filled", () => {
  const files = toLspDiagnostics(everything[0], [app, lib], { root: "/w" });
  const uri = "file:///w/src/my%20lib.js";
  expect(files).toStrictEqual([
    {
      uri: "file:///w/src/app.js",
      diagnostics: [
        {
          range: range(1, 10, 1, 14),
          severity: 1,
          code: "E0001",
          codeDescription: { href: "https://example.com/E0001" },
          source: "checker",
          message: [
            "cannot find `totl`",
            "not found",
            "in route /users",
            "expression: totl",
            "expected: number",
            "actual: undefined",
            "help: did you mean `total`?",
            "note: names come from this module",
            "caused by: the scope could not be loaded",
          ].join("\n"),
          tags: [1, 2],
          relatedInformation: [
            { location: { uri, range: range(0, 0, 0, 28) }, message: "imported from here" },
            { location: { uri, range: range(0, 0, 0, 0) }, message: "names come from this module" },
          ],
          data: everything[0].data,
        },
      ],
    },
  ]);
  expect(Diagnostic.is(files[0].diagnostics[0])).toBe(true);
  expect(JSON.parse(formatLsp(everything[0], [app, lib], { root: "/w" }))).toEqual(files);
});

test.each([
  ["utf-8", 15],
  ["utf-16", 10],
  ["utf-32", 9],
])("characters count %s, in diagnostics and edits", (unit, from) => {
  const diagnostic = error({ labels: [on(app, "totl")], fixes: [safe(replace(app, "totl", "x"))] });
  expect(first(diagnostic, app, { unit }).range).toEqual(range(1, from, 1, from + 4));
  expect(toLspCodeActions(diagnostic, app, { unit })[0].edit.changes).toEqual({
    "file:///src/app.js": [{ range: range(1, from, 1, from + 4), newText: "x" }],
  });
});

test("an editor that applies an action gets what applyEdits gives", () => {
  fc.assert(
    fc.property(anyPlace, anyText, anyText, ({ source, span }, text, before) => {
      const edits = [
        { file: source.name, span, text },
        { file: source.name, span: { start: span.start, end: span.start }, text: before },
      ];
      const [action] = toLspCodeActions(error({ fixes: [safe(...edits)] }), source);
      // An editor keeps the byte order mark out of its buffer.
      const buffer = (text: string) => text.replace(/^\uFEFF/, "");
      const document = TextDocument.create("", "", 1, buffer(source.text));
      const expected = applyEdits(
        source.text,
        edits.map(({ span, text }) => ({ ...span, text })),
      );
      expect(CodeAction.is(action)).toBe(true);
      expect(TextDocument.applyEdits(document, action.edit.changes["file:///a.txt"])).toBe(
        buffer(expected),
      );
    }),
  );
});

test("two spellings of a URI are one file, and other schemes stay as they are", () => {
  const names = ["file:///d%3A/w/a.ts", "file:///D:/w/a.ts", "a.ts", "untitled:Untitled-1"];
  const diagnostics = names.map((file) => error({ labels: [{ file }] }));
  const files = toLspDiagnostics(diagnostics, [], { root: "D:\\w" });
  expect(files.map(({ uri, diagnostics }) => [uri, diagnostics.length])).toEqual([
    [names[0], 3],
    [names[3], 1],
  ]);
});

test("a diagnostic without a place is not lost", () => {
  expect(toLspDiagnostics(error(), [], { root: "/w" })[0].uri).toBe("file:///w");
  expect(toLspDiagnostics(error(), [], { defaultFile: "/a.js" })[0].uri).toBe("file:///a.js");
});

test("a line whose text is unknown runs to the start of the next", () => {
  const labels = [{ file: "a", range: { start: { line: 3 } } }];
  expect(first(error({ labels })).range).toEqual(range(2, 0, 3, 0));
});

test("a code links only to the web", () => {
  expect(first(error({ code: "a", url: "command:quit" }))).not.toHaveProperty("codeDescription");
});

test("only fixes that fit are offered, and the first safe one is preferred", () => {
  const edit = replace(app, "totl", "total");
  const fixes = [
    { ...safe(edit), applicability: "display" },
    safe({ ...edit, oldText: "other" }),
    safe(edit, edit),
    safe(edit, { ...edit, file: "unknown.js" }),
    { ...safe(edit), message: "unsafe", applicability: "unsafe" },
    { ...safe(edit), message: "best" },
    { ...safe(edit), message: "next" },
  ];
  const actions = toLspCodeActions(error({ fixes }), app);
  expect(actions.map(({ title, isPreferred }) => [title, isPreferred])).toEqual([
    ["unsafe", false],
    ["best", true],
    ["next", false],
  ]);
});

test("without its source, an edit is offered only as a sound range in the right unit", () => {
  const edit = (from, to) => ({
    file: "a",
    range: { start: { line: 1, column: from }, end: { line: 1, column: to } },
    text: "x",
  });
  const count = (edits, unit?) =>
    toLspCodeActions(error({ fixes: [safe(...edits)] }), [], { unit }).length;
  expect(count([edit(3, 4), edit(1, 3)])).toBe(1);
  expect(count([edit(1, 3)], "utf-8")).toBe(0);
  expect(count([edit(2, 4), edit(1, 3)])).toBe(0);
  expect(count([edit(3, 1)])).toBe(0);
  expect(count([{ ...edit(1, 3), oldText: "ab" }])).toBe(0);
});

test("`__proto__` is an ordinary file name", () => {
  const source = new Source("__proto__", "a");
  const diagnostic = error({ fixes: [safe(replace(source, "a", "b"))] });
  const [{ edit }] = toLspCodeActions(diagnostic, source, { root: "" });
  expect(Object.values(edit.changes)).toEqual([[{ range: range(0, 0, 0, 1), newText: "b" }]]);
});

test("a request selects by file and range, and is answered in its own spelling", () => {
  const source = new Source("D:\\a.ts", "one two");
  const diagnostic = error({
    labels: [on(source, "one")],
    fixes: [safe(replace(source, "one", "1"))],
  });
  const ask = (uri, character) =>
    toLspCodeActions(diagnostic, source, {
      at: { textDocument: { uri }, range: range(0, character, 0, character) },
    }).flatMap(({ edit }) => Object.keys(edit.changes));
  expect(ask("file:///d%3A/a.ts", 3)).toEqual(["file:///d%3A/a.ts"]);
  expect(ask("file:///d%3A/a.ts", 4)).toEqual([]);
  expect(ask("file:///d%3A/b.ts", 3)).toEqual([]);
});

test("a byte order mark is a character only for a client that sent it", () => {
  const source = new Source("file:///a.js", "\ufeffvar a");
  const span = { start: 1, end: 4 };
  const diagnostic = error({
    labels: [source.label(span)],
    fixes: [safe(source.editAt(span, "let"))],
  });
  const mend = (text, options) => {
    const [{ edit }] = toLspCodeActions(diagnostic, source, options);
    return TextDocument.applyEdits(TextDocument.create("", "", 1, text), edit.changes[source.name]);
  };
  expect(mend("var a", {})).toBe("let a");
  expect(mend(source.text, { countBom: true })).toBe("\ufefflet a");
  expect(first(diagnostic, source, { countBom: true, unit: "utf-8" }).range).toEqual(
    range(0, 3, 0, 6),
  );
});
