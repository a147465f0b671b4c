import type { Diagnostic } from "@x/diag";
import { causesOf } from "../content/details.js";
import { quoted } from "../content/edits.js";
import { outlineOf, type Item } from "../content/outline.js";
import type { Spot } from "../content/spots.js";
import type { Settings } from "../options.js";
import { safeText } from "../text/safe.js";

const SPOKEN_TITLES = new Map([
  ["fatal", "Fatal error"],
  ["docs", "Documentation"],
  ["fix", "Possible fix"],
]);

function spoken(title: string): string {
  return SPOKEN_TITLES.get(title) ?? title.charAt(0).toUpperCase() + title.slice(1);
}

function describePlace({ file, start, end }: Spot): string {
  if (!start) return file;
  const column = start.column === undefined ? "" : `, column ${start.column}`;
  const until = end && end.line > start.line ? `, to line ${end.line}` : "";
  return `${file}, line ${start.line}${column}${until}`;
}

function describeLabel(spot: Spot): string {
  const span = spot.text?.place.span;
  const text = spot.text?.view.source.text.slice(span?.start, span?.end);
  return `In ${describePlace(spot)}${text ? `, at ${quoted(text)}` : ""}`;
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

function sentencesOf({ title, text, spot }: Item): string[] {
  if (title === undefined) return [sentence(spot ? describeLabel(spot) : "", text)];
  return [sentence(spoken(title), text), ...(spot ? [sentence(describeLabel(spot), "")] : [])];
}

/** Plain sentences, one a line, with no drawing and no escapes. */
export function narrated(diagnostic: Diagnostic, settings: Settings): string {
  const { causes, leftOut } = causesOf(diagnostic, settings);
  const sentences = [diagnostic, ...causes].flatMap((each, index) => {
    const title =
      index === 0 ? spoken(each.severity) : `Caused by ${spoken(each.severity).toLowerCase()}`;
    return [
      sentence(each.code ? `${title} ${each.code}` : title, each.message),
      ...outlineOf(each, settings, describePlace).flatMap(sentencesOf),
    ];
  });
  return [...sentences, ...leftOut.map((text) => sentence("", text))].join("\n");
}
