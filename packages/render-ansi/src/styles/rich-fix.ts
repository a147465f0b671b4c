import type { Diagnostic, Fix } from "@x/diag";
import type { Span } from "@x/span";
import { changesOf, type Change, type ChangedLine } from "../content/changes.js";
import { describeEdits, editSpots } from "../content/edits.js";
import { notShown } from "../content/words.js";
import { annotate } from "../frame/annotate.js";
import { foldRow, gutterRow } from "../frame/gutter.js";
import type { Pin } from "../frame/mark.js";
import { tinted } from "../frame/tint.js";
import { windowsOf } from "../frame/windows.js";
import type { Settings } from "../options.js";
import { pushBullet, pushHeading, pushPlace, type Block, type Page } from "./rich-page.js";

type Side = "removed" | "added";

function onlyInserts({ removed, added }: Change): boolean {
  return (
    removed.length === 1 &&
    added.length === 1 &&
    removed.every(({ spans }) => spans.every(({ start, end }) => start === end))
  );
}

/** A span without the blanks at its ends, unless it is all blanks. */
function trimmed(span: Span, text: string): Span {
  const part = text.slice(span.start, span.end);
  const start = span.end - part.trimStart().length;
  return start < span.end ? { start, end: span.start + part.trimEnd().length } : span;
}

/** Draws a line behind its `-` or `+`, or else behind the gutter with `+` under what is new. */
function pushLine(
  { rows, gutter, settings }: Page,
  { line, text, spans }: ChangedLine,
  role: Side,
  underline: boolean,
): void {
  const { look, limits } = settings;
  const pins = spans
    .slice(0, limits.labels)
    .map((span): Pin => ({ ...trimmed(span, text), role, message: [], messageWidth: 0 }));
  for (const window of windowsOf(text, pins, gutter.room, look)) {
    const content = tinted(window, pins, look);
    if (underline) {
      rows.push(gutterRow(gutter, look, content, line));
      for (const row of annotate(window, [], 0, gutter.room, look))
        rows.push(gutterRow(gutter, look, row));
    } else {
      const number = look.paint("gutter", String(line).padStart(gutter.digits));
      const sign = look.paint(role, role === "added" ? "+" : "-");
      rows.push(`${number} ${sign}${content && ` ${content}`}`);
    }
  }
}

function pushChanges(page: Page, changes: readonly Change[], anchorFile: string | undefined): void {
  const { rows, gutter, settings } = page;
  const { look, limits } = settings;
  const { blank } = gutter;
  const underline = changes.every(onlyInserts);
  const left = { removed: underline ? 0 : limits.lines, added: limits.lines };
  let leftOut = 0;
  let previous: Change | undefined;
  for (const change of changes) {
    const { spot } = change;
    const sides = (["removed", "added"] as const).map((side) => {
      const lines = change[side].slice(0, left[side]);
      left[side] -= lines.length;
      if (side === "added" || !underline) leftOut += change[side].length - lines.length;
      return { side, lines };
    });
    if (sides.every(({ lines }) => lines.length === 0)) continue;

    if (spot.file !== previous?.spot.file) {
      if (previous) rows.push(blank);
      if (previous || spot.file !== anchorFile)
        pushPlace(page, previous ? "otherFile" : "pointer", spot);
      if (rows.at(-1) !== blank) rows.push(blank);
    } else if ((spot.start?.line ?? 0) > previous.lastLine + 1) {
      rows.push(foldRow(gutter, look));
    }
    for (const { side, lines } of sides)
      for (const line of lines) pushLine(page, line, side, underline);
    previous = change;
  }
  if (previous && !underline) rows.push(blank);
  if (leftOut > 0) pushBullet(page, "note", notShown(leftOut, "changed line"));
}

/** A fix as the lines that it changes. Alternatives that have one message share their heading. */
export function fixBlock(
  fix: Fix,
  previous: Fix | undefined,
  diagnostic: Diagnostic,
  settings: Settings,
): Block {
  const { changes, undrawn } = changesOf(editSpots(fix, diagnostic, settings), settings.look.width);
  const lastLineOf = ({ removed, added }: Change): number =>
    Math.max(removed.at(-1)?.line ?? 0, added.at(-1)?.line ?? 0);
  return {
    lastLine: changes.reduce((line, change) => Math.max(line, lastLineOf(change)), 0),
    draw(page) {
      const inWords = describeEdits(undrawn, settings);
      if (changes.length === 0) {
        pushBullet(page, "help", [fix.message, ...inWords].join("\n"));
        return;
      }
      if (fix.message !== previous?.message) pushHeading(page, "help", fix.message);
      pushChanges(page, changes, diagnostic.labels?.[0]?.file);
      if (inWords.length > 0) pushBullet(page, "also", inWords.join("\n"));
    },
  };
}
