import type { Diagnostic } from "@x/diag";
import type { PlaceInText } from "@x/diag/internal";
import type { RenderContext } from "../content/context.js";
import { causesOf } from "../content/details.js";
import { formatPlace } from "../content/labels.js";
import { outlineOf, type Item } from "../content/outline.js";
import { notShown } from "../content/words.js";
import { leftEdges } from "../frame/left-edges.js";
import { markOf } from "../frame/mark.js";
import { putTinted, type Tint } from "../frame/tint.js";
import { cellsIn, windowsOf } from "../frame/windows.js";
import type { Sink } from "../look/sink.js";
import type { Role } from "../look/theme.js";
import { spaces } from "../text/spaces.js";
import { CAUSED_BY, putHanging, putPlace } from "./phrases.js";
import { putShort } from "./short.js";

function drawQuote(sink: Sink, place: PlaceInText, role: Role, context: RenderContext): void {
  const { look, limits } = context;
  const { firstLine, lastLine, start, end } = markOf(place, role);
  const shownTo = Math.min(lastLine, firstLine + limits.lines - 1);
  const lines: { text: string; targets: [Tint] }[] = [];
  for (let line = firstLine; line <= shownTo; line++) {
    const text = place.source.lineText(line);
    const part = {
      start: line === firstLine ? start : 0,
      end: line === lastLine ? end : text.length,
    };
    lines.push({ text, targets: [{ ...part, role }] });
  }

  const room = look.width - 2;
  const lefts = leftEdges(lines, room, look);
  lines.forEach(({ text, targets }, index) => {
    const [part] = targets;
    const isWholeLine = part.end === text.length && !/\S/.test(text.slice(0, part.start));
    for (const window of windowsOf(text, targets, room, look, lefts[index])) {
      sink.row();
      sink.put(">", "gutter", "gutter");
      if (window.shown) sink.put(" ", undefined, "gutter");
      putTinted(sink, window, targets);
      // Carets carry the emphasis where there is no colour.
      if (isWholeLine && firstLine < lastLine) continue;
      const cells = cellsIn(window, part);
      sink.row();
      sink.put(spaces(cells.start + 2), undefined, "gutter");
      sink.put(look.glyphs.primary.repeat(cells.end - cells.start), role);
    }
  });
  if (shownTo === lastLine) return;
  sink.row();
  sink.put(`  ${notShown(lastLine - shownTo, "line")}`);
}

/** `  place: title: text`, with whichever of the three it has. */
function drawItem(sink: Sink, { place, title, text }: Item, context: RenderContext): void {
  const { width } = context.look;
  const hasLead = place !== undefined || title !== undefined;
  sink.row();
  sink.put(hasLead ? "  " : " ");
  if (place) putPlace(sink, place, context);
  if (place && title) sink.put(": ");
  if (title) sink.put(title, "message");
  if (hasLead && text) sink.put(":");
  // Further rows hang by a fixed indent, as a place can be most of a row long.
  const taken = (place ? formatPlace(place).length + 2 : 0) + (title ? title.length + 2 : 0);
  putHanging(sink, 4, text, Math.max(width - taken, width / 2));
}

/** The message and its notes, each with its place, and then the anchor's lines behind `> `. */
export function quote(sink: Sink, diagnostic: Diagnostic, context: RenderContext): void {
  const { causes, leftOut } = causesOf(diagnostic, context);
  for (const each of [diagnostic, ...causes]) {
    sink.row();
    if (each !== diagnostic) sink.put(CAUSED_BY, "message");
    putShort(sink, each, context);
    const items = outlineOf(each, context);
    const anchor = each.labels?.length ? items.shift() : undefined;
    if (anchor?.text) drawItem(sink, { text: anchor.text }, context);
    for (const item of items) drawItem(sink, item, context);
    if (anchor?.place?.text) drawQuote(sink, anchor.place.text, each.severity, context);
  }
  for (const text of leftOut) {
    sink.row();
    sink.put(CAUSED_BY, "message");
    sink.put(text);
  }
}
