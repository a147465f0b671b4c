import type { Span } from "@x/span";
import type { Look } from "../look/look.js";
import { lookUp, toCells, walk, type Cells } from "../text/cells.js";
import { clusterEnd, clusterStart } from "../text/clusters.js";
import { defuse } from "../text/safe.js";
import { textWidth } from "../text/width.js";

/** Something on a line that must be seen, with the room that its message wants. */
interface Target extends Span {
  readonly messageWidth?: number;
}

/** One row's worth of a line. */
export interface Window<T> extends Cells {
  /** The parts of the line that it shows, each with its offset in the row's text. */
  readonly pieces: readonly (Span & { readonly at: number })[];
  /** The length of the row's text, ellipses included. */
  readonly length: number;
  /** The targets that start in it. */
  readonly targets: readonly T[];
}

function open<T>(
  line: string,
  spans: readonly Span[],
  targets: readonly T[],
  look: Look,
): Window<T> {
  const pieces = [];
  let text = "";
  let reached = 0;
  for (const { start, end } of spans) {
    if (start > reached) text += look.glyphs.ellipsis;
    pieces.push({ start, end, at: text.length });
    text += line.slice(start, end);
    reached = end;
  }
  if (reached < line.length) text += look.glyphs.ellipsis;
  const { shown, cells, indexes } = toCells(defuse(text), look.tabWidth);
  return { shown, cells, indexes, pieces, length: text.length, targets };
}

/** Where an offset of the line is in a window's text. One that is cut off goes to the cut. */
export function offsetIn({ pieces }: Window<unknown>, offset: number): number {
  let found = pieces[0]?.at ?? 0;
  for (const { start, end, at } of pieces) {
    if (offset >= start) found = at + Math.min(offset, end) - start;
  }
  return found;
}

/** The cells under a span of the line: whole clusters, and one cell for an empty span. */
export function cellsIn(window: Window<unknown>, { start, end }: Span): Span {
  const from = lookUp(window.cells, offsetIn(window, start));
  const to = start === end ? from : lookUp(window.cells, offsetIn(window, end), true);
  return { start: from, end: Math.max(to, from + 1) };
}

/**
 * Shows a line in rows of `room` cells: whole if it fits, or else a window for each group of targets
 * that lie close together. The work follows the windows, not the length of the line.
 */
export function windowsOf<T extends Target>(
  line: string,
  targets: readonly T[],
  room: number,
  look: Look,
): Window<T>[] {
  // Targets start in the first two thirds of a row, unless their messages need less than the rest.
  const third = Math.floor(room / 3);
  if (line.length <= room * 4) {
    const whole = open(line, [{ start: 0, end: line.length }], targets, look);
    const fits = (target: T): boolean =>
      cellsIn(whole, target).start + Math.min(target.messageWidth || 1, third) <= room;
    if (lookUp(whole.cells, line.length) <= room && targets.every(fits)) return [whole];
  }

  const ellipsis = textWidth(look.glyphs.ellipsis);
  const step = (from: number, cells: number): number => walk(line, from, cells, look.tabWidth);
  const sorted = [...targets].sort((a, b) => a.start - b.start);
  const windows: Window<T>[] = [];
  let next = 0;
  do {
    const first = clusterStart(line, sorted[next]?.start ?? 0);
    const start = step(first, -Math.floor(room / 2)) === 0 ? 0 : step(first, -(room >> 2));
    const lead = start > 0 ? ellipsis : 0;
    const firstEnd = Math.min(clusterEnd(line, first), line.length);
    const twoThirds = step(start, Math.max(room - third - lead, 0));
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
    const half = (third >> 1) - ellipsis;
    if (farthest > end && half > 0 && head === twoThirds) {
      // A span longer than the row loses its middle, and shows where it ends.
      const last = clusterStart(line, farthest);
      const tail = { start: Math.max(step(last, -half), head), end: step(last, half) };
      spans = [{ start, end: head }, tail];
    }
    windows.push(open(line, spans, group, look));
  } while (next < sorted.length);
  return windows;
}
