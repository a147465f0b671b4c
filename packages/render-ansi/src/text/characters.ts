// What is known of each UTF-16 unit by itself. Two units that are not `JOINING` never share a
// cluster, so most text is measured by this table alone. A test holds it to `Intl.Segmenter`.
import { toPrintable } from "@x/source";
import { clusterWidth } from "./cluster-width.js";

/** These two are drawn as they are, and their numbers are their cells. */
export const NARROW = 1;
export const WIDE = 2;
/** A tab, or what needs a stand-in. */
const REPLACED = 3;
export const JOINING = 4;

// A pattern passes the commonest of `NARROW` quickest: Latin, Greek and Cyrillic. It leaves out `#`,
// so that a run holds no CI command either.
const NARROW_RUN = /[ -"$-~\xa0-\xac\xae-\u02ff\u0370-\u0482]*/y;

/** Filled in as characters are met. */
const kinds = /* @__PURE__ */ new Uint8Array(0x10000);
/** Marks, format characters, surrogates, the letters of Hangul, and five that act as marks. */
let joining: RegExp | undefined;

/** `NARROW`, `WIDE`, `REPLACED` or `JOINING`. */
export function kindOf(unit: number): number {
  return kinds[unit] || (kinds[unit] = classify(unit));
}

/** Where a run of common `NARROW` characters ends. The last may be joined by what follows. */
export function narrowEnd(text: string, start: number): number {
  NARROW_RUN.lastIndex = start;
  NARROW_RUN.test(text);
  return NARROW_RUN.lastIndex;
}

/** Whether a text is sure to be drawn as it is, with each offset in the cell of that number. */
export function isNarrow(text: string): boolean {
  return narrowEnd(text, 0) === text.length;
}

function classify(unit: number): number {
  const character = String.fromCharCode(unit);
  const isReplaced = character === "\t" || toPrintable(character) !== character;
  // Latin text is spared the loading of Unicode's tables. U+00AD is the soft hyphen.
  if (unit < 0x300) return isReplaced || unit === 0xad ? REPLACED : NARROW;
  joining ??=
    /\p{M}|[\p{Cf}\p{Cs}\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff\u0d4e\u0e33\u0eb3\uff9e\uff9f]/u;
  if (joining.test(character)) return JOINING;
  return isReplaced ? REPLACED : clusterWidth(character) || REPLACED;
}
