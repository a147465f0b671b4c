// Git ends a line at each byte 0A. So it misses a lone CR, and in UTF-16 it also breaks inside
// characters such as 上 (4E0A).
import type { Source } from "@x/source";
import type { Hunk } from "./diff.js";

const LINE_FEED = 0x0a;

/** Whether a line from `first` to `last` is in one of some hunks. */
export function isInHunks(hunks: readonly Hunk[], first: number, last: number): boolean {
  let [low, high] = [0, hunks.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((hunks[middle]?.[1] ?? 0) < first) low = middle + 1;
    else high = middle;
  }
  return (hunks[low]?.[0] ?? Infinity) <= last;
}

/** The lines of a source that git's hunks touch, by our count. */
export function toOurLines(hunks: readonly Hunk[], source: Source, isUtf16: boolean): Hunk[] {
  const added = hunks.filter(([first, last]) => first <= last);
  if (!isUtf16 && !/\r(?!\n)/.test(source.text)) return added;

  const ours: Hunk[] = [];
  let gitLine = 1;
  for (let line = 1; line <= source.lineCount; line++) {
    const { start, end } = source.lineSpan(line);
    const first = gitLine;
    for (let at = start; at < end; at++) gitLine += breaksIn(source.text.charCodeAt(at), isUtf16);
    // A deletion counts where it lies between two of git's lines that are one of ours.
    const isChanged = isInHunks(first < gitLine ? hunks : added, first, gitLine);
    if (isChanged) ours.push([line, line]);
    if (source.text.startsWith("\n", end) || source.text.startsWith("\r\n", end)) gitLine++;
  }
  return ours;
}

function breaksIn(unit: number, isUtf16: boolean): number {
  return isUtf16 ? Number(unit >> 8 === LINE_FEED) + Number((unit & 0xff) === LINE_FEED) : 0;
}
