import type { Diagnostic, Note } from "@x/diag";
import { causesOf, factsOf, readingOf, type Detail } from "../content/details.js";
import { gutterFor } from "../frame/gutter.js";
import type { Settings } from "../options.js";
import { safeLines } from "../text/safe.js";
import { textWidth } from "../text/width.js";
import { header, titleText } from "./pieces.js";
import { fixBlock } from "./rich-fix.js";
import { labelsBlock } from "./rich-labels.js";
import { pushBullet, pushHeading, type Block, type Page } from "./rich-page.js";

const CAUSED_BY = "caused by: ";

function bulletBlock([title, text]: Detail): Block {
  return {
    lastLine: 0,
    draw: (page) => {
      pushBullet(page, title, text);
    },
  };
}

function noteBlock({ kind, message, labels }: Note, settings: Settings): Block {
  if (!labels?.length) return bulletBlock([kind, message]);
  const frames = labelsBlock(labels, kind, settings);
  return {
    lastLine: frames.lastLine,
    draw(page) {
      pushHeading(page, kind, message);
      frames.draw(page);
    },
  };
}

function pushDiagnostic(
  rows: string[],
  diagnostic: Diagnostic,
  isCause: boolean,
  settings: Settings,
): void {
  const { look } = settings;
  const { labels = [], notes = [], fixes = [] } = diagnostic;
  const frames = labelsBlock(labels, diagnostic.severity, settings);
  const blocks = factsOf(diagnostic, settings).map(bulletBlock);
  for (const note of notes) blocks.push(noteBlock(note, settings));
  fixes.forEach((fix, index) => blocks.push(fixBlock(fix, fixes[index - 1], diagnostic, settings)));
  for (const detail of readingOf(diagnostic, settings)) blocks.push(bulletBlock(detail));
  const lastLine = blocks.reduce((line, block) => Math.max(line, block.lastLine), frames.lastLine);
  const page: Page = { rows, gutter: gutterFor(lastLine, look), settings };

  // The header is never wrapped. Only the message's own line breaks continue it.
  const lines = safeLines(diagnostic.message);
  const message = lines.shift() ?? "";
  rows.push(
    (isCause ? look.paint("message", CAUSED_BY) : "") + header(diagnostic, message, settings),
  );
  for (const line of lines) {
    const indent = (isCause ? CAUSED_BY.length : 0) + textWidth(titleText(diagnostic)) + 2;
    rows.push(line && " ".repeat(indent) + look.paint("message", line));
  }

  frames.draw(page);
  if (blocks.length > 0) rows.push(page.gutter.blank);
  for (const block of blocks) block.draw(page);
}

/** rustc's look: a header, frames, notes, fixes, and then each cause in the same way. */
export function rich(diagnostic: Diagnostic, settings: Settings): string {
  const rows: string[] = [];
  pushDiagnostic(rows, diagnostic, false, settings);
  if (diagnostic.cause) {
    const { causes, leftOut } = causesOf(diagnostic, settings);
    for (const cause of causes) pushDiagnostic(rows, cause, true, settings);
    for (const text of leftOut) rows.push(settings.look.paint("message", CAUSED_BY) + text);
  }
  return rows.join("\n");
}
