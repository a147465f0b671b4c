import type { Look } from "../look/look.js";
import { pinMarks, type Pinned } from "./lanes.js";
import type { Mark, View } from "./mark.js";

/** What a frame shows. It is planned before it is drawn, as all of a diagnostic shares one gutter. */
export interface Plan extends Pinned {
  /** The lines to show, in order. */
  readonly lines: readonly { readonly line: number; readonly view: View }[];
  readonly lastLine: number;
}

// As in rustc: a long span shows its first four lines and its last two, less those at the fold
// that say nothing, being blank, a lone bracket or a plain comment.
const HEAD_LINES = 4;
const SAYS_NOTHING = /^\s*(?:$|[{}()[\]]\s*$|\/\/(?![/!]))/;

export function planFrame(marks: readonly Mark[], views: readonly View[], look: Look): Plan {
  const { pins, spanning, margin } = pinMarks(marks, Math.min(look.width / 10, 16) | 0);
  const viewOf = (line: number): View | undefined =>
    views.find(({ source, skipped }) => source.hasLine(line - skipped));
  const textOf = (line: number): string => {
    const view = viewOf(line);
    return view?.source.lineText(line - view.skipped) ?? "";
  };

  const wanted: number[] = [];
  for (const pinned of pins.keys()) {
    let line = pinned;
    while (pinned - line < look.before && !pins.has(line - 1) && viewOf(line - 1)) line--;
    while (line <= pinned) wanted.push(line++);
    for (; line - pinned <= look.after && !pins.has(line) && viewOf(line); line++) {
      // What follows the final line break is no line worth showing.
      if (viewOf(line + 1) || textOf(line)) wanted.push(line);
    }
  }
  for (const { firstLine, lastLine } of spanning) {
    const afterHead = Math.min(firstLine + HEAD_LINES, lastLine);
    let line = afterHead - 1;
    while (line > firstLine && SAYS_NOTHING.test(textOf(line))) line--;
    for (; line > firstLine; line--) wanted.push(line);
    if (afterHead < lastLine - 1 && !SAYS_NOTHING.test(textOf(lastLine - 1))) {
      wanted.push(lastLine - 1);
    }
  }
  if (pins.size > 1) wanted.sort((a, b) => a - b);

  const lines = [];
  let next = -1;
  for (const last of wanted) {
    // A fold would take as much room as the one line that it hides.
    for (next = last > next + 1 ? last : next; next <= last; next++) {
      const view = viewOf(next);
      if (view) lines.push({ line: next, view });
    }
  }
  return { pins, spanning, margin, lines, lastLine: next - 1 };
}
