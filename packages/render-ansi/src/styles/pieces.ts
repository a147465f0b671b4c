import type { Diagnostic } from "@x/diag";
import { toFileUri } from "@x/source";
import { formatSpot, type Spot } from "../content/spots.js";
import { link } from "../look/link.js";
import type { Settings } from "../options.js";
import { safeLines, safeText } from "../text/safe.js";
import { wrap } from "../text/wrap.js";

const ABSOLUTE_PATH = /^([a-z]:)?[\\/]/i;

function fileLink({ file, start }: Spot, { links }: Settings): string | undefined {
  if (typeof links === "function") return links(file, start);
  if (!links) return undefined;
  if (file.startsWith("file:/")) return file;
  return ABSOLUTE_PATH.test(file) ? toFileUri(file) : undefined;
}

/** `file:line:column`, safe and linked. */
export function placeText(spot: Spot, settings: Settings): string {
  return link(fileLink(spot, settings), formatSpot(spot, safeText(spot.file)));
}

/** `severity[code]`, safe and not yet painted or linked. */
export function titleText({ severity, code }: Diagnostic): string {
  return code ? `${safeText(severity)}[${safeText(code)}]` : safeText(severity);
}

/** `severity[code]: message`, where the message is already safe. */
export function header(diagnostic: Diagnostic, message: string, { look, links }: Settings): string {
  const { severity, code, url = "" } = diagnostic;
  const title = look.paint(severity, titleText(diagnostic));
  // The URL may come from a foreign report, and a terminal opens whatever scheme it is given.
  const isLinked = links && code && /^https?:\/\//i.test(url);
  return (
    (isLinked ? link(url, title) : title) + look.paint("message", message ? `: ${message}` : ":")
  );
}

/** Appends `text` after `lead`, which is `indent` cells wide, with its further rows indented as far. */
export function pushHanging(
  rows: string[],
  lead: string,
  indent: number,
  text: string,
  width: number,
): void {
  wrap(safeLines(text), width - indent).forEach((row, index) => {
    if (index === 0) rows.push(row ? lead + row : lead.trimEnd());
    else rows.push(row && " ".repeat(indent) + row);
  });
}
