import { toSpan, type PlaceLike, type Span, type SpanLike } from "@x/span";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Source } from "../src/index.js";
import {
  anyParser,
  anyToken,
  STRANGE_ENDS,
  tokenOf,
  USUAL_ENDS,
  type Parser,
} from "./made-up-parser.js";

const numRuns = Math.max(3000, fc.readConfigureGlobal().numRuns ?? 0);

/** Fails if the label or the edit is wrong. Tells whether they are exact. */
function isExact(parser: Parser, { text, span }: { text: string; span: Span }): boolean {
  const source = new Source("a", text);
  const token = tokenOf(parser, text, span) as PlaceLike;
  const [label, edit] = [source.label(token), source.editAt(token, "")];
  if (label.span && !Number.isNaN(label.span.start)) {
    expect([label.span, edit.span]).toEqual([span, span]);
    return true;
  }
  if (label.range) expect(label.range).toEqual({ start: { line: source.lineAt(span.start) } });
  expect([edit.span.start, source.editAt(label, "").span.start]).toEqual([NaN, NaN]);
  return false;
}

/** Whether a parser that counts as JavaScript does could say the same of another token. */
function passesForUsual(parser: Parser, { text, span }: { text: string; span: Span }): boolean {
  const usual = toSpan(tokenOf(parser, text, span) as SpanLike);
  const isAnother = usual.start !== span.start;
  return isAnother && text.slice(usual.start, usual.end) === text.slice(span.start, span.end);
}

test("a token with two pieces of evidence is exact or has no span, however its parser counts", () => {
  fc.assert(
    fc.property(anyParser(STRANGE_ENDS), anyToken, (parser, token) => void isExact(parser, token)),
    { numRuns },
  );
});

test("so is one of a usual shape that has its text, unless that text is at its usual reading too", () => {
  const parsers = anyParser(USUAL_ENDS).filter(({ lacks }) => lacks !== "text");
  fc.assert(
    fc.property(parsers, anyToken, (parser, token) => {
      fc.pre(!passesForUsual(parser, token));
      isExact(parser, token);
    }),
    { numRuns },
  );
});

/** What may end a line before an offset. A CR just before it may be half of a CRLF. */
const BREAKS = [/\n/, /\r\n?|\n/, /\r\n|\r(?!$)|\n/].flatMap((plain) => [
  plain,
  new RegExp(`${plain.source}|\\u2028`),
]);

/** Whether the usual reading of a token's offset is where its line and column are, in UTF-16 units. */
function agreesAsUsual(parser: Parser, { text, span }: { text: string; span: Span }): boolean {
  const token = tokenOf({ ...parser, holder: undefined }, text, span);
  const [line, column] = parser.position.map((name) => Number(token[name]));
  const offset = Number(token[parser.ends[0]]);
  const dropBom = (part: string) => part.replace(/^\ufeff/, "");
  const counted = text.slice(0, offset);
  const isFromZeroOrOne = (given: number, count: number) => [0, 1].includes(given - count);
  return [counted, dropBom(counted), dropBom(text).slice(0, offset)]
    .flatMap((before) => BREAKS.map((lineBreak) => before.split(lineBreak)))
    .some((lines) => {
      const lastLine = lines.at(-1) ?? "";
      return isFromZeroOrOne(line, lines.length - 1) && isFromZeroOrOne(column, lastLine.length);
    });
}

test("so is one without its text, unless a parser that counts as JavaScript does could have made it", () => {
  fc.assert(
    fc.property(anyParser(USUAL_ENDS), anyToken, (given, token) => {
      const parser = { ...given, lacks: "text" } as const;
      if (!agreesAsUsual(parser, token)) isExact(parser, token);
    }),
    { numRuns },
  );
});

test("nine in ten tokens that have their text are exact", () => {
  const parsers = anyParser([...STRANGE_ENDS, ...USUAL_ENDS]).filter(
    ({ lacks }) => lacks !== "text",
  );
  const cases = fc.sample(fc.tuple(parsers, anyToken), 1000);
  expect(
    cases.filter((each) => !passesForUsual(...each) && isExact(...each)).length,
  ).toBeGreaterThan(900);
});

test("a usual shape that counts as JavaScript does is always exact, with or without its text", () => {
  const parsers = anyParser(USUAL_ENDS).filter(({ lacks }) => lacks !== "offsets");
  fc.assert(
    fc.property(parsers, anyToken, (parser, token) => {
      // With both, another JavaScript parser's lines and offsets may fit just as well.
      fc.pre(!/^\ufeff[^]*\r(?!\n)/.test(token.text));
      const usual = {
        offsetUnit: "units",
        columnUnit: "units",
        isInclusive: false,
        bom: "counted",
      } as const;
      expect(isExact({ ...parser, habits: { ...parser.habits, ...usual } }, token)).toBe(true);
    }),
    { numRuns },
  );
});
