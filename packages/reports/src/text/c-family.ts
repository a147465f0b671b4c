// What the plain text of gcc and clang has beyond the common header.
import type { Fix } from "@x/diag";
import type { Range } from "@x/span";
import type { Convention } from "../places/conventions.js";
import { withLineEndsOf } from "../places/lines.js";
import { editOfRange } from "../places/tool-range.js";
import { targetOf, type Context } from "../core/context.js";
import { parseRange, type Header } from "./header.js";

/** A replacement that the compiler proposes. Its columns count bytes. */
export interface FixIt {
  readonly file: string;
  readonly range: Range;
  readonly text: string;
}

/** Whether a line is part of the chain of includes that leads to the next header. */
export function isIncludeTrace(line: string): boolean {
  return /^(?:In file included| {17})\s?from .*:\d{1,9}[,:]$/.test(line);
}

/** Whether a message is a step of the template instantiation that leads to the next error. */
export function isInstantiationStep(message: string): boolean {
  return /^(?:(?:recursively )?required (?:from|by|for) |in .constexpr. expansion |\[ skipping )/.test(
    message,
  );
}

/** Whether a line heads the drawing of the path that `-fanalyzer` took to a finding. */
export function beginsEvents(line: string): boolean {
  return /^ {2}(?:\S.{0,1024}: )?events? \d{1,9}(?:-\d{1,9})?$/.test(line);
}

/** Reads a line of `-fdiagnostics-parseable-fixits`. */
export function parseFixIt(line: string): FixIt | undefined {
  const match = /^fix-it:"(.{1,4096}?)":\{(\d{1,9}:\d{1,9}-\d{1,9}:\d{1,9})\}:"/.exec(line);
  if (!match || !line.endsWith('"')) return undefined;
  const [prefix, file = "", range = ""] = match;
  const text = line.slice(prefix.length, -1);
  return { file: unescapeC(file), range: parseRange(range), text: unescapeC(text) };
}

/** The new lines that gcc draws as `+++ |+text`, above the line that the header points at. */
export function drawnInsertions({ file, line, column }: Header, rows: readonly string[]): FixIt[] {
  if (file === undefined || line === undefined || column !== 1) return [];
  const added = rows.flatMap((row) => /^ {0,12}\+\+\+ \|\+(.*)/.exec(row)?.[1] ?? []);
  const start = { line, column };
  return added.length > 0
    ? [{ file, range: { start, end: start }, text: `${added.join("\n")}\n` }]
    : [];
}

/** Reads a string as C and git quote it. Bytes outside ASCII come as octal escapes. */
export function unescapeC(text: string): string {
  return text.replace(/(?:\\[0-7]{3}){1,4092}|\\(.)/g, (octal, letter: string | undefined) => {
    if (letter !== undefined) return letter === "n" ? "\n" : letter === "t" ? "\t" : letter;
    const bytes = octal.slice(1).split("\\");
    return new TextDecoder().decode(Uint8Array.from(bytes, (byte) => parseInt(byte, 8)));
  });
}

/**
 * The fix that some fix-its make together, if there are any. It is `unsafe`: most are guesses at
 * what was meant, and the compilers do not say which are not.
 */
export function toFixes(
  fixIts: readonly FixIt[],
  message: string,
  convention: Convention,
  context: Context,
): Fix[] {
  const edits = fixIts.map(({ file, range, text }) => {
    const target = targetOf(file, context);
    return editOfRange(target, range, withLineEndsOf(target.source, text), convention);
  });
  return edits.length > 0 ? [{ message, applicability: "unsafe", edits }] : [];
}
