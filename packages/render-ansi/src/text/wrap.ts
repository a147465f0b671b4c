import { textWidth } from "./width.js";

// Code and URLs are matched only to be skipped. The group is a place to break: spaces, or the
// nothing between two characters of Chinese or Japanese, unless the second is punctuation.
const BREAK = /`[^`]*`|:\/\/\S+|( +|(?<=[\u3001-\u9fff])(?=[\u3041-\u3096\u30a1-\u9fff])|$)/g;

/** Breaks safe lines into rows of at most `width` cells. A longer word gets a row of its own. */
export function wrap(lines: readonly string[], width: number): string[] {
  const rows: string[] = [];
  for (const line of lines) {
    if (textWidth(line) <= width) {
      rows.push(line);
      continue;
    }
    let row = "";
    let used = 0;
    let gap = "";
    let wordStart = 0;
    for (const { 1: nextGap, index } of line.matchAll(BREAK)) {
      if (nextGap === undefined) continue;
      const word = line.slice(wordStart, index);
      const cells = textWidth(word);
      wordStart = index + nextGap.length;
      if (word && used + gap.length + cells > width) {
        if (row) rows.push(row);
        row = word;
        used = cells;
      } else if (word) {
        row += gap + word;
        used += gap.length + cells;
      }
      gap = nextGap;
    }
    rows.push(row);
  }
  return rows;
}
