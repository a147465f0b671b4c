import type { Diagnostic } from "@x/diag";
import type { Located } from "@x/diag/internal";
import { causesOf } from "../content/details.js";
import { quoted, textAt } from "../content/edits.js";
import { outlineOf, type Item } from "../content/outline.js";
import type { Sink } from "../look/sink.js";
import type { RenderContext } from "../content/context.js";
import { safeText } from "../text/safe.js";

const SPOKEN_TITLES = new Map([
  ["fatal", "Fatal error"],
  ["docs", "Documentation"],
  ["fix", "Possible fix"],
]);

function spoken(title: string): string {
  return SPOKEN_TITLES.get(title) ?? title.charAt(0).toUpperCase() + title.slice(1);
}

function describePlace({ file, start, lastLine = 0 }: Located): string {
  if (!start) return file;
  const column = start.column === undefined ? "" : `, column ${start.column}`;
  const until = lastLine > start.line ? `, to line ${lastLine}` : "";
  return `${file}, line ${start.line}${column}${until}`;
}

function describeLabel(place: Located): string {
  const text = textAt(place);
  return `In ${describePlace(place)}${text ? `, at ${quoted(text)}` : ""}`;
}

function sentence(lead: string, text: string): string {
  const lines = text.split(/\r?\n/).flatMap((line) => line.trim() || []);
  const clauses = lines.map((line, index) =>
    index === lines.length - 1 || /[.?!:;,]$/.test(line) ? line : `${line};`,
  );
  const whole = [lead, clauses.join(" ")].filter(Boolean).join(": ");
  // A full stop after a URL would become part of it.
  const isClosed = /[.?!]$/.test(whole) || whole.slice(whole.lastIndexOf(" ")).includes("://");
  return safeText(isClosed ? whole : `${whole}.`);
}

function sentencesOf({ title, text, place }: Item): string[] {
  if (title === undefined) return [sentence(place ? describeLabel(place) : "", text)];
  return [sentence(spoken(title), text), ...(place ? [sentence(describeLabel(place), "")] : [])];
}

/** Plain sentences, one a line, with no drawing and no escapes. */
export function narrated(sink: Sink, diagnostic: Diagnostic, context: RenderContext): void {
  const { causes, leftOut } = causesOf(diagnostic, context);
  const sentences = [diagnostic, ...causes].flatMap((each, index) => {
    const title =
      index === 0 ? spoken(each.severity) : `Caused by ${spoken(each.severity).toLowerCase()}`;
    return [
      sentence(each.code ? `${title} ${each.code}` : title, each.message),
      ...outlineOf(each, context, describePlace).flatMap(sentencesOf),
    ];
  });
  for (const text of [...sentences, ...leftOut.map((each) => sentence("", each))]) {
    sink.row();
    sink.put(text);
  }
}
