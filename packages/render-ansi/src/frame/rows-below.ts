import { JOINTS, bordersOf, TIPS } from "../look/glyphs.js";
import type { Look } from "../look/look.js";
import type { Role } from "../look/theme.js";
import { textWidth } from "../text/width.js";
import { wrap } from "../text/wrap.js";
import { hang, type Hung } from "./levels.js";
import type { Pin } from "./mark.js";
import { draw, type Strokes } from "./strokes.js";
import { cellsIn, type Window } from "./windows.js";

/** The role of the multi-line label that is passing through each lane of the margin. */
export type Lanes = (Role | undefined)[];

export function drawLanes(row: Strokes, lanes: Lanes, look: Look): Strokes {
  lanes.forEach((role, lane) => {
    if (role) draw(row, lane, lane + 1, role, look.glyphs.connector);
  });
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

function drawUnderlines(row: Strokes, pins: readonly Hung[], look: Look): void {
  // Short ones go over long ones, and primary over secondary, so that each can be seen.
  const order = ({ start, end, pin }: Hung): number =>
    (start - end) * 2 + Number(pin.role !== "secondary");
  const layers = pins.length > 1 ? [...pins].sort((a, b) => order(a) - order(b)) : pins;
  for (const { pin, start, end, level } of layers) {
    const { role, edge } = pin;
    const glyph = pin.glyph ?? look.glyphs[role === "secondary" ? role : "primary"];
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

/** Draws the messages that belong on a row. `rowAt` gives that row, and those for wrapped text. */
function drawMessages(
  pins: readonly Hung[],
  level: number,
  room: number,
  rowAt: (index: number) => Strokes,
): void {
  for (const { pin, start, end, level: own } of pins) {
    // A hung message is a row below its level, to leave room for its connector.
    const isHung = own > 0;
    if (pin.message.length === 0 || level !== (isHung ? own + 1 : 0)) continue;
    const cell = isHung ? start : end + 1;
    wrap(pin.message, room - cell).forEach((text, index) => {
      const width = Math.max(textWidth(text), text ? 1 : 0);
      draw(rowAt(index), cell, cell + width, pin.role, text, false);
    });
  }
}

/**
 * The rows under a window of source: underlines, outlines, connectors and messages. It opens and
 * closes `lanes` as it goes. `room` counts the margin.
 */
export function rowsBelow(
  window: Window<Pin>,
  lanes: Lanes,
  margin: number,
  room: number,
  look: Look,
): Strokes[] {
  const pins = window.targets.map((pin): Hung => {
    const { start, end } = cellsIn(window, pin);
    return { pin, start: start + margin, end: end + margin, level: 0 };
  });
  hang(pins, room);
  const lowest = pins.reduce((level, pin) => Math.max(level, pin.level), 0);
  const onlyOpens = pins.every(({ pin }) => pin.edge === "top");
  const lastLevel = lowest > 0 && !onlyOpens ? lowest + 1 : lowest;

  const rows: Strokes[] = [];
  for (let level = 0; level <= lastLevel; level++) {
    const withVerticals = (row: Strokes): Strokes =>
      drawConnectors(drawLanes(row, lanes, look), pins, level, look);
    const row: Strokes = [];
    const turning = pins.find((hung) => hung.pin.edge && hung.level === level);
    if (turning) {
      const { lane = 0, role } = turning.pin;
      draw(row, lane + 1, turning.start, role, bordersOf(look.glyphs.connector).rule);
    }
    withVerticals(row);
    if (turning) drawTurn(row, turning, lanes, look);
    if (level === 0) drawUnderlines(row, pins, look);

    const firstRow = rows.push(row) - 1;
    drawMessages(pins, level, room, (index) => (rows[firstRow + index] ??= withVerticals([])));
  }
  return rows;
}
