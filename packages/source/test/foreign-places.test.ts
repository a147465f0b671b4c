import { parseMarkers, toSpan, type PlaceLike, type SpanLike } from "@x/span";
import { describe, expect, test } from "vitest";
import { Source } from "../src/index.js";
import { placeAtItsWord } from "../src/internal.js";

/** The text with the label between `^`s, or else its line, or else "file". */
function marked(text: string, value: unknown): string {
  const { span, range } = new Source("a", text).label(value as PlaceLike);
  if (span && span.start >= 0) {
    return [text.slice(0, span.start), text.slice(span.start, span.end), text.slice(span.end)].join(
      "^",
    );
  }
  return range ? `line ${range.start.line}` : "file";
}

const at = (line: number, column: number, offset?: number) => ({
  line,
  column,
  ...(offset !== undefined && { offset }),
});
const loc = (line: number, from: number, to: number) => ({
  start: at(line, from),
  end: at(line, to),
});

describe("is exact", () => {
  test.each<[string, string, object]>([
    [
      "a label that names its file",
      "a ^bc^",
      { file: "a", span: { start: 2, end: 4 }, range: loc(9, 1, 1), id: 1 },
    ],
    ["a position that names its file", "a ^^bc", { file: "a", ...at(1, 3), id: 1 }],
    ["a linter's message", "a ^bc^", { ruleId: "r", ...at(1, 3), endLine: 1, endColumn: 5 }],
    ["stylelint's", "a ^^bc", { rule: "r", severity: "error", text: "t", ...at(1, 3) }],
    ["an edit that inserts what follows it", "f(^^)", { start: 2, end: 2, text: ")" }],
    ["ESLint's fix that does", "f(^^)", { range: [2, 2], text: ")" }],
    ["a start alone", "a ^^bc", { start: 2 }],
    ["a node that extends Range", "a ^bc^", { kind: "name", ...loc(1, 3, 5) }],
    ["the same, with an end past its line", "a ^bc^\n", { kind: "name", range: loc(1, 3, 99) }],
    ["the same, if its text shows columns from 0", "a ^bc^ d", { text: "bc", ...loc(1, 2, 4) }],
    ["ESTree's loc", "a ^[]^", { type: "ArrayExpression", loc: loc(1, 2, 4) }],
    [
      "ESLint's node after a BOM",
      "\ufeffa\n^[]^",
      { type: "ArrayExpression", range: [2, 4], loc: loc(2, 0, 2) },
    ],
    [
      "unist's node after a BOM",
      "\ufeff^---^",
      { type: "rule", position: { start: at(1, 1, 0), end: at(1, 4, 3) } },
    ],
    [
      "unist's shape from a parser that counts the BOM",
      "\ufeffa\n😀^[]^ ",
      { position: { start: at(2, 3, 5), end: at(2, 5, 7) } },
    ],
    [
      "Peggy's location after a BOM",
      "\ufeff^--^",
      { source: "", start: at(1, 2, 1), end: at(1, 4, 3) },
    ],
    [
      "a node after a U+2028",
      "a\u2028^[]^",
      { type: "Array", start: 2, end: 4, loc: loc(2, 0, 2) },
    ],
    [
      "an end that its column shows to be inclusive",
      "^()^ a",
      { type: "x", start: 0, end: 1, loc: loc(1, 1, 3) },
    ],
    [
      "a call as long as its name's bytes",
      "^größe()^;",
      { type: "call", name: "größe", start: 0, end: 7 },
    ],
    [
      "a string as long as its value's bytes",
      "\ufeff^'é😀'^ ",
      { kind: "s", value: "é😀", start: 1, end: 6 },
    ],
    [
      "a node that was renamed",
      "^old^ a",
      { type: "Identifier", name: "renamed", start: 0, end: 3 },
    ],
    ["a raw text without its CRs", "^a\r\nb^", { type: "Text", raw: "a\nb", start: 0, end: 4 }],
    ["a token that has no end", "é ^bc^ d", { value: "bc", pos: 3 }],
    ["a pair of offsets", "a ^bc^ d", { value: "bc", position: [2, 4] }],
    [
      "a start, and an end as a column",
      "a ^bc^ d",
      { value: "bc", sourceIndex: 2, source: loc(1, 3, 4) },
    ],
    ["a token whose lexer widens tabs", "a\n\t^+=^ b", { kind: 1, start: 3, end: 5, ...at(2, 9) }],
    ["one that notes where it ends", "^'a\nb'^ c", { kind: 1, start: 0, end: 5, ...at(2, 3) }],
    [
      "one whose lexer forgot a line",
      "a\n^word^",
      { value: "word", start: 2, end: 6, ...at(1, 7) },
    ],
    [
      "a node whose lines start at 10",
      "a ^[]^",
      { type: "Array", start: 2, end: 4, loc: loc(10, 2, 4) },
    ],
    [
      "a node in bytes from 1, by its token",
      "é ^[x]^;",
      {
        type: "Array",
        span: { start: 4, end: 7 },
        items: [{ item: { value: "x", span: { start: 5, end: 6 } } }],
      },
    ],
    [
      "a node with a careless loc, by its token",
      "<a>^x;^</a>",
      {
        type: "Program",
        start: 3,
        end: 5,
        loc: loc(1, 0, 9),
        body: [{ name: "x", start: 3, end: 4, loc: loc(1, 3, 4) }],
      },
    ],
    [
      "a node whose ends are its first and last token",
      "^a.name^;",
      {
        start: { pos: 0, endpos: 1, line: 1, col: 0, endline: 1, endcol: 1 },
        end: { pos: 2, endpos: 6, line: 1, col: 2, endline: 1, endcol: 6 },
        left: { name: "a", pos: 0, endpos: 1 },
      },
    ],
    [
      "a node whose `length` counts its children",
      "a^:not(b)^",
      { sourceIndex: 1, ...at(1, 2), value: ":not(b)", nodes: ["b"], length: 1 },
    ],
  ])("for %s", (_, expected, value) => {
    const { text, span } = parseMarkers(expected);
    expect(marked(text, value)).toBe(expected);
    const edit = new Source("a", text).editAt(value as PlaceLike, "");
    if (!expected.endsWith("\n")) expect(edit.span).toEqual(span);
  });
});

describe("is not exact, and cannot be edited", () => {
  test.each<[string, string, object, string]>([
    ["a position with a stranger's field", "a\nbc", { type: "x", ...at(2, 1) }, "line 2"],
    ["an error's position", "a\nbc", Object.assign(new Error("e"), at(2, 1)), "line 2"],
    ["a loc that is not ours", "a\nbc", { source: null, ...loc(2, 0, 1) }, "line 2"],
    [
      "a loc under a type that is not ESTree's",
      "a\nbc",
      { type: "tag", loc: loc(2, 1, 2) },
      "line 2",
    ],
    ["a value that is found inside its quotes", 'a "b"', { value: "b", ...at(1, 3) }, "line 1"],
    ["a value that is the start of a word", "a 10px", { value: "10", ...at(1, 3) }, "line 1"],
    ["an end that may be inclusive", "a bc d", { begin: 2, end: 4, ...at(1, 3) }, "line 1"],
    [
      "a usual end that splits a word",
      "a bcd e",
      { kind: 1, start: 2, end: 4, ...at(1, 3) },
      "line 1",
    ],
    [
      "a range that includes its end, beside ESTree's loc of its last token",
      "a = 12;",
      { type: "NumberLiteral", range: [4, 5], loc: loc(1, 4, 4) },
      "line 1",
    ],
    ["an offset that is on its line", "a\nbc", { pos: 3, line: 2 }, "line 2"],
    ["one that is not", "a\nbc", { pos: 0, line: 2 }, "file"],
    ["a line that parsers count in two ways", "a\u2028b\nc", { type: "x", ...at(2, 1) }, "file"],
    ["a row", "a\nbc", { row: 1, column: 0 }, "file"],
    ["a position of LSP", "a\nbc", { line: 1, character: 0 }, "file"],
    [
      "indexes with nothing to check them",
      "<br>",
      { name: "br", startIndex: 0, endIndex: 3 },
      "file",
    ],
    [
      "a node of another text",
      "<s>\n\n[1]",
      { type: "Array", start: 2, end: 5, loc: loc(2, 7, 10) },
      "file",
    ],
    [
      "a token whose raw text is elsewhere",
      "one two",
      { type: "x", raw: "six", start: 0, end: 3 },
      "file",
    ],
    [
      "an expression inside a word",
      "this;",
      { type: "ThisExpression", span: { start: 1, end: 5 } },
      "file",
    ],
    [
      "a node whose token is elsewhere",
      "( 1 )",
      { type: "x", start: 0, end: 5, inner: { raw: "2", start: 2, end: 3 } },
      "file",
    ],
    [
      "a range that counts a CRLF twice",
      "a\r\nb\r\nlong",
      { content: "b", ...loc(3, 1, 2) },
      "file",
    ],
    ["a token that names its file", "a\nbc", { file: "a", line: 2, col: 0 }, "line 2"],
    [
      "one that starts with a closing bracket",
      "f([]);",
      { type: "ArrayExpression", span: { start: 3, end: 5 } },
      "file",
    ],
    ["a string for a source", "a", { source: "x" }, "file"],
  ])("for %s", (_, text, value, expected) => {
    const source = new Source("a", text);
    expect(marked(text, value)).toBe(expected);
    expect(source.editAt(value as PlaceLike, "").span.start).toBeNaN();
    expect(source.editAt({ ...source.label(value as PlaceLike) }, "").span.start).toBeNaN();
  });
});

test("our own whole line can still be edited", () => {
  expect(new Source("a", "a\nbc").editAt({ line: 2 }, "").oldText).toBe("bc");
});

test("an excerpt's nodes may count lines from its first or from 1", () => {
  const source = new Source("a", "a\nbc d", { firstLine: 7 });
  for (const line of [2, 8]) {
    const node = { type: "Name", start: 2, end: 4, loc: loc(line, 0, 2) };
    expect(source.label(node).span).toEqual({ start: 2, end: 4 });
  }
});

test.each([
  [{ type: "Name", start: 1, end: 2 }, { span: { start: 1, end: 2 } }],
  [{ type: "Name", loc: loc(1, 0, 2) }, { range: loc(1, 1, 3) }],
  [{ start: 4, stop: 5, ...at(2, 0) }, { range: { start: { line: 2 } } }],
  [{ name: "br", startIndex: 0, endIndex: 3 }, {}],
])("without the text, %j is %j", (value, place) => {
  expect(placeAtItsWord(value as PlaceLike)).toEqual(place);
});

test("nothing throws, whatever the value", () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const cyclic: Record<string, unknown> = { type: "x", start: 0, end: 1 };
  cyclic.self = cyclic;
  const throwing = {
    get start() {
      throw new Error("no");
    },
  };
  const source = new Source("a", "a b");
  for (const value of [
    proxy,
    throwing,
    cyclic,
    null,
    undefined,
    1,
    "a",
    Symbol(),
    { range: 1, loc: "x" },
  ]) {
    expect(source.label(value as PlaceLike).file).toBe("a");
    expect(source.editAt(value as PlaceLike, "").file).toBe("a");
    expect(placeAtItsWord(value as PlaceLike)).toBeTypeOf("object");
    expect(toSpan(value as SpanLike).start).toBeTypeOf("number");
  }
});
