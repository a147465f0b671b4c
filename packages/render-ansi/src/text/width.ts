import { isNarrow, kindOf, WIDE } from "./characters.js";
import { clusterWidth } from "./cluster-width.js";
import { clusterEnd } from "./clusters.js";

const NOT_PLAIN = /[^ -~]/;

// A longer text fits no row, so its length will do, and segmenting megabytes takes many seconds.
const LONGEST_MEASURED = 4096;

/** Whether every character is printable ASCII, and so one cell wide. */
export function isPlain(text: string): boolean {
  return !NOT_PLAIN.test(text);
}

/** How many terminal cells a printable text without tabs takes. */
export function textWidth(text: string): number {
  if (text.length > LONGEST_MEASURED || isNarrow(text)) return text.length;
  let width = 0;
  for (let start = 0, end; start < text.length; start = end) {
    end = clusterEnd(text, start);
    const kind = kindOf(text.charCodeAt(start));
    width += end === start + 1 && kind <= WIDE ? kind : clusterWidth(text.slice(start, end));
  }
  return width;
}
