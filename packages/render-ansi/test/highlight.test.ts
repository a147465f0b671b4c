import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Source } from "@x/source";
import { parse } from "acorn";
import fc from "fast-check";
import { expect, it } from "vitest";
import { highlight } from "../src/highlight.js";
import { codeFrame } from "../src/index.js";
import { LANGUAGES } from "../src/lexers/languages.js";

const tokensOf = (source, line) => {
  const shown = source.lineSpan(line);
  return highlight(source, shown).map(({ start, end, kind }) => {
    return `${kind} ${source.text.slice(Math.max(start, shown.start), Math.min(end, shown.end))}`;
  });
};
const lastLine = (name, text) => {
  const source = new Source(name, text);
  return tokensOf(source, source.lineCount);
};

it.each([
  ["a.ts", "const a = b.default / 2; // c", ["keyword const", "number 2", "comment // c"]],
  ["a.js", "return /['/]/.test(x1)", ["keyword return", "string /['/]/"]],
  ["a.mjs", "`a${{ b: 1 }.b}c`", ["string `a${", "number 1", "string }c`"]],
  ["a.jsx", "<a>x</a> + <b>y</b>", []],
  ["a.jsx", "<p>It's late</p>; const b", ["keyword const"]],
  ["a.js", "return <>if 1 http://a `</>; 2", ["keyword return", "number 2"]],
  ["a.tsx", "f(<A<B> c='\\' d={'e'} />, 1)", ["string '\\'", "string 'e'", "number 1"]],
  ["a.jsx", "<a b>\n{c ? <i>'</i> : 1}'</a>; 2", ["number 1", "number 2"]],
  ["a.jsx", "{ <a b>left open }\nf('c')", ["string 'c'"]],
  ["a.ts", "a = <T>b; c = <T extends U>(d) => 'e'", ["keyword extends", "string 'e'"]],
  ["a.ts", "a = <Set<T>>b; c = d <e || 'f'", ["string 'f'"]],
  ["a.cs", '@"C:\\" + 1', ['string @"C:\\"', "number 1"]],
  ["a.cs", '$@"a\n""b""\\" + 1', ['string ""b""\\"', "number 1"]],
  ["a.cs", '""""a"""\\"""" + 1', ['string """"a"""\\""""', "number 1"]],
  ["a.js", "`\n\nif 1", ["string if 1"]],
  ["a.js", "/*\r\n\r\nif */ if", ["comment if */", "keyword if"]],
  ["a.json", '  "a": ["b", null]', ['type "a"', 'string "b"', "keyword null"]],
  ["a.yml", "- a: it's 1 # b", ["type a", "number 1", "comment # b"]],
  ["a.yaml", "a: |\n  x\n\n  b: # c", ["string   b: # c"]],
  ["a.yaml", "- a: >-\n    x\n  b: 'c'", ["type b", "string 'c'"]],
  ["a.toml", 'a = """\n# b"""', ['string # b"""']],
  ["a.toml", "a.b = true # c", ["type a.b", "keyword true", "comment # c"]],
  ["a.css", "a { top: 1px; x: url(http://b) }", ["type top", "number 1px", "type x"]],
  [
    "a.py",
    "'''\ndef\n''' if x else None",
    ["string '''", "keyword if", "keyword else", "keyword None"],
  ],
  ["a.sh", "cat <<EOF\nit's\nEOF\nif $# # a", ["keyword if", "comment # a"]],
  ["a.c", "#include <a.h>", ["keyword #include"]],
  ["a.cpp", 'R"x(\n)" int)x" int', ['string )" int)x"', "keyword int"]],
  ["a.rs", "fn f<'a>(x: &'a str) { 'b' }", ["keyword fn", "string 'b'"]],
  ["a.go", "var a = `\nfunc`", ["string func`"]],
  ["A.java", 'final int a = "b";', ["keyword final", "keyword int", 'string "b"']],
  ["a.txt", 'if "a" 1', []],
])("colours the last line of %s: %j", (name, text, expected) => {
  expect(lastLine(name, text)).toEqual(expected);
});

it("finds the comments, strings and regular expressions that acorn finds in its own source", () => {
  const text = readFileSync(createRequire(import.meta.url).resolve("acorn"), "utf8");
  const [onToken, onComment] = [[], []];
  parse(text, { ecmaVersion: "latest", onToken, onComment });
  const literals = onToken.filter(({ type }) => ["string", "regexp"].includes(type.label));
  const expected = [...literals, ...onComment].sort((a, b) => a.start - b.start);
  const spans = (tokens) => tokens.map(({ start, end }) => `${start}-${end}`);
  expect(expected.length).toBeGreaterThan(1500);
  expect(spans([...LANGUAGES[0].literals(text, 0)])).toEqual(spans(expected));
});

it("knows a line deep inside a long comment, and one far into a huge file", () => {
  expect(lastLine("a.js", `/*${"\nlet a = 1;".repeat(20_000)}`)).toEqual(["comment let a = 1;"]);
  const huge = new Source("a.js", `${"f('a');\n".repeat(400_000)}let b`);
  expect(tokensOf(huge, 400_001)).toEqual(["keyword let"]);
  expect(tokensOf(huge, 1)).toEqual(["string 'a'"]);
});

it("gives the same tokens in any order of asking, and never changes the text", () => {
  const parts = fc.constantFrom(..."\"'`/*#\\{}|:- \n\r".split(""), "${", "if", "1", "<<A", "漢");
  const names = ["js", "json", "yml", "toml", "css", "py", "sh", "c", "rs", "go"];
  fc.assert(
    fc.property(
      fc.string({ unit: parts, maxLength: 40 }),
      fc.constantFrom(...names),
      (text, name) => {
        const [forwards, backwards] = [
          new Source(`a.${name}`, text),
          new Source(`a.${name}`, text),
        ];
        const lines = Array.from({ length: forwards.lineCount }, (_, index) => index + 1);
        const reversed = lines.toReversed().map((line) => tokensOf(backwards, line));
        expect(lines.map((line) => tokensOf(forwards, line))).toEqual(reversed.toReversed());
        const coloured = codeFrame(forwards, { start: 0, end: 1 }, { color: true, highlight });
        expect(coloured.replace(/\x1b\[[\d;]*m/g, "")).toBe(codeFrame(text, { start: 0, end: 1 }));
      },
    ),
    { numRuns: 1000 },
  );
});
