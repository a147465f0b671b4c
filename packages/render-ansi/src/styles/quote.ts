import type { Diagnostic } from "@x/diag";
import { causesOf } from "../content/details.js";
import { outlineOf } from "../content/outline.js";
import { formatSpot, type Spot } from "../content/spots.js";
import { notShown } from "../content/words.js";
import { markOf } from "../frame/mark.js";
import { tinted } from "../frame/tint.js";
import { cellsIn, windowsOf } from "../frame/windows.js";
import type { Role } from "../look/theme.js";
import type { Settings } from "../options.js";
import { safeText } from "../text/safe.js";
import { placeText, pushHanging } from "./pieces.js";
import { short } from "./short.js";

function pushQuote(
  rows: string[],
  { text: found }: Spot,
  role: Role,
  { look, limits }: Settings,
): void {
  if (!found) return;
  const { view, place } = found;
  const { firstLine, lastLine, start, end } = markOf(place, view, role);
  const shownTo = Math.min(lastLine, firstLine + limits.lines - 1);
  const bar = look.paint("gutter", ">");
  for (let line = firstLine; line <= shownTo; line++) {
    const text = view.source.lineText(line - view.skipped);
    const part = {
      start: line === firstLine ? start : 0,
      end: line === lastLine ? end : text.length,
      role,
    };
    const isWholeLine = part.end === text.length && !/\S/.test(text.slice(0, part.start));
    for (const window of windowsOf(text, [part], look.width - 2, look)) {
      const content = tinted(window, [part], look);
      rows.push(content ? `${bar} ${content}` : bar);
      // Carets carry the emphasis where there is no colour.
      if (isWholeLine && firstLine < lastLine) continue;
      const cells = cellsIn(window, part);
      const carets = look.glyphs.primary.repeat(cells.end - cells.start);
      rows.push(" ".repeat(cells.start + 2) + look.paint(role, carets));
    }
  }
  if (shownTo < lastLine) rows.push(`  ${notShown(lastLine - shownTo, "line")}`);
}

function pushDiagnostic(
  rows: string[],
  diagnostic: Diagnostic,
  lead: string,
  settings: Settings,
): void {
  const { look } = settings;
  rows.push(lead + short(diagnostic, settings));
  const items = outlineOf(diagnostic, settings);
  const anchor = diagnostic.labels?.length ? items[0] : undefined;
  for (const item of items) {
    const { title, text, spot } = item;
    if (item === anchor && !text) continue;
    const place = item !== anchor && spot ? spot : undefined;
    const parts = [
      place && placeText(place, settings),
      title && look.paint("message", safeText(title)),
    ];
    const prefix = parts.filter(Boolean).join(": ");
    // Further rows hang by a fixed indent, as a place can be most of a row long.
    const taken = (place ? formatSpot(place).length + 2 : 0) + (title ? title.length + 2 : 0);
    const lead = `  ${prefix}${prefix && text ? ": " : ""}`;
    pushHanging(rows, lead, 4, text, Math.max(look.width - taken, look.width / 2));
  }
  if (anchor?.spot) pushQuote(rows, anchor.spot, diagnostic.severity, settings);
}

/** The message and its notes, each with its place, and then the anchor's lines behind `> `. */
export function quote(diagnostic: Diagnostic, settings: Settings): string {
  const rows: string[] = [];
  const causedBy = settings.look.paint("message", "caused by: ");
  const { causes, leftOut } = causesOf(diagnostic, settings);
  pushDiagnostic(rows, diagnostic, "", settings);
  for (const cause of causes) pushDiagnostic(rows, cause, causedBy, settings);
  for (const text of leftOut) rows.push(causedBy + text);
  return rows.join("\n");
}
