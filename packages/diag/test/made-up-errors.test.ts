import { Source } from "@x/source";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  anyParser,
  anyToken,
  STRANGE_ENDS,
  tokenOf,
  type Parser,
} from "../../source/test/made-up-parser.js";
import { toDiagnostic } from "../src/index.js";

const numRuns = Math.max(3000, fc.readConfigureGlobal().numRuns ?? 0);
const parsers = anyParser([...STRANGE_ENDS, ["offset", "extent"], ["pos", "extent"]])
  // A point with an `offset` under `location` is Peggy's shape, which is read as Peggy counts.
  .filter(({ ends, holder }) => ends[0] !== "offset" || holder !== "location");

/** The label of the error that a parser would throw at a token, which its message may quote. */
function labelOf(parser: Parser, text: string, span: { start: number; end: number }) {
  const fields = tokenOf({ ...parser, lacks: "text" }, text, span);
  const quoted = parser.lacks === "text" ? "" : ` '${text.slice(span.start, span.end)}'`;
  const error = Object.assign(new SyntaxError(`Unexpected token${quoted}`), fields);
  return toDiagnostic(error, { source: new Source("a", text) }).labels?.[0];
}

test("an error with an offset, a line and a column is never wrong, however its parser counts", () => {
  fc.assert(
    fc.property(parsers, anyToken, (parser, { text, span }) => {
      const label = labelOf(parser, text, span);
      if (label?.span)
        expect([span, { start: span.start, end: span.start }]).toContainEqual(label.span);
      const line = new Source("a", text).lineAt(span.start);
      if (label?.range) expect(label.range).toEqual({ start: { line } });
    }),
    { numRuns },
  );
});

test("and is exact in any ASCII text", () => {
  const plain = anyToken.filter(({ text }) => /^[ -~\t\n]*$/.test(text));
  fc.assert(
    fc.property(parsers, plain, (parser, { text, span }) => {
      expect(labelOf(parser, text, span)?.span?.start).toBe(span.start);
    }),
  );
});
