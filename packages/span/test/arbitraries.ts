import fc from "fast-check";
import { between, type Edit, parseMarkers, sortEdits, type Span } from "../src/index.js";

/** Few pieces, so that texts repeat themselves; the last three share halves of surrogate pairs. */
const PIECES = ["a", "b", "ab", " ", "\t", "}", "\n", "\n", "\r\n", "\r", "漢", "😀", "😁", "🈀"];

export const anyText = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 30, size: "max" });

export const anySpan = fc.tuple(fc.nat(24), fc.nat(24)).map(([a, b]) => between(a, b));

/** A text and valid edits of it, in any order. Many of them touch, or insert at one place. */
export const editedText = anyText.chain((text) => {
  const characters = [...text];
  const offset = fc
    .nat(characters.length)
    .map((count) => characters.slice(0, count).join("").length);
  const newText = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 3 });
  return fc.array(fc.tuple(offset, offset, newText), { maxLength: 6 }).chain((drawn) => {
    const cuts = drawn.flatMap(([a, b]) => [a, b]).sort((a, b) => a - b);
    const edits = drawn.map(([, , text], i) => ({
      start: cuts[2 * i],
      end: cuts[2 * i + 1],
      text,
    }));
    return fc.record({
      text: fc.constant(text),
      edits: fc.shuffledSubarray(edits, { minLength: edits.length }),
    });
  });
});

/** The plain way to apply edits: one at a time, from the end. */
export function applyOneByOne(text: string, edits: readonly Edit[]): string {
  return sortEdits(edits).reduceRight(
    (result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end),
    text,
  );
}

/** The span that carets mark. */
export function marked(picture: string): Span {
  const { span } = parseMarkers(picture);
  if (!span) throw new Error(`no marker in ${picture}`);
  return span;
}

/** The offsets of the characters in some spans. */
export function offsetsOf(spans: Iterable<Span>): number[] {
  return [...spans].flatMap(({ start, end }) =>
    Array.from({ length: end - start }, (_, i) => start + i),
  );
}

/** Lays offsets out on lines of five columns, which keeps their order. */
export function toGrid({ start, end }: Span) {
  const position = (offset: number) => ({
    line: Math.floor(offset / 5) + 1,
    column: (offset % 5) + 1,
  });
  return { start: position(start), end: position(end) };
}

export function shuffle<T>(items: T[]): T[] {
  const order = fc.sample(fc.noBias(fc.integer()), items.length);
  return items
    .map((item, index) => ({ item, key: order[index] }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item);
}
