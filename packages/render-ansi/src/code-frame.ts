import type { Severity } from "@x/diag";
import { locateInSource } from "@x/diag/internal";
import { resolvePlace, Source } from "@x/source";
import { placeIn } from "@x/source/internal";
import type { PlaceLike } from "@x/span";
import { drawFrame } from "./frame/draw-frame.js";
import { frameAround, frameOf } from "./frame/frame-lines.js";
import { gutterFor } from "./frame/gutter.js";
import { markOf } from "./frame/mark.js";
import { lookFor, type FrameOptions } from "./look/look.js";
import { Painter } from "./paint/painter.js";
import { safeLines } from "./text/safe.js";
import { spaces } from "./text/spaces.js";

/** How `codeFrame` draws. Unlike `render`, it shows 2 lines of context by default. */
export interface CodeFrameOptions extends FrameOptions {
  /** What to say beside the carets. */
  readonly message?: string | undefined;
  /** Picks the colour of the carets. Default: `error`. */
  readonly severity?: Severity | undefined;
}

/**
 * Numbered lines with carets under a span, a range, a position or a parser's node. Offsets and
 * columns are clamped. A line that the text lacks, or a value of no known shape, gets no caret.
 *
 * @example
 * codeFrame("let x = ;", { line: 1, column: 9 }, { message: "expected a value" });
 */
export function codeFrame(
  textOrSource: string | Source,
  spanOrRange: PlaceLike,
  options: CodeFrameOptions = {},
): string {
  const source = typeof textOrSource === "string" ? new Source("", textOrSource) : textOrSource;
  const { message, severity = "error" } = options;
  const look = lookFor(options, 2);
  const place = placeIn(source, spanOrRange);
  const known = locateInSource(
    { file: source.name, span: place.span, range: place.range },
    source,
  )?.text;
  const frame = known
    ? frameOf([markOf(known, severity, message)], [source], look)
    : frameAround(source, resolvePlace(place, source).range.start.line, [], look);

  const painter = new Painter(options);
  const gutter = gutterFor(frame.lastLine, look);
  drawFrame(painter, frame, gutter, look);
  for (const line of message && !known ? safeLines(message) : []) {
    painter.row();
    painter.put(spaces(gutter.digits + 1));
    painter.put(`= ${line}`, severity);
  }
  return painter.text;
}
