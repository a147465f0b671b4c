import { describe, expect, test } from "vitest";
import { checkIdentifier, findSyntaxHints, type SyntaxOptions } from "../src/index.js";
import { realCode, realRegExps } from "./real-text.js";

/** The text with each hint drawn in: `«kind:text»`, by the first word of the kind. */
function marked(text: string, options?: SyntaxOptions): string {
  return findSyntaxHints(text, options).reduceRight(
    (rest, { kind, span: { start, end } }) =>
      `${rest.slice(0, start)}«${kind.split("-")[0]}:${text.slice(start, end)}»${rest.slice(end)}`,
    text,
  );
}

function expectPicture(picture: string, options?: SyntaxOptions): void {
  const text = picture.replace(/«\w+:(.*?)»/g, "$1");
  expect(marked(text, options)).toBe(picture);
  const windows = (lines: string) => `\ufeff${lines.replaceAll("\n", "\r\n")}`;
  expect(marked(windows(text), options)).toBe(windows(picture));
}

test.each([
  "f«unclosed:(»a, [b]",
  "f(a)«stray:)»",
  "f(a«stray:]»)",
  "f(a«mismatched:]»; g[b]",
  "{ f«unclosed:(»a; }",
  "a {\n  b «unclosed:{»\n    c {\n    }\n}\nd {\n}",
  "a {\n  b\n    c\n  «stray:}»\n}",
  "a {\n  if (b &&\n      c) {\n  }\n  d «unclosed:{»\n}",
  "a {\n      b {\n}\n   }",
  'if (a === «unclosed:"»b) {\n  c("d");\n}',
  "f(«unclosed:`»a);\ng(",
  "f( «unclosed:/*» a )",
  `f(")", '\\'(', /* ] */ "a\\\n(") // {`,
  "`a ${ { b: `${c})` }.b } (`",
  "`a ${f«unclosed:(»b} c`",
])("brackets and strings: %j", (picture) => {
  expectPicture(picture);
});

test("a mismatch comes with its opener and what was expected", () => {
  expect(findSyntaxHints("f(a]")).toEqual([
    {
      kind: "mismatched-bracket",
      message: "expected `)` to close `(`, found `]`",
      span: { start: 3, end: 4 },
      opener: { start: 1, end: 2 },
      expected: ")",
    },
  ]);
});

test.each<[string, SyntaxOptions]>([
  [
    '"""a "(\n""" # )\nf«unclosed:(»',
    { strings: [{ open: '"' }, { open: '"""', multiline: true }], comments: [{ open: "#" }] },
  ],
  ["'it''s (\\' '' -- (", { strings: [{ open: "'", escape: "'" }], comments: [{ open: "--" }] }],
  [
    "(* a (* b *) ) *) it's",
    { strings: [], comments: [{ open: "(*", close: "*)", nested: true }] },
  ],
  ["«unclosed:<»a <b> (", { brackets: ["<>"], strings: [] }],
  ["«unclosed:(»a", { brackets: ["()"] }],
  ["x = /['(]/", { skip: [{ start: 4, end: 10 }] }],
])("another syntax: %j", (picture, options) => {
  expectPicture(picture, options);
});

test.each([
  "let a = 1«missing:» // one\nlet b = f(a)«missing:»\nb++«missing:»",
  "if (a) {\n  return 'b'«missing:»\n}",
  "if (a)\n  b();\nelse\n  c();\nfor (;;)\n  d();",
  "a = b +\n  c\n  .d(e,\n  f\n  );",
  "a = {\n  b: 1,\n  c\n};\nenum E {\n  A,\n  B\n}",
  "#include <a>\n#define B 1\nint f(void)\n{\n  g()«missing:»\n  return 0;\n}",
  "const\n  a = `${\n b\n}`;",
])("terminators: %j", (picture) => {
  expectPicture(picture, { terminator: ";" });
});

test("real code gives no hints", () => {
  expect(findSyntaxHints(realCode, { skip: realRegExps })).toEqual([]);
});

test("stops at the limit", () => {
  expect(findSyntaxHints(")".repeat(500))).toHaveLength(100);
  expect(findSyntaxHints(")".repeat(500), { limit: 2 })).toHaveLength(2);
});

test.each<SyntaxOptions>([
  { brackets: ["||"] },
  { strings: [{ open: "" }] },
  { strings: [{ open: '"', interpolation: "$" }] },
  { terminator: "end" },
])("refuses the syntax %j", (options) => {
  expect(() => findSyntaxHints("", options)).toThrow(/must be .*, but is/);
});

describe("checkIdentifier", () => {
  test.each(["a", "_1", "$", "größe", "𠮷田"])("accepts %s", (name) => {
    expect(checkIdentifier(name)).toBeUndefined();
  });

  test.each([
    ["", "a name cannot be empty", "", "_"],
    ["2fast", "a name cannot start with `2`", "2", "_2fast"],
    ["my-var", "a name cannot contain `-`", "-", "my_var"],
    ["first  name!", "a name cannot contain a space", " ", "first_name"],
    ["@id", "a name cannot contain `@`", "@", "id"],
    ["a😀b", "a name cannot contain `😀`", "😀", "a_b"],
    ["to\u200btal", "a name cannot contain U+200B", "\u200b", "total"],
    ["class", "`class` is a reserved word", "class", "class_"],
  ])("explains %j", (name, message, part, suggestion) => {
    const problem = checkIdentifier(name, { reserved: ["class"] });
    expect(problem).toMatchObject({ message, suggestion });
    expect(name.slice(problem.span.start, problem.span.end)).toBe(part);
  });

  test("follows the caller's rules", () => {
    const rules = { start: /[a-z]/g, part: /[a-z\d]/g };
    expect(checkIdentifier("1 café_2", rules)?.suggestion).toBe("cafe2");
    expect(checkIdentifier("123", rules)).not.toHaveProperty("suggestion");
  });
});
