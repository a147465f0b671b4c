import type { Span } from "@x/span";
import type { Look } from "../look/look.js";
import type { Role } from "../look/theme.js";
import { lookUp } from "../text/cells.js";
import type { View } from "./mark.js";
import { offsetIn, type Window } from "./windows.js";

/** A span of a line to colour. */
export interface Tint extends Span {
  readonly role: Role;
}

/** A window's text, coloured. Of overlapping tints, the one that starts first wins. */
export function tinted(window: Window<unknown>, tints: readonly Tint[], look: Look): string {
  const { shown, indexes } = window;
  if (tints.length === 0) return shown;
  let row = "";
  let done = 0;
  for (const { start, end, role } of [...tints].sort((a, b) => a.start - b.start)) {
    const from = Math.max(done, lookUp(indexes, offsetIn(window, start)));
    const to = lookUp(indexes, offsetIn(window, end), true);
    if (start >= end || to <= from) continue;
    row += shown.slice(done, from) + look.paint(role, shown.slice(from, to));
    done = to;
  }
  return row + shown.slice(done);
}

/** Asks the caller's highlighter about the parts of a line that a window shows. */
export function highlights(window: Window<unknown>, line: number, view: View, look: Look): Tint[] {
  const tints: Tint[] = [];
  if (!look.highlight) return tints;
  const base = view.source.lineSpan(line - view.skipped).start;
  try {
    for (const piece of window.pieces) {
      const shown = { start: base + piece.start, end: base + piece.end };
      for (const { start, end, kind } of look.highlight(view.source, shown)) {
        if (!(start < shown.end && end > shown.start)) continue;
        tints.push({ start: Math.floor(start - base), end: Math.floor(end - base), role: kind });
      }
    }
  } catch {
    // Highlighters meet broken code here more than anywhere, and the frame matters more than colour.
  }
  return tints;
}
