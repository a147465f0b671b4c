import type { Look } from "../look/look.js";
import { textWidth } from "../text/width.js";

/** The left edge that the rows of one diagnostic share. */
export interface Gutter {
  /** The cells of the longest line number. */
  readonly digits: number;
  /** The cells before the margin and the source. */
  readonly width: number;
  /** The cells after it. */
  readonly room: number;
}

// Below this, rows overflow rather than show nothing.
const LEAST_ROOM = 12;

export function gutterFor(lastLine: number, look: Look): Gutter {
  const digits = String(lastLine).length;
  const width = digits + textWidth(look.glyphs.gutter) + 2;
  return { digits, width, room: Math.max(look.width - width, LEAST_ROOM) };
}

/** A row behind the gutter, with a line number if it shows source. */
export function gutterRow(gutter: Gutter, look: Look, content = "", line?: number): string {
  const number = line === undefined ? "" : String(line);
  const edge = look.paint(
    "gutter",
    number ? `${number} ${look.glyphs.gutter}` : look.glyphs.gutter,
  );
  const indent = " ".repeat(gutter.digits - (number ? number.length : -1));
  return content ? `${indent}${edge} ${content}` : indent + edge;
}

/** The row that stands for lines left out, with the lanes that pass through it. */
export function foldRow(gutter: Gutter, look: Look, lanes = ""): string {
  const { ellipsis } = look.glyphs;
  const gap = lanes ? " ".repeat(Math.max(gutter.width - textWidth(ellipsis), 0)) : "";
  return look.paint("gutter", ellipsis) + gap + lanes;
}
