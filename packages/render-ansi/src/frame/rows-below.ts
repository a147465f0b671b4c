import { JOINTS, bordersOf, TIPS } from "../look/glyphs.js";
import type { Look } from "../look/look.js";
import type { Sink } from "../look/sink.js";
import type { Role } from "../look/theme.js";
import { textWidth } from "../text/width.js";
import { wrap } from "../text/wrap.js";
import { gutterRow, type Gutter } from "./gutter.js";
import { hang, type Hung } from "./levels.js";
import type { Pin } from "./mark.js";
import { draw, putStrokes, type Strokes } from "./strokes.js";
import { cellsIn, type Window } from "./windows.js";

/** The role of the multi-line label that is passing through each lane of the margin. */
export type Lanes = (Role | undefined)[];

export function drawLanes(row: Strokes, lanes: Lanes, look: Look): Strokes {
  for (let lane = 0; lane < lanes.length; lane++) {
    const role = lanes[lane];
    if (role) draw(row, lane, lane + 1, role, look.glyphs.connector);
  }
  return row;
}

function drawConnectors(row: Strokes, pins: readonly Hung[], level: number, look: Look): Strokes {
  for (const { pin, start, level: own } of pins) {
    if (own > 0 && own >= level && (pin.message.length > 0 || (pin.edge && own > level))) {
      draw(row, start, start + 1, pin.role, look.glyphs.connector);
    }
  }
  return row;
}

/** Short underlines go over long ones, and primary over secondary, so that each can be seen. */
function layerOf({ start, end, pin }: Hung): number {
  return (start - end) * 2 + Number(pin.role !== "secondary");
}

function drawUnderlines(row: Strokes, pins: readonly Hung[], look: Look): void {
  const layers = pins.length > 1 ? [...pins].sort((a, b) => layerOf(a) - layerOf(b)) : pins;
  for (const { pin, start, end, level } of layers) {
    const { role, edge } = pin;
    const glyph = pin.glyph ?? (role === "secondary" ? look.glyphs.secondary : look.glyphs.primary);
    draw(row, start, end, role, glyph);

    const hangsBelow = level > 0 && (edge !== undefined || pin.message.length > 0);
    const tip = edge && TIPS[glyph];
    const first = hangsBelow ? JOINTS[glyph] : tip;
    if (first) draw(row, start, start + 1, role, first);
  }
}

/** Draws where the outline of a multi-line label turns from its lane towards the text. */
function drawTurn(row: Strokes, { pin, start }: Hung, lanes: Lanes, look: Look): void {
  const { lane = 0, role, edge = "top" } = pin;
  const borders = bordersOf(look.glyphs.connector);
  draw(row, lane, lane + 1, role, borders[edge]);
  draw(row, start, start + 1, role, borders.elbow);
  lanes[lane] = edge === "top" ? role : undefined;
}

/** The row on which a pin's message stands. A hung one leaves a row for its connector. */
function messageLevel({ level }: Hung): number {
  return level > 0 ? level + 1 : 0;
}

function drawText(row: Strokes, cell: number, text: string, width: number, role: Role): void {
  draw(row, cell, cell + Math.max(width, text ? 1 : 0), role, text, false);
}

/** The last row that any pin needs. Outlines that only open have no message to go below them. */
function lastLevelOf(pins: readonly Hung[]): number {
  let lowest = 0;
  for (const { level } of pins) lowest = Math.max(lowest, level);
  return lowest > 0 && !pins.every(({ pin }) => pin.edge === "top") ? lowest + 1 : lowest;
}

/** The row of one level without its messages. It opens or closes the lane of a pin that turns there. */
function rowAtLevel(pins: readonly Hung[], level: number, lanes: Lanes, look: Look): Strokes {
  const row: Strokes = [];
  const turning = pins.find((hung) => hung.pin.edge && hung.level === level);
  if (turning) {
    const { lane = 0, role } = turning.pin;
    draw(row, lane + 1, turning.start, role, bordersOf(look.glyphs.connector).rule);
  }
  drawConnectors(drawLanes(row, lanes, look), pins, level, look);
  if (turning) drawTurn(row, turning, lanes, look);
  if (level === 0) drawUnderlines(row, pins, look);
  return row;
}

/**
 * Writes the rows under a window of source: underlines, outlines, connectors and messages. It opens
 * and closes `lanes` as it goes.
 */
export function drawRowsBelow(
  sink: Sink,
  window: Window<Pin>,
  lanes: Lanes,
  margin: number,
  gutter: Gutter,
  look: Look,
): void {
  const pins = window.targets.map((pin): Hung => {
    const { start, end } = cellsIn(window, pin);
    return { pin, start: start + margin, end: end + margin, level: 0 };
  });
  hang(pins, gutter.room);

  for (let level = 0, last = lastLevelOf(pins); level <= last; level++) {
    const first = rowAtLevel(pins, level, lanes, look);
    const rows = [first];
    for (const hung of pins) {
      const { message, messageWidth, role } = hung.pin;
      if (message.length === 0 || messageLevel(hung) !== level) continue;
      const cell = hung.level > 0 ? hung.start : hung.end + 1;
      const room = gutter.room - cell;
      if (message.length === 1 && messageWidth <= room) {
        drawText(first, cell, message[0] ?? "", messageWidth, role);
        continue;
      }
      for (const [index, text] of wrap(message, room).entries()) {
        const row = (rows[index] ??= drawConnectors(drawLanes([], lanes, look), pins, level, look));
        drawText(row, cell, text, textWidth(text), role);
      }
    }
    for (const row of rows) {
      gutterRow(sink, gutter, row.length > 0);
      putStrokes(sink, row);
    }
  }
}
