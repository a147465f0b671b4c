// rustc joins the two ends of a label of several lines with a bracket in the left margin:
//
//     4 |       let x = if a {
//       |  _____________-
//     5 | |     };
//       | |_____- message

import { indentOf } from "./lines.js";

/** A quoted line and the rows beneath it, without their gutter. */
export interface LineDrawing {
  readonly text: string;
  readonly below: readonly string[];
}

/** One end of a label of several lines. */
export interface Bracket {
  /** The column of the margin that it runs down, which pairs it with its other end. */
  readonly slot: number;
  readonly cell: number;
  readonly opens: boolean;
}

/** How many columns the brackets of a frame take up. */
export function marginWidth(drawings: readonly LineDrawing[]): number {
  let width = 0;
  for (const row of drawings.flatMap(({ below }) => below)) {
    width = Math.max(width, /^[ |]{0,16}\|(?=_)/.exec(row)?.[0].length ?? 0);
  }
  return width;
}

/** Rubs the brackets out of a drawing, and tells where they pointed. `after` is the next quote. */
export function eraseMargin(
  drawing: LineDrawing,
  width: number,
  after = "",
): LineDrawing & { brackets: Bracket[] } {
  const erase = (row: string): string => " ".repeat(width) + row.slice(width);
  const text = erase(drawing.text);
  const brackets: Bracket[] = [];
  // A label that starts with its line's first word has a slash, and no mark.
  for (const { index: slot } of drawing.text.slice(0, width).matchAll(/\//g)) {
    brackets.push({ slot, cell: indentOf(text), opens: true });
  }
  const below = drawing.below.map((row, index) => {
    if (!row.slice(0, width + 1).includes("_")) return erase(row);
    const cell = row.lastIndexOf("_", row.search(/[^ |_^-]|$/) - 1) + 1;
    // Other brackets are drawn over this one, so its slot shows only in the bar that starts or stops.
    const next = drawing.below[index + 1] ?? after;
    for (let slot = 0; slot < width; slot++) {
      const opens = next[slot] === "|";
      if (opens === (row[slot] === "|")) continue;
      brackets.push({ slot, cell, opens });
      break;
    }
    return erase(row.slice(0, cell).replaceAll("_", " ") + row.slice(cell));
  });
  return { text, below, brackets };
}
