import type { Source } from "@x/source";
import type { Span } from "@x/span";
import type { Look } from "../look/look.js";
import type { Sink } from "../look/sink.js";
import type { Role } from "../look/theme.js";
import { offsetIn, rulerOf, type Window } from "./windows.js";

/** A span of a line to colour. */
export interface Tint extends Span {
  readonly role: Role;
}

/** Writes a window's text, coloured. Of overlapping tints, the one that starts first wins. */
export function putTinted(sink: Sink, window: Window<unknown>, tints: readonly Tint[]): void {
  if (tints.length === 0) {
    sink.put(window.shown, undefined, "code");
    return;
  }
  const ruler = rulerOf(window);
  const sorted = tints.length > 1 ? [...tints].sort((a, b) => a.start - b.start) : tints;
  let untinted = "";
  for (const { start, end, role } of sorted) {
    if (start >= end) continue;
    untinted += ruler.passTo(offsetIn(window, start));
    const tinted = ruler.passTo(offsetIn(window, end), true);
    if (tinted === "") continue;
    sink.put(untinted, undefined, "code");
    sink.put(tinted, role, "code");
    untinted = "";
  }
  sink.put(untinted + ruler.passTo(Infinity), undefined, "code");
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
