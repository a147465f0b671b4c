import type { Look } from "../look/look.js";
import { spaces } from "../text/spaces.js";
import { textWidth } from "../text/width.js";

/** The left edge that the rows of one diagnostic share. */
export interface Gutter {
  /** The cells of the longest line number. */
  readonly digits: number;
  /** The cells before the margin and the source. */
  readonly width: number;
  /** The cells after it. */
  readonly room: number;
  /** A row with neither a number nor content. */
  readonly blank: string;
}

// Below this, rows overflow rather than show nothing.
const LEAST_ROOM = 12;

export function gutterFor(lastLine: number, look: Look): Gutter {
  const digits = String(lastLine).length;
  const width = digits + look.gutterWidth + 2;
  const blank = spaces(digits + 1) + look.paint("gutter", look.glyphs.gutter);
  return { digits, width, room: Math.max(look.width - width, LEAST_ROOM), blank };
}

/** A row behind the gutter, with a line number if it shows source. */
export function gutterRow(gutter: Gutter, look: Look, content: string, line?: number): string {
  let edge = gutter.blank;
  if (line !== undefined) {
    const number = String(line);
    edge = look.paint("gutter", `${number} ${look.glyphs.gutter}`);
    if (number.length < gutter.digits) edge = spaces(gutter.digits - number.length) + edge;
  }
  return content ? `${edge} ${content}` : edge;
}

/** The row that stands for lines left out, with the lanes that pass through it. */
export function foldRow(gutter: Gutter, look: Look, lanes = ""): string {
  const { ellipsis } = look.glyphs;
  const gap = lanes ? spaces(Math.max(gutter.width - textWidth(ellipsis), 0)) : "";
  return look.paint("gutter", ellipsis) + gap + lanes;
}
