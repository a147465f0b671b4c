// Makes up a parser: how it counts, what it calls its fields, and which of them it fills in.
import type { Span } from "@x/span";
import fc from "fast-check";

const COUNTS = {
  units: (text: string) => text.length,
  points: (text: string) => [...text].length,
  bytes: (text: string) => Buffer.byteLength(text),
};
const anyCount = fc.constantFrom(...(Object.keys(COUNTS) as (keyof typeof COUNTS)[]));

const habits = fc.record({
  offsetUnit: anyCount,
  columnUnit: fc.option(anyCount, { freq: 2, nil: undefined }),
  firstLine: fc.constantFrom(1, 1, 0),
  firstColumn: fc.constantFrom(0, 1),
  isInclusive: fc.boolean(),
  bom: fc.constantFrom("counted", "dropped", "in offsets only"),
  lineBreak: fc.constantFrom(/\n/, /\r\n?|\n/, /\r\n?|[\n\u2028]/),
});

/** Names that say nothing of how they count. */
export const STRANGE_ENDS = [
  ["begin", "end"],
  ["start", "stop"],
  ["startIndex", "endIndex"],
  ["startOffset", "endOffset"],
  ["startPos", "endPos"],
  ["pos", "end"],
  ["index", "length"],
] as const;

/** Names that `SpanLike` promises to read as JavaScript counts, unless the value shows otherwise. */
export const USUAL_ENDS = [
  ["start", "end"],
  ["from", "to"],
  ["offset", "length"],
] as const;

export function anyParser(ends: readonly (readonly [string, string])[]) {
  return fc.record({
    habits,
    ends: fc.constantFrom(...ends),
    position: fc.constantFrom(
      ["line", "column", "endLine", "endColumn"],
      ["line", "col", "endLine", "endCol"],
      ["lineNumber", "columnNumber", "endLineNumber", "endColumnNumber"],
    ),
    hasEndPosition: fc.boolean(),
    holder: fc.constantFrom(undefined, "loc", "location", "span"),
    textName: fc.constantFrom("text", "raw", "value", "lexeme"),
    lacks: fc.constantFrom("offsets", "position", "text", "nothing"),
  });
}

export type Parser = ReturnType<typeof anyParser> extends fc.Arbitrary<infer T> ? T : never;

const word = fc.constantFrom("ab", "abc", "é", "größe", "漢字", "😀", "x", "xx", "(", ");");
const gap = fc.constantFrom(" ", " ", "\t", "\n", "\r\n", "\n\n", "\r", " \u2028");
const run = fc.array(fc.tuple(word, gap), { maxLength: 6 }).map((pairs) => pairs.flat().join(""));

/** A text, and one token in it. */
export const anyToken = fc
  .tuple(fc.constantFrom("", "", "\ufeff"), run, word, gap, run)
  .map(([bom, before, token, space, after]) => {
    const start = bom.length + before.length;
    return {
      text: bom + before + token + space + after,
      span: { start, end: start + token.length },
    };
  });

/** What the parser would make of a token. */
export function tokenOf(parser: Parser, text: string, span: Span): Record<string, unknown> {
  const { offsetUnit, columnUnit = offsetUnit, firstLine, firstColumn, bom } = parser.habits;
  const last = Number(parser.habits.isInclusive);
  const before = (at: number, hasBom: boolean) =>
    hasBom ? text.slice(0, at) : text.slice(0, at).replace(/^\ufeff/, "");
  const offset = (at: number) => COUNTS[offsetUnit](before(at, bom !== "dropped"));
  const position = (at: number) => {
    const lines = before(at, bom === "counted").split(parser.habits.lineBreak);
    const column = COUNTS[columnUnit](lines.at(-1) ?? "") + firstColumn;
    return { line: lines.length - 1 + firstLine, column };
  };

  const place: Record<string, number> = {};
  if (parser.lacks !== "offsets") {
    const [startName, endName] = parser.ends;
    place[startName] = offset(span.start);
    place[endName] = offset(span.end) - (endName === "length" ? offset(span.start) : last);
  }
  if (parser.lacks !== "position") {
    const [line, column, endLine, endColumn] = parser.position;
    const [from, to] = [position(span.start), position(span.end)];
    Object.assign(place, { [line]: from.line, [column]: from.column });
    if (parser.hasEndPosition)
      Object.assign(place, { [endLine]: to.line, [endColumn]: to.column - last });
  }
  const own = parser.lacks !== "text" && { [parser.textName]: text.slice(span.start, span.end) };
  return { type: "word", ...own, ...(parser.holder ? { [parser.holder]: place } : place) };
}
