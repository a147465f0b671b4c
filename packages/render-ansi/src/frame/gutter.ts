import type { Look } from "../look/look.js";
import type { Sink } from "../look/sink.js";
import { spaces } from "../text/spaces.js";

/** The left edge that the rows of one diagnostic share. */
export interface Gutter {
  /** The cells of the longest line number. */
  readonly digits: number;
  /** The cells before the margin and the source. */
  readonly width: number;
  /** The cells after it. */
  readonly room: number;
  readonly glyph: string;
}

// Below this, rows overflow rather than show nothing.
const LEAST_ROOM = 12;

export function gutterFor(lastLine: number, look: Look): Gutter {
  let digits = 1;
  for (let rest = lastLine; rest >= 10; rest /= 10) digits++;
  const width = digits + look.gutterWidth + 2;
  const room = Math.max(look.width - width, LEAST_ROOM);
  return { digits, width, room, glyph: look.glyphs.gutter };
}

/** Starts a row behind the gutter, with a line number if it shows source. */
export function gutterRow(sink: Sink, gutter: Gutter, hasContent: boolean, line?: number): void {
  const label = line === undefined ? "" : `${line} `;
  sink.row();
  if (label.length <= gutter.digits)
    sink.put(spaces(gutter.digits + 1 - label.length), undefined, "gutter");
  sink.put(label + gutter.glyph, "gutter", "gutter");
  if (hasContent) sink.put(" ", undefined, "gutter");
}

/** Starts the row that stands for lines left out. */
export function foldRow(sink: Sink, look: Look): void {
  sink.row();
  sink.put(look.glyphs.ellipsis, "gutter", "gutter");
}
