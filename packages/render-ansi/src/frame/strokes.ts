import type { Sink } from "../look/sink.js";
import type { Role } from "../look/theme.js";
import { spaces } from "../text/spaces.js";

/** The cells `from` to `to` of a row: a glyph repeated, or a text that is never drawn over. */
interface Stroke {
  readonly from: number;
  readonly to: number;
  readonly role: Role;
  readonly text: string;
  readonly isGlyph: boolean;
}

/** A row of drawing, as strokes in order. */
export type Strokes = Stroke[];

/** Draws over whatever is in these cells. */
export function draw(
  row: Strokes,
  from: number,
  to: number,
  role: Role,
  text: string,
  isGlyph = true,
): void {
  if (to <= from) return;
  let index = row.length;
  while (index > 0 && (row[index - 1]?.to ?? 0) > from) index--;
  const covered = index < row.length ? row.splice(index) : [];
  const first = covered[0];
  if (first && first.from < from) row.push({ ...first, to: from });
  row.push({ from, to, role, text, isGlyph });
  for (const stroke of covered) {
    if (stroke.to > to) row.push({ ...stroke, from: Math.max(stroke.from, to) });
  }
}

/** Writes the row, padded with spaces to `width`. */
export function putStrokes(sink: Sink, row: Strokes, width = 0): void {
  let cell = 0;
  for (const { from, to, role, text, isGlyph } of row) {
    if (from > cell) sink.put(spaces(from - cell));
    sink.put(isGlyph ? text.repeat(to - from) : text, role);
    cell = to;
  }
  if (cell < width) sink.put(spaces(width - cell));
}
