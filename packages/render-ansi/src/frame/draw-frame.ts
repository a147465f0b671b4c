import { bordersOf } from "../look/glyphs.js";
import type { Look } from "../look/look.js";
import type { Sink } from "../look/sink.js";
import { spaces } from "../text/spaces.js";
import { textWidth } from "../text/width.js";
import type { FrameLine, FramePlan } from "./frame-lines.js";
import { foldRow, gutterRow, type Gutter } from "./gutter.js";
import { leftEdges, surplusIndent } from "./left-edges.js";
import type { Pin } from "./mark.js";
import { drawLanes, drawRowsBelow, type Lanes } from "./rows-below.js";
import { draw, putStrokes, type Strokes } from "./strokes.js";
import { highlights, putTinted } from "./tint.js";
import { wholeWindow, windowsOf, type Window } from "./windows.js";

/** Writes the numbered lines of a frame and what hangs below them. */
export function drawFrame(sink: Sink, frame: FramePlan, gutter: Gutter, look: Look): void {
  const { lines, margin } = frame;
  const room = gutter.room - margin;
  const windows = windowsOfLines(lines, room, look);
  const lanes: Lanes = [];
  let previous = Infinity;
  let index = 0;
  for (const { line, source, text } of lines) {
    if (line > previous + 1) drawFold(sink, drawLanes([], lanes, look), gutter, look);
    previous = line;

    for (const window of windows[index++] ?? []) {
      const edge = drawLanes([], lanes, look);
      const needsRowsBelow = !opensInMargin(window.targets, text);
      if (!needsRowsBelow) openLanes(edge, window.targets, lanes, look);
      const hasText = window.shown !== "";
      gutterRow(sink, gutter, hasText || edge.length > 0, line);
      putStrokes(sink, edge, hasText ? margin : 0);
      putTinted(sink, window, highlights(window, line, source, look));
      if (needsRowsBelow) drawRowsBelow(sink, window, lanes, margin, gutter, look);
    }
  }
}

/** The rows of each line. Most frames need no cut, which spares them the search for one. */
function windowsOfLines(lines: readonly FrameLine[], room: number, look: Look): Window<Pin>[][] {
  const base = surplusIndent(lines, look);
  const wholes: Window<Pin>[][] = [];
  for (const { text, targets } of base === 0 ? lines : []) {
    const whole = wholeWindow(text, targets, room, look);
    if (!whole) break;
    wholes.push([whole]);
  }
  if (wholes.length === lines.length) return wholes;
  const lefts = leftEdges(lines, room, look, base);
  return lines.map(({ text, targets }, index) =>
    windowsOf(text, targets, room, look, lefts[index]),
  );
}

/** Labels that begin with their line's text need no row to say where they start. */
function opensInMargin(pins: readonly Pin[], text: string): boolean {
  return pins.every((pin) => pin.edge === "top" && !/\S/.test(text.slice(0, pin.start)));
}

function openLanes(edge: Strokes, pins: readonly Pin[], lanes: Lanes, look: Look): void {
  for (const { lane = 0, role } of pins) {
    draw(edge, lane, lane + 1, role, bordersOf(look.glyphs.connector).open);
    lanes[lane] = role;
  }
}

function drawFold(sink: Sink, lanes: Strokes, gutter: Gutter, look: Look): void {
  foldRow(sink, look);
  if (lanes.length === 0) return;
  sink.put(spaces(Math.max(gutter.width - textWidth(look.glyphs.ellipsis), 0)));
  putStrokes(sink, lanes);
}
