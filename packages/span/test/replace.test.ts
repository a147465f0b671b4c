import { tokenizer } from "acorn";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { applyEdits, matchReplacement, type MatchRule } from "../src/index.js";
import { marked } from "./arbitraries.js";

function tokenize(text: string) {
  const comments = [];
  return [...tokenizer(text, { ecmaVersion: "latest", onComment: comments }), ...comments];
}

const ALL: MatchRule[] = ["first-line", "tokens", "whitespace", "indentation"];

/** The rule and the new text, or else the status. */
function replace(text: string, oldText: string, newText: string, allow = ALL) {
  const result = matchReplacement(text, { oldText, newText }, { allow, tokenize });
  return result.status === "one" ? [result.rule, applyEdits(text, [result.edit])] : result.status;
}

describe("exact", () => {
  test("finds what a plain scan finds, overlapping matches included", () => {
    const letters = (maxLength: number) =>
      fc.string({ unit: fc.constantFrom("a", "b"), maxLength });
    fc.assert(
      fc.property(letters(20), letters(5), (text, oldText) => {
        const matches = [...text.matchAll(new RegExp(`(?=${oldText})`, "g"))].map(({ index }) => ({
          start: index,
          end: index + oldText.length,
        }));
        const expected = [
          { status: "none" },
          { status: "one", rule: "exact", edit: { ...matches[0], text: "x" } },
        ][matches.length] ?? { status: "ambiguous", rule: "exact", matches };
        expect(matchReplacement(text, { oldText, newText: "x" })).toEqual(expected);
      }),
    );
  });

  test("does not match half a character", () => {
    expect(replace("😀", "\ud83d", "x", [])).toBe("none");
  });

  test("is not overruled when it is ambiguous", () => {
    expect(replace("max = 1\nx = 1\n", "x = 1\n", "x = 2\n")).toBe("ambiguous");
  });

  test("lists at most 100 matches", () => {
    expect(matchReplacement("a".repeat(500), { oldText: "a", newText: "" }).matches).toHaveLength(
      100,
    );
  });
});

describe.each([
  [
    "indentation",
    "  if (a) {\n    b;\n  }\n",
    "if (a) {\n  b;\n}\n",
    "if (a) {\n\n  c;\n}\n",
    "  if (a) {\n\n    c;\n  }\n",
  ],
  ["indentation", "  a;\n  b;\n", "    a;\n    b;", "    a;\n  }\n    c;", "  a;\n}\n  c;\n"],
  ["indentation", "\t\tb;\n\t}\n", "  \tb;\n  }\n", "  \tc;\n  }\n", "\t\tc;\n\t}\n"],
  [
    "indentation",
    "  a(`\nx`);\n  b;\n",
    "a(`\nx`);\nb;\n",
    "a(`\ny`);\nc;\n",
    "  a(`\ny`);\n  c;\n",
  ],
  ["whitespace", "  a;  \n      b;\n", "a;\nb; \n", "a;\nc;\n", "  a;\n      c;\n"],
  ["tokens", "  x = f(a,\n    b);\n", "f( a, b )\n", "g(\n  a\n)\n", "  x = g(\n    a\n  );\n"],
  ["tokens", "f(a, b); g();\n", "f(a,b);\n", "f(); // why\n", "f(); // why\n g();\n"],
  [
    "first-line",
    "function f(a) {\n  b;\n}\n",
    "function f() {\n  b;\n",
    "function f() {\n  c;\n",
    "function f(a) {\n  c;\n}\n",
  ],
])("%s in %j", (rule, text, oldText, newText, expected) => {
  test("matches only when allowed", () => {
    expect(replace(text, oldText, newText, [])).toBe("none");
    expect(replace(text, oldText, newText, [rule])).toEqual([rule, expected]);
    expect(replace(text, oldText, newText)).toEqual([rule, expected]);
  });

  test("needs a unique match", () => {
    expect(replace(text + text, oldText, newText)).toBe("ambiguous");
  });

  test("keeps a BOM and CRLF", () => {
    const saved = (lf: string) => `\ufeff${lf.replaceAll("\n", "\r\n")}`;
    expect(replace(saved(text), oldText, newText)).toEqual([rule, saved(expected)]);
  });
});

test("the change of indentation must be uniform", () => {
  expect(replace("  a;\n    b;\n", "a;\nb;\n", "c;\n", ["indentation"])).toBe("none");
});

test.each([
  ["a(`\n  x\n`);\n", "a(`\nx\n`);\n"],
  ["a(`x \ny`);\n", "a(`x\ny`);\n"],
  ["a(`x\n \ny`);\n", "a(`x\n\ny`);\n"],
  ["/* a\n   b */\n", "/* a\nb */\n"],
  ["`\n  a;\n  b;\n`\n", "a;\nb;\n"],
])("white space inside %j counts, where a tokenizer is given", (text, oldText) => {
  expect(replace(text, oldText, "c;\n")).toBe("none");
  expect(matchReplacement(text, { oldText, newText: "" }, { allow: ["whitespace"] }).status).toBe(
    "one",
  );
});

test("a comment is a token", () => {
  expect(replace("f(/* keep */ a);", "f(a);", "g(a);")).toBe("none");
});

test("a missing final newline stays missing", () => {
  expect(replace("  a;\n  b;", "a;\nb;\n", "c;\n")).toEqual(["indentation", "  c;"]);
});

test("a text that cannot be tokenized matches only exactly", () => {
  expect(replace("  a;\n  b;\n'", "a;\nb;\n", "c;\n")).toBe("none");
  expect(replace("  a;\n  b;\n'", "b;", "c;")).toEqual(["exact", "  a;\n  c;\n'"]);
});

test("the first line is dropped only if it is shared and something is left", () => {
  expect(replace("b;\n", "x\nb;\n", "y\nc;\n")).toBe("none");
  expect(replace("b;\n", "x\n\n", "x\nc;\n")).toBe("none");
  expect(replace("max = 1\n", "y\nx = 1\n", "y\nx = 2\n")).toBe("none");
});

test("an ambiguous result says where, and by which rule", () => {
  expect(
    matchReplacement("a\nb\na\n", { oldText: " a", newText: "" }, { allow: ["indentation"] }),
  ).toEqual({
    status: "ambiguous",
    rule: "indentation",
    matches: [marked("^a^"), marked("a\nb\n^a^")],
  });
});

test("tokens needs a tokenizer", () => {
  expect(() => matchReplacement("a", { oldText: "a", newText: "" }, { allow: ["tokens"] })).toThrow(
    "needs the option `tokenize`",
  );
});

test.each([
  [
    "a first line that lacks its indent",
    "def f():\r\n    a = 1\r\n    b = 2",
    ["a = 1\n    b = 2", "a = 3\n    b = 4\n    if c:\n        d"],
    "def f():\r\n    a = 3\r\n    b = 4\r\n    if c:\r\n        d",
  ],
  [
    "spaces for tabs",
    "f {\n\tif x {\n\t\ty\n\t}\n}",
    ["    if x {\n        y\n    }", "    if x {\n        y {\n            z\n        }\n    }"],
    "f {\n\tif x {\n\t\ty {\n\t\t\tz\n\t\t}\n\t}\n}",
  ],
  [
    "a Makefile",
    "all:\n\tcc a.c",
    ["all:\n    cc a.c", "all:\n    cc a.c\n    cc b.c"],
    "all:\n\tcc a.c\n\tcc b.c",
  ],
  ["tabs for spaces", "a:\n  b\n", ["a:\n\tb\n", "a:\n\tb:\n\t\tc\n"], "a:\n  b:\n    c\n"],
  [
    "two spaces for four",
    "a:\n    b\n",
    ["a:\n  b\n", "a:\n  b:\n    c\n"],
    "a:\n    b:\n        c\n",
  ],
  [
    "a step that only the file shows",
    "a:\n\tb \n",
    ["  b\n", "  if c:\n    b\n"],
    "a:\n\tif c:\n\t\tb\n",
  ],
  [
    "the star of a comment",
    "a {\n\tb\n}",
    ["a {\n  b\n}", "a {\n  /*\n   */\n}"],
    "a {\n\t/*\n\t */\n}",
  ],
])("the new text takes the file's indent, given %s", (_, text, [oldText, newText], expected) => {
  const { edit } = matchReplacement(text, { oldText, newText }, { allow: ["whitespace"] });
  expect(applyEdits(text, [edit])).toBe(expected);
});

test.each([
  ["a:\n\tb\n", "a:\n    b\n", "a:\n    b\n      c\n"],
  ["if a:\n    b\n", "if a:\nb\n", "if a:\nb\nc\n"],
])("there is no match in %j where the indent cannot be worked out", (text, oldText, newText) => {
  expect(matchReplacement(text, { oldText, newText }, { allow: ["whitespace"] })).toEqual({
    status: "none",
  });
});

test("a line break that the tokenizer gives must be in both texts, and stays", () => {
  const withBreaks = (text) => [
    ...tokenize(text),
    ...Array.from(text.matchAll(/(?<=return *)\r?\n/g), ({ 0: eol, index }) => ({
      start: index,
      end: index + eol.length,
    })),
  ];
  const match = (text, oldText, newText) =>
    matchReplacement(text, { oldText, newText }, { allow: ["tokens"], tokenize: withBreaks });
  expect(match("return x", "return\n x", "y").status).toBe("none");
  expect(match("return\n x", "return  x", "y").status).toBe("none");
  const text = "  f( a );return\r\n  x";
  expect(applyEdits(text, [match(text, "f(a); return\n", "g(); return\n").edit])).toBe(
    "  g(); return\r\n  x",
  );
  expect(applyEdits(text, [match(text, "return\nx", "return\ny").edit])).toBe(
    "  f( a );return\r\n  y",
  );
});
