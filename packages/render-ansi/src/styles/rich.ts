import type { Diagnostic, Note } from "@x/diag";
import type { RenderContext } from "../content/context.js";
import { causesOf, factsOf, readingOf, type Detail } from "../content/details.js";
import type { Sink } from "../look/sink.js";
import { safeLines } from "../text/safe.js";
import { spaces } from "../text/spaces.js";
import { textWidth } from "../text/width.js";
import { Page, type Section } from "./page.js";
import { CAUSED_BY, putHeader, titleOf } from "./phrases.js";
import { fixSection } from "./rich-fix.js";
import { inlineFix } from "./rich-inline-fix.js";
import { labelsSection } from "./rich-labels.js";

const WARNING = "warning: ";

function bulletSection([title, text]: Detail): Section {
  return {
    lastLine: 0,
    draw: (page) => {
      page.bullet(title, text);
    },
  };
}

function noteSection(note: Note, context: RenderContext): Section {
  // The model has no such kind of note, and "note: warning:" would stutter.
  const isWarning = note.kind === "note" && note.message.startsWith(WARNING);
  const kind = isWarning ? "warning" : note.kind;
  const message = isWarning ? note.message.slice(WARNING.length) : note.message;
  if (!note.labels?.length) return bulletSection([kind, message]);
  const frames = labelsSection(note.labels, kind, context);
  return {
    lastLine: frames.lastLine,
    draw(page) {
      page.heading(kind, message);
      frames.draw(page);
    },
  };
}

/** The header is never wrapped. Only the message's own line breaks continue it. */
function drawHeader(
  sink: Sink,
  diagnostic: Diagnostic,
  lead: string,
  context: RenderContext,
): void {
  const lines = safeLines(diagnostic.message);
  sink.row();
  sink.put(lead, "message");
  putHeader(sink, diagnostic, lines.shift() ?? "", context);
  for (const line of lines) {
    sink.row();
    if (line) sink.put(spaces(lead.length + textWidth(titleOf(diagnostic)) + 2));
    sink.put(line, "message");
  }
}

function drawOne(sink: Sink, diagnostic: Diagnostic, lead: string, context: RenderContext): void {
  const { labels = [], notes = [] } = diagnostic;
  const inline = context.compactFixes ? inlineFix(diagnostic, context) : undefined;
  const fixes = inline ? [] : (diagnostic.fixes ?? []);
  const frames = labelsSection(labels, diagnostic.severity, context, inline);
  const below = factsOf(diagnostic, context).map(bulletSection);
  for (const note of notes) below.push(noteSection(note, context));
  fixes.forEach((fix, index) => below.push(fixSection(fix, fixes[index - 1], diagnostic, context)));
  for (const detail of readingOf(diagnostic, context)) below.push(bulletSection(detail));

  const lastLine = below.reduce((line, each) => Math.max(line, each.lastLine), frames.lastLine);
  const page = new Page(sink, lastLine, context);
  drawHeader(sink, diagnostic, lead, context);
  frames.draw(page);
  if (below.length > 0) page.blank();
  for (const section of below) section.draw(page);
}

/** rustc's look: a header, frames, notes, fixes, and then each cause in the same way. */
export function rich(sink: Sink, diagnostic: Diagnostic, context: RenderContext): void {
  drawOne(sink, diagnostic, "", context);
  if (!diagnostic.cause) return;
  const { causes, leftOut } = causesOf(diagnostic, context);
  for (const cause of causes) drawOne(sink, cause, CAUSED_BY, context);
  for (const text of leftOut) {
    sink.row();
    sink.put(CAUSED_BY, "message");
    sink.put(text);
  }
}
