import type { Diagnostic } from "@x/diag";
import { spotOf } from "../content/spots.js";
import type { Settings } from "../options.js";
import { safeText } from "../text/safe.js";
import { header, placeText } from "./pieces.js";

/** One `file:line:column: severity[code]: message` line. */
export function short(diagnostic: Diagnostic, settings: Settings): string {
  const anchor = diagnostic.labels?.[0];
  const place = anchor && placeText(spotOf(anchor, settings.lookup, anchor.excerpt), settings);
  const lines = diagnostic.message.split(/\r?\n/);
  const message = safeText(lines.map((line, index) => (index ? line.trim() : line)).join(" "));
  return (place ? `${place}: ` : "") + header(diagnostic, message, settings);
}
