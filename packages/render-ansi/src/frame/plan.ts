import type { Look } from "../look/look.js";
import { pinMarks, type Pinned } from "./lanes.js";
import type { Mark, View } from "./mark.js";

/** What a frame shows. It is planned before it is drawn, as all of a diagnostic shares one gutter. */
export interface Plan extends Pinned {
  /** The lines to show, in order. */
  readonly lines: readonly { readonly line: number; readonly view: View }[];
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

  const wanted = new Set(pins.keys());
  for (const pinned of pins.keys()) {
    for (const step of [-1, 1]) {
      const reach = step < 0 ? look.before : look.after;
      for (let line = pinned + step; (line - pinned) * step <= reach; line += step) {
        if (pins.has(line) || !viewOf(line)) break;
        // What follows the final line break is no line worth showing.
        if (step < 0 || viewOf(line + 1) || textOf(line)) wanted.add(line);
      }
    }
  }
  for (const { firstLine, lastLine } of spanning) {
    const afterHead = Math.min(firstLine + HEAD_LINES, lastLine);
    let line = afterHead - 1;
    while (line > firstLine && SAYS_NOTHING.test(textOf(line))) line--;
    for (; line > firstLine; line--) wanted.add(line);
    if (afterHead < lastLine - 1 && !SAYS_NOTHING.test(textOf(lastLine - 1))) {
      wanted.add(lastLine - 1);
    }
  }
  // A fold would take as much room as the one line that it hides.
  for (const line of wanted) if (wanted.has(line + 2)) wanted.add(line + 1);

  const lines = [];
  for (const line of [...wanted].sort((a, b) => a - b)) {
    const view = viewOf(line);
    if (view) lines.push({ line, view });
  }
  return { pins, spanning, margin, lines };
}
