import { toPrintable } from "@x/source";
import { isNarrow } from "./characters.js";

// A CI runner obeys `##[name]` anywhere in a log line, and `::name` at its start. The stand-ins are
// as wide as what they replace. Only command names count after `::`, which is also path syntax.
let bracketCommand: RegExp | undefined;
const COLON_COMMAND =
  /(?<![\w:>]):(?=:\s*(error|warning|notice|debug|echo|(end)?group|\w+-\w+)\b)/gi;

/** ASCII without `#` and `:`, as most names and messages are. */
const PLAIN_WORDS = /^[ -"$-9;-~]*$/;

/** Whether a text has no controls, and none of what commands are made of. */
function isHarmless(text: string): boolean {
  return PLAIN_WORDS.test(text) || (isNarrow(text) && !text.includes("::"));
}

/** Keeps a line of source, which is always drawn behind a gutter, from being a CI command. */
export function defuse(text: string): string {
  if (!text.includes("#")) return text;
  return text.replace((bracketCommand ??= /#(?=\p{DI}*#\p{DI}*(vso)?\[)/gu), "♯");
}

/** The same for text that may start a row. */
export function defuseLine(text: string): string {
  return defuse(text).replace(COLON_COMMAND, "∶");
}

/** Untrusted text as part of one row: no controls, no tabs, no CI commands. */
export function safeText(text: string): string {
  if (isHarmless(text)) return text;
  return defuseLine(toPrintable(text)).replaceAll("\t", "    ");
}

/** The lines of an untrusted message, each made safe. */
export function safeLines(text: string): string[] {
  return isHarmless(text) ? [text] : text.split(/\r?\n/).map(safeText);
}
