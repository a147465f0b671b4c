import fc from "fast-check";

const PIECES = ["a", "word ", "\t", "\n", "\r\n", "\r", "é", "漢", "😀", "\u2028", "x".repeat(70)];
const textOf = (pieces: string[]) =>
  fc.array(fc.constantFrom(...pieces), { size: "medium" }).map((parts) => parts.join(""));

/** Text with every kind of line break and every size of character. */
export const cleanText = textOf(PIECES);

/** The same, with byte order marks and halves of surrogate pairs. */
export const anyText = textOf([...PIECES, "\ufeff", "\ud83d", "\ude00"]);

export const anyUnit = fc.constantFrom("utf-8", "utf-16", "utf-32");

export const wildNumber = fc.oneof(
  { weight: 4, arbitrary: fc.integer({ min: -2, max: 12 }) },
  { weight: 2, arbitrary: fc.nat(300) },
  { weight: 1, arbitrary: fc.constantFrom(NaN, Infinity, -Infinity, 1.5, 2 ** 32 + 1) },
);
