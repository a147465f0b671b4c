import type { Diagnostic } from "@x/diag";
import { locate } from "@x/diag/internal";
import type { RenderContext } from "../content/context.js";
import type { Sink } from "../look/sink.js";
import { safeText } from "../text/safe.js";
import { putHeader, putPlace } from "./phrases.js";

/** `file:line:column: severity[code]: message`, added to the current row. */
export function putShort(sink: Sink, diagnostic: Diagnostic, context: RenderContext): void {
  const anchor = diagnostic.labels?.[0];
  if (anchor) {
    const place = locate(anchor, context.lookup);
    putPlace(sink, place, context);
    if (place.file || place.start) sink.put(": ");
  }
  const lines = diagnostic.message.split(/\r?\n/);
  const message = safeText(lines.map((line, index) => (index ? line.trim() : line)).join(" "));
  putHeader(sink, diagnostic, message, context);
}

/** One row for each diagnostic. */
export function short(sink: Sink, diagnostic: Diagnostic, context: RenderContext): void {
  sink.row();
  putShort(sink, diagnostic, context);
}
