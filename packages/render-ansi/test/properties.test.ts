import { readFileSync } from "node:fs";
import { Source } from "@x/source";
import fc from "fast-check";
import stringWidth from "string-width";
import { describe, expect, it } from "vitest";
import { codeFrame, render } from "../src/index.js";
import { error, stripOurs } from "./support/marked.js";

const VISIBLE = [
  "a",
  "b(",
  " ",
  "  ",
  "\t",
  "漢",
  "かな",
  "e\u0301",
  "👩‍👩‍👧",
  "🇯🇵",
  "\u1112\u1161\u11ab",
  "😀",
];
const HOSTILE = [
  "\x1b[31m",
  "\x9b",
  "\u202e",
  "\u200b",
  "\ud83d",
  "\u0301",
  "\0",
  "##[x]",
  "\ufeff",
];
const UNSAFE = /[\0-\t\v-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\p{Cs}]|##\[/u;

const textOf = (parts, maxLength) =>
  fc.array(fc.constantFrom(...parts), { maxLength, size: "max" }).map((list) => list.join(""));
const line = fc.oneof(
  textOf([...VISIBLE, ...HOSTILE], 12),
  textOf([...VISIBLE, ...VISIBLE, ...HOSTILE], 150),
);
const text = fc
  .array(fc.tuple(line, fc.constantFrom("\n", "\r\n", "\r")), { maxLength: 12 })
  .map((lines) => lines.flat().join(""));
const options = fc.record({
  width: fc.integer({ min: 36, max: 160 }),
  context: fc.nat(2),
  unicode: fc.boolean(),
  tabWidth: fc.constantFrom(2, 4, 8),
});

const scene = text.chain((content) => {
  const span = fc
    .tuple(fc.nat(content.length), fc.oneof(fc.nat(6), fc.nat(content.length)))
    .map(([start, length]) => ({ start, end: start + length }));
  const words = fc.array(fc.constantFrom("is", "not", "漢字", "here", "\n"), { maxLength: 20 });
  const edit = fc.record({ file: fc.constant("f"), span, text: textOf([...VISIBLE, "\n"], 30) });
  return fc
    .record({
      labels: fc.array(fc.record({ span, words: fc.option(words), primary: fc.boolean() }), {
        maxLength: 12,
      }),
      fixes: fc.array(fc.array(edit, { maxLength: 3 }), { maxLength: 2 }),
    })
    .map(({ labels, fixes }) => ({
      source: new Source("f", content),
      diagnostic: error(
        labels.map(({ span, words, primary }, index) => ({
          file: "f",
          span,
          primary,
          message: words ? [`L${index};`, ...words].join(" ") : undefined,
        })),
        { fixes: fixes.map((edits) => ({ message: "fix", applicability: "safe", edits })) },
      ),
    }));
});

describe("any mix of text, labels and fixes", () => {
  it("keeps every message whole, within the width", () => {
    fc.assert(
      fc.property(scene, options, ({ source, diagnostic }, given) => {
        const output = render({ ...diagnostic, fixes: [] }, source, given);
        const messages = diagnostic.labels.map((label) => label.message ?? "").join(" ");
        const wordsIn = (all) => all.match(/L\d+;|\bis\b|not|here|字/g)?.sort() ?? [];
        expect(wordsIn(output)).toEqual(wordsIn(messages));
        // Quoted code stays whole, so only that may be wider.
        const rows = render(diagnostic, source, given).split("\n");
        expect(rows.filter((row) => stringWidth(row) > given.width && !row.includes("`"))).toEqual(
          [],
        );
      }),
    );
  });

  it("has only our escapes, which strip to the plain text, in every style", () => {
    const style = fc.constantFrom("rich", "short", "quote", "narrated", "github");
    const highlight = (_, { start, end }) => [{ start: start + 1, end: end - 2, kind: "string" }];
    fc.assert(
      fc.property(scene, options, style, line, ({ source, diagnostic }, given, style, hostile) => {
        const whole = {
          ...diagnostic,
          message: hostile,
          code: hostile,
          url: `https://${hostile}`,
          expected: hostile,
          labels: [...diagnostic.labels, { file: `/${hostile}`, message: hostile }],
        };
        const plain = render(whole, source, { ...given, style });
        expect(plain.replaceAll("\t", style === "github" ? "" : "\t")).not.toMatch(UNSAFE);
        expect(
          stripOurs(
            render(whole, source, { ...given, style, color: true, links: true, highlight }),
          ),
        ).toBe(plain);
      }),
    );
  });

  it("puts the carets under the span, and cuts no cluster", () => {
    const side = textOf([...VISIBLE, ...HOSTILE.filter((part) => part !== "\u0301")], 200);
    const middle = textOf(VISIBLE, 2);
    const clustersOf = (all) =>
      Array.from(new Intl.Segmenter().segment(all), ({ segment }) => segment);
    const whole = new Set(VISIBLE.flatMap(clustersOf));
    fc.assert(
      fc.property(side, middle, side, options, (before, inside, after, given) => {
        const content = `${before}«${inside}»${after}`;
        const span = { start: before.length, end: content.length - after.length };
        const [row, carets] = codeFrame(content, span, {
          ...given,
          unicode: false,
          width: given.width + 30,
        }).split("\n");
        const from = stringWidth(row.slice(0, row.indexOf("«")));
        const to = stringWidth(row.slice(0, row.indexOf("»") + 1));
        expect(carets).toBe(`  |${" ".repeat(from - 3)}${"^".repeat(to - from)}`);
        expect(
          clustersOf(row).filter((cluster) => !whole.has(cluster) && !/^[ -~«»␀␛♯]$/.test(cluster)),
        ).toEqual([]);
      }),
    );
  });
});

it("never throws on a mutated file with wild places and options", () => {
  const real = readFileSync(new URL("fixtures/rustc/types.rs", import.meta.url), "utf8");
  const mutated = fc
    .array(fc.tuple(fc.nat(real.length), fc.nat(200), fc.string({ unit: "binary" })))
    .map((cuts) =>
      cuts.reduce((all, [at, length, by]) => all.slice(0, at) + by + all.slice(at + length), real),
    );
  const number = fc.oneof(fc.nat(90), fc.nat(2000), fc.double(), fc.integer());
  const optional = (value) => fc.option(value, { nil: undefined });
  const position = fc.record({ line: number, column: optional(number) });
  const place = {
    file: fc.constantFrom("f", "missing", "__proto__"),
    span: optional(fc.record({ start: number, end: number })),
    range: optional(
      fc.record({
        start: position,
        end: optional(position),
        unit: fc.constantFrom("utf-8", "utf-16", "utf-32"),
      }),
    ),
  };
  const label = fc.record({ ...place, excerpt: optional(fc.record({ line: number, text })) });
  const edits = fc.array(fc.record({ ...place, text: line }), { maxLength: 4 });
  const wild = fc.record({
    style: fc.constantFrom("rich", "rich", "quote", "narrated", "github", "short"),
    width: number,
    context: number,
    tabWidth: number,
    limits: fc.record({ lines: number, causes: number }),
  });
  fc.assert(
    fc.property(mutated, fc.array(label), edits, wild, (content, places, edits, given) => {
      const labels = places.map((each, index) => ({ ...each, message: `L${index};` }));
      const diagnostic = error(labels, {
        fixes: [{ message: "fix", applicability: "safe", edits }],
      });
      const output = render(diagnostic, new Source("f", content), given);
      if (given.style === "short") expect(output).toMatch(/error: bad$/);
      else for (const { message } of labels) expect(output).toContain(message);
    }),
  );
});
