import type { Span } from "@x/span";
import type { Look } from "../look/look.js";
import { cellAt, offsetAtCell, Ruler, walk } from "../text/cells.js";
import { narrowEnd } from "../text/characters.js";
import { clusterEnd, clusterStart } from "../text/clusters.js";
import { defuse } from "../text/safe.js";
import { spaces } from "../text/spaces.js";
import { textWidth } from "../text/width.js";

/** Something on a line that must be seen, with the room that its message wants. */
export interface Target extends Span {
  readonly messageWidth?: number;
}

/** One row's worth of a line. */
export interface Window<T> {
  /** Those parts, with an ellipsis at each cut. */
  readonly text: string;
  /** The text as it is drawn, and the cells that this takes. */
  readonly shown: string;
  readonly width: number;
  /** Where the narrow characters at its start end. Before that, each offset is its cell, too. */
  readonly firstRunEnd: number;
  readonly tabWidth: number;
  readonly left: number;
  /** The parts of the line that it shows, each with its offset in the row's text. */
  readonly parts: readonly (Span & { readonly at: number })[];
  /** The targets that start in it. */
  readonly targets: readonly T[];
}

/** `left` is the cell of the line that the row begins at, where it must line up with others. */
function open<T>(
  line: string,
  spans: readonly Span[],
  targets: readonly T[],
  look: Look,
  left = 0,
): Window<T> {
  const { ellipsis } = look.glyphs;
  const parts = [];
  let text = "";
  let reached = 0;
  for (const { start, end } of spans) {
    if (start > reached) text += ellipsis;
    if (left > 0 && parts.length === 0 && start < end) {
      // The cut may fall inside a tab or a wide character.
      text += spaces(Math.max(cellAt(line, start, look.tabWidth) - left - textWidth(ellipsis), 0));
    }
    parts.push({ start, end, at: text.length });
    text += line.slice(start, end);
    reached = end;
  }
  if (reached < line.length) text += ellipsis;
  return measured(text, parts, targets, look, left);
}

function measured<T>(
  given: string,
  parts: Window<T>["parts"],
  targets: readonly T[],
  { tabWidth }: Look,
  left: number,
): Window<T> {
  const firstRunEnd = given.startsWith("\t") ? 0 : narrowEnd(given, 0);
  const needsRuler = firstRunEnd < given.length;
  const text = needsRuler ? defuse(given) : given;
  const ruler = needsRuler ? new Ruler(text, tabWidth, left, firstRunEnd) : undefined;
  const shown = ruler ? ruler.passTo(text.length) : text;
  const width = ruler ? ruler.cell : text.length;
  return { text, shown, width, firstRunEnd, tabWidth, left, parts, targets };
}

/** A ruler at the start of a window's text. */
export function rulerOf({ text, tabWidth, left, firstRunEnd }: Window<unknown>): Ruler {
  return new Ruler(text, tabWidth, left, firstRunEnd);
}

/** Where an offset of the line is in a window's text. One that is cut off goes to the cut. */
export function offsetIn({ parts }: Window<unknown>, offset: number): number {
  let found = parts[0]?.at ?? 0;
  for (const { start, end, at } of parts) {
    if (offset >= start) found = at + Math.min(offset, end) - start;
  }
  return found;
}

/** The cells under a span of the line: whole clusters, and one cell for an empty span. */
export function cellsIn(window: Window<unknown>, { start, end }: Span): Span {
  let from = offsetIn(window, start);
  let to = offsetIn(window, end);
  const { text, firstRunEnd } = window;
  if (firstRunEnd < text.length && Math.max(from, to) >= firstRunEnd) {
    const ruler = rulerOf(window);
    from = ruler.measureTo(from);
    to = start === end ? from : ruler.measureTo(to, true);
  }
  return { start: from, end: Math.max(to, from + 1) };
}

/** Targets start in the first two thirds of a row, unless their messages need less than the rest. */
export function headRoom(room: number): number {
  return room - Math.floor(room / 3);
}

/** A line from `start` to its end as one row, if it and its targets' messages fit. */
export function wholeWindow<T extends Target>(
  line: string,
  targets: readonly T[],
  room: number,
  look: Look,
  start = 0,
  left = 0,
): Window<T> | undefined {
  if (line.length - start > room * 4) return undefined;
  const parts = [{ start, end: line.length, at: 0 }];
  const isUncut = start === 0 && left === 0;
  const whole = isUncut
    ? measured(line, parts, targets, look, 0)
    : open(line, parts, targets, look, left);
  if (whole.width > room) return undefined;
  for (const target of targets) {
    const latest = room - Math.min(target.messageWidth || 1, Math.floor(room / 3));
    if (whole.width > latest && cellsIn(whole, target).start > latest) return undefined;
  }
  return whole;
}

/**
 * Shows a line, from the cell `left`, in rows of `room` cells: whole if it fits, or else a window
 * for each group of targets that lie close together. The work follows the windows, not the length
 * of the line.
 */
export function windowsOf<T extends Target>(
  line: string,
  targets: readonly T[],
  room: number,
  look: Look,
  left = 0,
): Window<T>[] {
  const cut = left && offsetAtCell(line, left + textWidth(look.glyphs.ellipsis), look.tabWidth);
  const whole = wholeWindow(line, targets, room, look, cut, left);
  return whole ? [whole] : cutWindows(line, targets, room, look, left, cut);
}

/** `cut` is the offset at which a row that begins at the cell `left` takes up the line. */
function cutWindows<T extends Target>(
  line: string,
  targets: readonly T[],
  room: number,
  look: Look,
  left: number,
  cut: number,
): Window<T>[] {
  const ellipsis = textWidth(look.glyphs.ellipsis);
  const step = (from: number, cells: number): number => walk(line, from, cells, look.tabWidth);
  const sorted = [...targets].sort((a, b) => a.start - b.start);
  const windows: Window<T>[] = [];
  let next = 0;
  do {
    const first = clusterStart(line, sorted[next]?.start ?? cut);
    const isAligned = next === 0 && cut <= first && first - cut < room;
    const start = isAligned ? cut : step(first, -(room >> 2));
    const padded = isAligned && left > 0 ? cellAt(line, start, look.tabWidth) - left : ellipsis;
    const lead = start > 0 ? Math.max(padded, ellipsis) : 0;
    const firstEnd = Math.min(clusterEnd(line, first), line.length);
    const twoThirds = step(start, Math.max(headRoom(room) - lead, 0));
    const head = Math.max(twoThirds, firstEnd);
    const end = Math.max(step(start, Math.max(room - lead - Math.max(ellipsis, 1), 0)), head);

    const group: T[] = [];
    let farthest = 0;
    for (let target; (target = sorted[next]); next++) {
      if (group.length > 0 && target.start >= head && head < line.length) break;
      group.push(target);
      farthest = Math.max(farthest, Math.min(target.end, line.length));
    }

    let spans = [{ start, end }];
    const half = Math.floor(room / 6) - ellipsis;
    if (farthest > end && half > 0 && head === twoThirds) {
      // A span longer than the row loses its middle, and shows where it ends.
      const last = clusterStart(line, farthest);
      const tail = { start: Math.max(step(last, -half), head), end: step(last, half) };
      spans = [{ start, end: head }, tail];
    }
    windows.push(open(line, spans, group, look, isAligned ? left : 0));
  } while (next < sorted.length);
  return windows;
}
