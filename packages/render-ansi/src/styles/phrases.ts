import type { Diagnostic } from "@x/diag";
import type { Located } from "@x/diag/internal";
import { toFileUri } from "@x/source";
import type { RenderContext } from "../content/context.js";
import { formatPlace } from "../content/labels.js";
import type { Sink } from "../look/sink.js";
import { safeLines, safeText } from "../text/safe.js";
import { spaces } from "../text/spaces.js";
import { wrap } from "../text/wrap.js";

export const CAUSED_BY = "caused by: ";

const ABSOLUTE_PATH = /^([a-z]:)?[\\/]/i;

function fileLink({ file, start }: Located, { links }: RenderContext): string | undefined {
  if (typeof links === "function") return links(file, start);
  if (!links) return undefined;
  if (file.startsWith("file:/")) return file;
  return ABSOLUTE_PATH.test(file) ? toFileUri(file) : undefined;
}

/** `file:line:column` */
export function putPlace(sink: Sink, place: Located, context: RenderContext): void {
  sink.put(
    formatPlace(place, safeText(place.file)),
    undefined,
    undefined,
    fileLink(place, context),
  );
}

/** `severity[code]`, safe to print. */
export function titleOf({ severity, code }: Diagnostic): string {
  return code ? `${severity}[${safeText(code)}]` : severity;
}

/** `severity[code]: message`, where the message is already safe. */
export function putHeader(
  sink: Sink,
  diagnostic: Diagnostic,
  message: string,
  { links }: RenderContext,
): void {
  const { severity, code, url = "" } = diagnostic;
  // The URL may come from a foreign report, and a terminal opens whatever scheme it is given.
  const isLinked = links && code && /^https?:\/\//i.test(url);
  sink.put(titleOf(diagnostic), severity, undefined, isLinked ? url : undefined);
  sink.put(message ? `: ${message}` : ":", "message");
}

/** Ends the row with a space and a text, whose further rows are indented by `indent` cells. */
export function putHanging(sink: Sink, indent: number, text: string, width: number): void {
  wrap(safeLines(text), width - indent).forEach((row, index) => {
    if (index > 0) sink.row();
    if (row) sink.put(spaces(index > 0 ? indent : 1) + row);
  });
}
