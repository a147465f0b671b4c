import { bordersOf } from "../look/glyphs.js";
import type { Look } from "../look/look.js";
import { annotate, drawLanes, type Lanes } from "./annotate.js";
import { foldRow, gutterRow, type Gutter } from "./gutter.js";
import type { Plan } from "./plan.js";
import { draw, strokesToText } from "./strokes.js";
import { highlights, tinted } from "./tint.js";
import { windowsOf } from "./windows.js";

/** Appends the numbered lines of a frame and what hangs below them. */
export function drawFrame(rows: string[], plan: Plan, gutter: Gutter, look: Look): void {
  const { margin } = plan;
  const lanes: Lanes = [];
  let previous = Infinity;
  for (const { line, view } of plan.lines) {
    if (line > previous + 1) {
      rows.push(foldRow(gutter, look, strokesToText(drawLanes([], lanes, look), look.paint)));
    }
    previous = line;

    const text = view.source.lineText(line - view.skipped);
    for (const window of windowsOf(text, plan.pins.get(line) ?? [], gutter.room - margin, look)) {
      const edge = drawLanes([], lanes, look);
      // Labels that begin with their line's text need no row to say where they start.
      const opensInMargin = window.targets.every(
        (pin) => pin.edge === "top" && !/\S/.test(text.slice(0, pin.start)),
      );
      if (opensInMargin) {
        for (const { lane = 0, role } of window.targets) {
          draw(edge, lane, lane + 1, role, bordersOf(look.glyphs.connector).open);
          lanes[lane] = role;
        }
      }
      const source = tinted(window, highlights(window, line, view, look), look);
      const content = strokesToText(edge, look.paint, source ? margin : 0) + source;
      rows.push(gutterRow(gutter, look, content, line));
      if (opensInMargin) continue;
      for (const row of annotate(window, lanes, margin, gutter.room, look)) {
        rows.push(gutterRow(gutter, look, row));
      }
    }
  }
}
