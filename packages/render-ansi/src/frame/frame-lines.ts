import type { Source } from "@x/source";
import type { Look } from "../look/look.js";
import { pinMarks, pinOf } from "./lanes.js";
import type { Mark, Pin } from "./mark.js";

/** A line that a frame shows, with the parts of marks that lie on it. */
export interface FrameLine {
  readonly line: number;
  readonly source: Source;
  readonly text: string;
  readonly targets: readonly Pin[];
}

/** What a frame shows. This is known before it is drawn, as a diagnostic's frames share a gutter. */
export interface FramePlan {
  readonly lines: readonly FrameLine[];
  readonly lastLine: number;
  /** The cells between the gutter and the source. */
  readonly margin: number;
}

// As in rustc: a long span shows its first four lines and its last two, less those at the fold
// that say nothing, being blank, a lone bracket or a plain comment.
const HEAD_LINES = 4;
const SAYS_NOTHING = /^\s*(?:$|[{}()[\]]\s*$|\/\/(?![/!]))/;

/** The lines to show for marks in one file. Its text may be known only as several excerpts. */
export function frameOf(marks: readonly Mark[], sources: readonly Source[], look: Look): FramePlan {
  const [mark] = marks;
  const [only] = sources;
  if (mark && only && marks.length + sources.length === 2 && mark.firstLine === mark.lastLine) {
    return frameAround(only, mark.firstLine, [pinOf(mark, mark.start, mark.end)], look);
  }

  const mostLanes = Math.floor(Math.min(look.width / 10, 16));
  const { pins, spanning, margin } = pinMarks(marks, mostLanes);
  const sourceOf = (line: number): Source | undefined => sources.find((each) => each.hasLine(line));
  const textOf = (line: number): string => sourceOf(line)?.lineText(line) ?? "";
  const isContext = (line: number): boolean => !pins.has(line) && sourceOf(line) !== undefined;

  const wanted: number[] = [];
  for (const pinned of pins.keys()) {
    let first = pinned;
    while (pinned - first < look.before && isContext(first - 1)) first--;
    let last = pinned;
    while (last - pinned < look.after && isContext(last + 1)) last++;
    // What follows the final line break is no line worth showing.
    if (last > pinned && !textOf(last) && !sourceOf(last + 1)) last--;
    for (let line = first; line <= last; line++) wanted.push(line);
  }
  for (const mark of spanning) wanted.push(...innerLines(mark, textOf));
  if (pins.size > 1) wanted.sort((a, b) => a - b);

  const lines: FrameLine[] = [];
  let next = -1;
  for (const last of wanted) {
    // A fold would take as much room as one line, so a gap of one is filled.
    if (last > next + 1) next = last;
    for (; next <= last; next++) {
      const source = sourceOf(next);
      if (!source) continue;
      lines.push({
        line: next,
        source,
        text: source.lineText(next),
        targets: pins.get(next) ?? [],
      });
    }
  }
  return { lines, lastLine: next - 1, margin };
}

/** The lines between the ends of a multi-line mark that are not folded away. */
function innerLines({ firstLine, lastLine }: Mark, textOf: (line: number) => string): number[] {
  const lines: number[] = [];
  const afterHead = Math.min(firstLine + HEAD_LINES, lastLine);
  let line = afterHead - 1;
  while (line > firstLine && SAYS_NOTHING.test(textOf(line))) line--;
  for (; line > firstLine; line--) lines.push(line);
  const beforeLast = lastLine - 1;
  if (afterHead < beforeLast && !SAYS_NOTHING.test(textOf(beforeLast))) lines.push(beforeLast);
  return lines;
}

/** One line with its context. Most frames are this, and it needs no lanes and no folds. */
export function frameAround(
  source: Source,
  center: number,
  pins: readonly Pin[],
  look: Look,
): FramePlan {
  const lines: FrameLine[] = [];
  const first = Math.max(center - look.before, source.firstLine);
  for (let line = first; line <= center + look.after && source.hasLine(line); line++) {
    const text = source.lineText(line);
    if (line > center && !text && !source.hasLine(line + 1)) break;
    lines.push({ line, source, text, targets: line === center ? pins : [] });
  }
  return { lines, lastLine: first + lines.length - 1, margin: 0 };
}
