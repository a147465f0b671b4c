import type { Source } from "@x/source";
import type { Span } from "@x/span";
import { eastAsianWidth } from "get-east-asian-width";
import type { ColumnUnit } from "../core/context.js";

const TAB_STOP = 8;
let zeroWidth: RegExp | undefined;

/** How many bytes a code point takes in UTF-8. */
export function utf8Length(code: number): number {
  if (code < 0x800) return code < 0x80 ? 1 : 2;
  return code < 0x10000 ? 3 : 4;
}

/**
 * The cell after a character that starts in `cell`, both from 0. Compilers measure code points, as
 * `wcwidth` does, so this is not the renderer's measure, which is by grapheme cluster. Some tools
 * pad a caret with one blank for each `unit` instead.
 */
function advance(cell: number, code: number, unit: ColumnUnit): number {
  if (code === 9) return cell + TAB_STOP - (cell % TAB_STOP);
  if (unit === "utf-8") return cell + utf8Length(code);
  if (unit === "utf-16") return cell + (code > 0xffff ? 2 : 1);
  if (unit === "utf-32" || code < 0x300) return cell + 1;
  zeroWidth ??= new RegExp(String.raw`[\p{Mn}\p{Me}\p{Cf}\u1160-\u11FF]`, "u");
  return zeroWidth.test(String.fromCodePoint(code)) ? cell : cell + eastAsianWidth(code);
}

/** A character of a text, and the cell that it starts in. */
interface Stop {
  readonly index: number;
  readonly cell: number;
}

const START: Stop = { index: 0, cell: 0 };

/** Walks on to the character that covers a cell, or to the end. */
function walkTo(text: string, target: number, unit: ColumnUnit, from: Stop): Stop {
  let { index, cell } = from;
  while (index < text.length) {
    const code = text.codePointAt(index) ?? 0;
    const next = advance(cell, code, unit);
    if (next > target) break;
    cell = next;
    index += code > 0xffff ? 2 : 1;
  }
  return { index, cell };
}

/** The index of the character that covers a cell. Past the end, each index stands for one cell. */
export function indexAtCell(
  text: string,
  target: number,
  unit: ColumnUnit = "cells",
  from = START,
): number {
  const { index, cell } = walkTo(text, target, unit, from);
  return index < text.length ? index : index + target - cell;
}

/** The index of the character that covers a cell, where every tab is equally wide. */
export function indexAmongFixedTabs(text: string, target: number, tabWidth: number): number {
  const widened = indexAtCell(text.replaceAll("\t", " ".repeat(tabWidth)), target);
  let index = 0;
  for (let passed = 0; index < text.length; index++) {
    passed += text[index] === "\t" ? tabWidth : 1;
    if (passed > widened) break;
  }
  return index;
}

const CELLS_PER_STOP = 512;
/** For the long lines of a source, by where they start: a stop for every so many cells. */
const stopsBySource = /* @__PURE__ */ new WeakMap<Source, Map<number, Stop[]>>();

/** The offset at a cell of a line. A minified file's many findings do not each walk all of it. */
export function offsetAtCell(source: Source, line: Span, cell: number): number {
  const text = source.text.slice(line.start, line.end);
  if (cell < CELLS_PER_STOP) return line.start + indexAtCell(text, cell);

  const byLine = stopsBySource.get(source) ?? new Map<number, Stop[]>();
  const stops = byLine.get(line.start) ?? [START];
  stopsBySource.set(source, byLine.set(line.start, stops));
  const wanted = Math.floor(cell / CELLS_PER_STOP);
  let last = stops.at(-1) ?? START;
  while (stops.length <= wanted && last.index < text.length) {
    last = walkTo(text, stops.length * CELLS_PER_STOP, "cells", last);
    stops.push(last);
  }
  return line.start + indexAtCell(text, cell, "cells", stops[wanted] ?? last);
}
