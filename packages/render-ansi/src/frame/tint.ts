import type { Source } from "@x/source";
import type { Span } from "@x/span";
import type { Look } from "../look/look.js";
import type { Sink } from "../look/sink.js";
import type { Role } from "../look/theme.js";
import { lookUp } from "../text/cells.js";
import { offsetIn, type Window } from "./windows.js";

/** A span of a line to colour. */
export interface Tint extends Span {
  readonly role: Role;
}

/** Writes a window's text, coloured. Of overlapping tints, the one that starts first wins. */
export function putTinted(sink: Sink, window: Window<unknown>, tints: readonly Tint[]): void {
  const { shown, indexes } = window;
  const sorted = tints.length > 1 ? [...tints].sort((a, b) => a.start - b.start) : tints;
  let done = 0;
  for (const { start, end, role } of sorted) {
    const from = Math.max(done, lookUp(indexes, offsetIn(window, start)));
    const to = lookUp(indexes, offsetIn(window, end), true);
    if (start >= end || to <= from) continue;
    sink.put(shown.slice(done, from), undefined, "code");
    sink.put(shown.slice(from, to), role, "code");
    done = to;
  }
  sink.put(shown.slice(done), undefined, "code");
}

/** Asks the caller's highlighter about the parts of a line that a window shows. */
export function highlights(
  window: Window<unknown>,
  line: number,
  source: Source,
  look: Look,
): Tint[] {
  const tints: Tint[] = [];
  if (!look.highlight) return tints;
  const base = source.lineSpan(line).start;
  try {
    for (const part of window.parts) {
      const shown = { start: base + part.start, end: base + part.end };
      for (const { start, end, kind } of look.highlight(source, shown)) {
        if (!(start < shown.end && end > shown.start)) continue;
        tints.push({ start: Math.floor(start - base), end: Math.floor(end - base), role: kind });
      }
    }
  } catch {
    // Highlighters meet broken code here more than anywhere, and the frame matters more than colour.
  }
  return tints;
}
