import fc from "fast-check";
import { expect, test } from "vitest";
import { checkIdentifier, findSyntaxHints, suggest } from "../src/index.js";
import { realCode, realNames } from "./real-text.js";

const noise = fc.oneof(
  fc.constantFrom(..."()[]{}\"'`\\\n\r;#\0\ufeff\ud800", "${", "/*", "*/", "//", "__proto__"),
  fc.string({ unit: "binary", maxLength: 3 }),
);

function mutated(original: fc.Arbitrary<string>): fc.Arbitrary<string> {
  return fc.tuple(original, fc.array(fc.tuple(fc.nat(), fc.nat(5), noise))).map(([text, changes]) =>
    changes.reduce((result, [place, cut, insert]) => {
      const at = place % (result.length + 1);
      return result.slice(0, at) + insert + result.slice(at + cut);
    }, text),
  );
}

const code = mutated(
  fc.tuple(fc.nat(realCode.length), fc.nat(600)).map(([at, size]) => realCode.slice(at, at + size)),
);
const name = mutated(fc.constantFrom(...realNames));
const offset = fc.oneof(fc.integer({ min: -5, max: 700 }), fc.constant(NaN), fc.constant(Infinity));
const syntax = fc.record(
  {
    strings: fc.array(
      fc.record({
        open: fc.constantFrom('"', "'", "a", "("),
        escape: fc.constantFrom("", "'", "\\"),
        multiline: fc.boolean(),
        interpolation: fc.constantFrom("${", "(", undefined),
      }),
    ),
    comments: fc.array(
      fc.record({
        open: fc.constantFrom("#", "/*", "{"),
        close: fc.constantFrom("*/", "#", undefined),
        nested: fc.boolean(),
      }),
    ),
    terminator: fc.constant(";"),
    skip: fc.array(fc.record({ start: offset, end: offset }), { maxLength: 3 }),
  },
  { requiredKeys: [] },
);

test("hints on damaged code are in order and inside the text", () => {
  fc.assert(
    fc.property(code, syntax, (text, options) => {
      let floor = 0;
      for (const { span, opener } of findSyntaxHints(text, options)) {
        expect(floor <= span.start && span.start <= span.end && span.end <= text.length).toBe(true);
        if (opener) expect(opener.end).toBeLessThanOrEqual(span.start);
        floor = span.start;
      }
    }),
  );
});

test("the nearest valid name is one that JavaScript takes", () => {
  fc.assert(
    fc.property(name, (text) => {
      const valid = checkIdentifier(text)?.suggestion ?? text;
      // As a method, since `__proto__: 0` would make no key.
      expect(Object.keys(new Function(`return { ${valid}() {} }`)())).toEqual([valid]);
    }),
  );
});

test("a damaged name still finds itself first", () => {
  fc.assert(
    fc.property(name, fc.array(name), (text, others) => {
      expect(suggest(text, [...others, text])[0]).toMatchObject({ name: text, score: 1 });
    }),
  );
});

// Quadratic work or recursion would not come back from these.
test.each(["(", "(]", "`${", '"\\', "'\n", "/*", "a ", "A"])("a megabyte of %j", (piece) => {
  const text = piece.repeat(1_000_000 / piece.length);
  expect(findSyntaxHints(`)${text}`, { terminator: ";" }).length).toBeGreaterThan(0);
});
