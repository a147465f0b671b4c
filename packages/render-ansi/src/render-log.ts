import { toPrintable } from "@x/source";
import { stripEscapes } from "@x/source/internal";
import { RESET } from "./paint/escapes.js";
import { ForeignLook } from "./paint/foreign-look.js";
import { defuseLine } from "./text/safe.js";

interface LogOptions {
  readonly color?: boolean | undefined;
}

const LOOK_CHANGE = /\x1b\[([\d;:]*)m/;

/**
 * Another program's output, made safe to print between diagnostics: its escapes are dropped, other
 * controls become visible, and no line can act as a CI command. Tabs and line breaks stay. With
 * `color`, so do its colours, bold, dim, italic and underline, which are closed on each line.
 */
export function renderLog(text: string, options?: LogOptions): string; // eslint-disable-line @typescript-eslint/unified-signatures -- see the next form
/** The form that fits as a callback, as in `lines.map(renderLog)`. */
export function renderLog(text: string): string;
export function renderLog(text: string, options?: LogOptions): string {
  if (!options?.color) return stripEscapes(text).split(/\r?\n/).map(safeLine).join("\n");
  const look = new ForeignLook();
  // A tool may change its colour between the CR and the LF.
  const lines = text.split("\n");
  return lines.map((line, index) => colored(line, look, index < lines.length - 1)).join("\n");
}

function safeLine(line: string): string {
  return defuseLine(toPrintable(line));
}

function colored(line: string, look: ForeignLook, hasBreak: boolean): string {
  const runs: { text: string; escape: string }[] = [];
  line.split(LOOK_CHANGE).forEach((part, index) => {
    if (index % 2 === 1) look.change(part);
    else runs.push({ text: toPrintable(stripEscapes(part)), escape: look.escape });
  });
  const stripped = stripEscapes(line);
  const plain = toPrintable(hasBreak ? stripped.replace(/\r$/, "") : stripped);
  // A command is looked for in the whole line, as colours may divide it. Its stand-ins are as long.
  const safe = defuseLine(plain);
  // A colour inside another escape, or inside a character, leaves runs that are not this text.
  if (
    !runs
      .map(({ text }) => text)
      .join("")
      .startsWith(plain)
  )
    return safe;

  let start = 0;
  const painted = runs.map(({ text, escape }) => {
    const shown = safe.slice(start, (start += text.length));
    return shown && escape ? escape + shown + RESET : shown;
  });
  return painted.join("");
}
