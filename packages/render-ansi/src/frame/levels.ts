import type { Span } from "@x/span";
import type { Pin } from "./mark.js";

/** A pin, its cells, and how far below the underlines it hangs: level 0 stays on their row. */
export interface Hung extends Span {
  readonly pin: Pin;
  level: number;
}

// A message that has to wrap stays beside its underline only if this many cells are left there.
const ROOM_TO_WRAP = 40;

const NONE: readonly Hung[] = [];

const speaks = ({ pin }: Hung): boolean => pin.message.length > 0;

/** Whether `left`, with `extra` cells after it, runs into `right`, which starts no earlier. */
const reaches = (left: Hung, extra: number, right: Hung): boolean => left.end + extra > right.start;

/** Whether `left` needs a lower level than `right`, which is at `level`. */
function mustGoLower(left: Hung, right: Hung, level: number): boolean {
  if (right.pin.edge && (left.pin.edge || speaks(left))) return true;
  if (left.pin.edge && speaks(right)) return true;
  if (!speaks(left) || !reaches(left, left.pin.messageWidth + 2, right)) return false;
  return speaks(right) || (level === 0 && left.end <= right.end);
}

/**
 * Sorts pins from right to left and gives each its level, as rustc does: a level is shared until
 * messages or outlines would collide on it.
 */
export function hang(pins: Hung[], room: number): void {
  if (pins.length > 1) pins.sort((a, b) => b.start - a.start);
  let level = 0;
  pins.forEach((current, index) => {
    const rest = index + 1 < pins.length ? pins.slice(index + 1) : NONE;
    if (level === 0 && speaks(current)) {
      const isBuried = rest.some(
        (left) =>
          reaches(left, 0, current) &&
          (speaks(left) || left.start !== current.start || left.end !== current.end),
      );
      const isCramped = room - current.end - 1 < Math.min(current.pin.messageWidth, ROOM_TO_WRAP);
      if (isBuried || isCramped) level++;
    }
    current.level = level;
    if (rest.some((left) => mustGoLower(left, current, level))) level++;
  });
  // Outlines that only open cross less when the leftmost is on top.
  if (pins.every(({ pin }) => pin.edge === "top")) {
    for (const pin of pins) pin.level = level - pin.level;
  }
}
