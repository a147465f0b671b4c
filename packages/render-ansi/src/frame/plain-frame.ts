import type { Look } from "../look/look.js";
import type { Sink } from "../look/sink.js";
import { spaces } from "../text/spaces.js";
import type { Frame, FrameLine } from "./frame-lines.js";
import { gutterRow, type Gutter } from "./gutter.js";

/** Deep indentation, a tab, anything outside ASCII, or what may be a command to a CI runner. */
const NEEDS_CARE = /^ {27}|[^ -"$-~]|#[#v[]/;

function isPlainLine({ text, targets }: FrameLine, room: number): boolean {
  const [pin] = targets;
  if (targets.length > 1 || text.length > room || NEEDS_CARE.test(text)) return false;
  return !pin || Math.max(pin.end, pin.start + 1) + 1 + pin.messageWidth <= room;
}

/**
 * Draws the commonest frame by a short way: lines of plain ASCII that fit, each with at most one
 * label, whose message fits beside it. It gives `false` for any other. A test holds it to `drawFrame`.
 */
export function drawPlainFrame(
  sink: Sink,
  { lines, margin }: Frame,
  gutter: Gutter,
  look: Look,
): boolean {
  const hasFold = (lines.at(-1)?.line ?? 0) - (lines[0]?.line ?? 0) >= lines.length;
  if (
    margin > 0 ||
    hasFold ||
    look.highlight ||
    !lines.every((line) => isPlainLine(line, gutter.room))
  )
    return false;
  for (const { line, text, targets } of lines) {
    gutterRow(sink, gutter, text !== "", line);
    sink.put(text, undefined, "code");
    for (const { start, end, role, message } of targets) {
      gutterRow(sink, gutter, true);
      sink.put(spaces(start));
      sink.put(
        look.glyphs[role === "secondary" ? role : "primary"].repeat(Math.max(end - start, 1)),
        role,
      );
      if (!message[0]) continue;
      sink.put(" ");
      sink.put(message[0], role);
    }
  }
  return true;
}
