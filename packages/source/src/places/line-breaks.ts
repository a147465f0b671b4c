import type { IndexedText } from "../text/indexed-text.js";

/** Where the line with an index from 0 starts, or `NaN` if the text has no such line. */
export type LineStarts = (index: number) => number;

/** What ends a line for most parsers, for JavaScript's and for CSS's. */
export const LINE_BREAKS = {
  lf: /\n/g,
  js: /\r\n?|[\n\u2028\u2029]/g,
  css: /\r\n?|[\n\f]/g,
} as const;

const known = /* @__PURE__ */ new WeakMap<IndexedText, readonly LineStarts[]>();

/** Our lines, and those of other parsers if the text has a character on which they differ. */
export function lineStartsBy(source: IndexedText): readonly LineStarts[] {
  let all = known.get(source);
  if (all) return all;
  const { text, firstLine } = source;
  const ours: LineStarts = (index) =>
    source.hasLine(firstLine + index) ? source.lineSpan(firstLine + index).start : NaN;
  const rules = /\r(?!\n)|[\f\u2028\u2029]/.test(text) ? Object.values(LINE_BREAKS) : [];
  all = [ours, ...rules.map((rule) => lineStartsIn(text, rule))];
  known.set(source, all);
  return all;
}

/** Whether a number means the same line whatever a parser takes for a line break. */
export function isSameLineToAll(line: number, source: IndexedText): boolean {
  const index = line - source.firstLine;
  return index <= 0 || new Set(lineStartsBy(source).map((starts) => starts(index))).size === 1;
}

/** The lines of a text, by one of `LINE_BREAKS`. */
export function lineStartsIn(text: string, lineBreak: RegExp): LineStarts {
  const starts = [0];
  for (const found of text.matchAll(lineBreak)) starts.push(found.index + found[0].length);
  return (index) => starts[index] ?? NaN;
}
