import { safeLines } from "../text/safe.js";
import { textWidth } from "../text/width.js";
import type { Mark, Pin } from "./mark.js";

/** Marks taken apart by line. */
export interface Pinned {
  readonly pins: ReadonlyMap<number, readonly Pin[]>;
  /** The marks that have a lane in the margin. */
  readonly spanning: readonly Mark[];
  /** The cells between the gutter and the source. */
  readonly margin: number;
}

export function pinOf(
  mark: Mark,
  start: number,
  end: number,
  edge?: Pin["edge"],
  lane?: number,
): Pin {
  const message = mark.message && edge !== "top" ? safeLines(mark.message) : [];
  const messageWidth = message.length > 1 ? Infinity : textWidth(message[0] ?? "");
  return { start, end, role: mark.role, message, messageWidth, edge, lane };
}

function isSameSpan(a: Mark, b: Mark): boolean {
  return (
    a.firstLine === b.firstLine &&
    a.lastLine === b.lastLine &&
    a.start === b.start &&
    a.end === b.end
  );
}

/** How far from the source each mark's lane is: beyond every later mark that shares a line. */
function depthsOf(sorted: readonly Mark[]): Map<Mark, number> {
  const depths = new Map<Mark, number>();
  for (const mark of [...sorted].reverse()) {
    let count = 0;
    let deepest = 0;
    for (const [later, depth] of depths) {
      if (later.firstLine > mark.lastLine) continue;
      count++;
      deepest = Math.max(deepest, depth);
    }
    depths.set(mark, Math.max(count, deepest) + 1);
  }
  return depths;
}

/**
 * Gives each multi-line mark a lane and a pin at either end. One that would need more than
 * `mostLanes` is pinned to its first line alone, so that the source keeps its room.
 */
export function pinMarks(marks: readonly Mark[], mostLanes: number): Pinned {
  const pins = new Map<number, Pin[]>();
  const pin = (line: number, ...parts: Parameters<typeof pinOf>): void => {
    const onLine = pins.get(line) ?? [];
    onLine.push(pinOf(...parts));
    pins.set(line, onLine);
  };

  const multiLine: Mark[] = [];
  for (const mark of marks) {
    if (mark.firstLine === mark.lastLine) pin(mark.firstLine, mark, mark.start, mark.end);
    else multiLine.push(mark);
  }
  if (multiLine.length === 0) return { pins, spanning: multiLine, margin: 0 };

  multiLine.sort(
    (a, b) =>
      a.firstLine - b.firstLine || b.lastLine - a.lastLine || a.start - b.start || b.end - a.end,
  );
  const depths = depthsOf(
    multiLine.filter((mark) => multiLine.find((other) => isSameSpan(mark, other)) === mark),
  );
  const lanes = Math.min(Math.max(...depths.values()), mostLanes);
  const spanning: Mark[] = [];
  for (const mark of multiLine) {
    const depth = depths.get(mark);
    const lastCharacter = Math.max(mark.end - 1, 0);
    if (depth === undefined) {
      // It shares the outline of an equal mark, and adds only its message.
      pin(mark.lastLine, mark, lastCharacter, lastCharacter);
    } else if (depth > lanes) {
      pin(mark.firstLine, mark, mark.start, Infinity);
    } else {
      pin(mark.firstLine, mark, mark.start, mark.start, "top", lanes - depth);
      pin(mark.lastLine, mark, lastCharacter, lastCharacter, "bottom", lanes - depth);
      spanning.push(mark);
    }
  }
  return { pins, spanning, margin: lanes + 1 };
}
