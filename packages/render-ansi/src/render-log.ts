import { toPrintable } from "@x/source";
import { defuseLine } from "./text/safe.js";

// A control sequence, or an operating-system command such as a link or a window title.
const ESCAPE = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(?:\x07|\x1b\\))/g;

/**
 * Another program's output, made safe to print between diagnostics: its escapes are dropped, other
 * controls become visible, and no line can act as a CI command. Tabs and line breaks stay.
 */
export function renderLog(text: string): string {
  return text
    .replace(ESCAPE, "")
    .split(/\r?\n/)
    .map((line) => defuseLine(toPrintable(line)))
    .join("\n");
}
