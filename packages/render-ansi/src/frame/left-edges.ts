import type { Look } from "../look/look.js";
import { cellAt } from "../text/cells.js";
import { textWidth } from "../text/width.js";
import { headRoom, wholeWindow, type Target } from "./windows.js";

interface Line {
  readonly text: string;
  readonly targets: readonly Target[];
}

/** Neighbouring lines that are cut at one column. */
interface Group {
  readonly firstIndex: number;
  /** The lowest and the highest cell at which the first target of a line starts. */
  readonly lowest: number;
  readonly highest: number;
  /** Whether a target would be out of sight without a cut. */
  readonly isCut: boolean;
}

// As in rustc.
const DEEP_INDENT = 26;
const KEPT_INDENT = 22;

/** Whether a line is sure to show something before the depth at which it might be cut. */
function isShallow(text: string, tabWidth: number): boolean {
  for (let offset = 0, cell = 0; cell <= DEEP_INDENT && offset < text.length; offset++) {
    const character = text[offset] ?? "";
    if (character !== " " && character !== "\t") return character > " " && character <= "~";
    cell += character === " " ? 1 : tabWidth;
  }
  return false;
}

/** The cells to cut from lines that are all deeply indented. */
export function surplusIndent(lines: readonly Line[], look: Look): number {
  let least = Infinity;
  for (const { text, targets } of lines) {
    if (isShallow(text, look.tabWidth)) return 0;
    let first = text.length - text.trimStart().length;
    if (first === text.length && targets.length === 0) continue;
    for (const { start } of targets) first = Math.min(first, start);
    least = Math.min(least, cellAt(text, first, look.tabWidth));
    if (least <= DEEP_INDENT) return 0;
  }
  return least === Infinity ? 0 : least - KEPT_INDENT;
}

function firstCell({ text, targets }: Line, look: Look): number {
  let first = Infinity;
  for (const { start } of targets) first = Math.min(first, start);
  return cellAt(text, first, look.tabWidth);
}

/** Whether a target would be out of sight in a row that begins at the cell `base`. */
function needsCut(line: Line, room: number, look: Look, base: number): boolean {
  if (line.targets.length === 0 || firstCell(line, look) - base <= room / 2) return false;
  return !wholeWindow(line.text, line.targets, room + base, look);
}

/**
 * For each line, the cell at which its row begins: `base`, unless that hides a target. All lines
 * share one, so that they line up, unless their targets lie too far apart for one row.
 */
export function leftEdges(lines: readonly Line[], room: number, look: Look, base = 0): number[] {
  const lefts = lines.map(() => base);
  if (!lines.some((line) => needsCut(line, room, look, base))) return lefts;

  const leftOf = ({ lowest, highest, isCut }: Group): number | undefined => {
    if (!isCut) return base;
    const ellipsis = textWidth(look.glyphs.ellipsis);
    const wanted = lowest - (room >> 2) - ellipsis;
    const left = Math.max(base, wanted, highest - headRoom(room) + 1);
    return left === base || left + ellipsis <= lowest ? left : undefined;
  };

  const groups: Group[] = [];
  lines.forEach((line, index) => {
    if (line.targets.length === 0) return;
    const cell = firstCell(line, look);
    const isCut = needsCut(line, room, look, base);
    const last = groups.at(-1);
    const joined = last && {
      firstIndex: last.firstIndex,
      lowest: Math.min(last.lowest, cell),
      highest: Math.max(last.highest, cell),
      isCut: last.isCut || isCut,
    };
    if (joined && leftOf(joined) !== undefined) groups[groups.length - 1] = joined;
    else groups.push({ firstIndex: last ? index : 0, lowest: cell, highest: cell, isCut });
  });

  for (const group of groups) lefts.fill(leftOf(group) ?? base, group.firstIndex);
  return lefts;
}
