import { toPrintable } from "@x/source";
import { stripEscapes } from "@x/source/internal";
import { defuseLine } from "./text/safe.js";

/**
 * Another program's output, made safe to print between diagnostics: its escapes are dropped, other
 * controls become visible, and no line can act as a CI command. Tabs and line breaks stay.
 */
export function renderLog(text: string): string {
  return stripEscapes(text)
    .split(/\r?\n/)
    .map((line) => defuseLine(toPrintable(line)))
    .join("\n");
}
