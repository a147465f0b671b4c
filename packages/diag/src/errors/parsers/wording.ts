// What parsers say of a place in their messages.
import type { Source } from "@x/source";
import type { Claim } from "@x/source/internal";

/** A message is searched no further, since some list a whole grammar. */
const SEARCHED = 2000;

const IN_WORDS = /\b(?:line|row):? ?(\d+)(?:[,:]? ?(?:col(?:umn)?|char(?:acter)?):? ?|:)(\d+)/i;
const IN_DIGITS = /(?:^|[([\s]|[a-z]:)(\d+):(\d+)(?=[)\]:-]|$)/im;

/** The line and the column that a message names. */
export function positionInMessage(message: string): Claim["from"] {
  const start = message.slice(0, SEARCHED);
  const [, line, column] = IN_WORDS.exec(start) ?? IN_DIGITS.exec(start) ?? [];
  return line ? { line: Number(line), column: Number(column), isFromOne: true } : undefined;
}

const FOUND =
  /\b(?:unexpected|unmatched|unrecognized|invalid|illegal|found|got)(?::? \w+){0,2}:? (?:(['"`])(.+?)(?:\1(?!['"`])|\n)|[<«‘“](.+?)[>»’”]|([^\s\w]{1,3})$)/im;

/** What a message quotes as the thing that was found, rather than as what was expected. */
export function quotedAsFound(message: string): string[] {
  const [said = "", , inQuotes, inBrackets, bareSign] =
    FOUND.exec(message.slice(0, SEARCHED)) ?? [];
  const quoted = inQuotes ?? inBrackets ?? bareSign;
  return quoted && !/\bexpect/i.test(said) ? [quoted] : [];
}

const CARET_ROW = /^[\s|│-]{0,999}\^[\^~-]*\s*$/;
const GUTTER_ROW = /^[ >]{0,8}\d* {0,8}[|│╷╵]|^[ >]{0,8}\d+[:> ]/;

/** A message without the frame that the parser drew in it, for an error on a line. */
export function withoutFrame(message: string, line: number, source: Source): string {
  const rows = message.split(/\r*\n/);
  const caret = rows.findIndex((row) => CARET_ROW.test(row));
  if (caret < 2) return message;
  const quoted = rows[caret - 1]?.trim() ?? "";
  const isQuoted = GUTTER_ROW.test(quoted) || source.lineText(line).includes(quoted);
  let [first, last] = [isQuoted ? caret - 1 : caret, caret];
  while (first > 1 && GUTTER_ROW.test(rows[first - 1] ?? "")) first--;
  while (GUTTER_ROW.test(rows[last + 1] ?? "")) last++;
  const kept = [...rows.slice(0, first), ...rows.slice(last + 1)];
  return kept.filter((row) => row.trim()).join("\n");
}

/** A message without the line and the column, which its label now gives. */
export function withoutPosition(message: string, line: number): string {
  // @babel/core puts the file's name before the message, and a frame after it.
  const [bare = message, frame] = message.split(/ \(\d+:\d+\):?(?:\n|$)/, 2);
  if (frame !== undefined)
    return bare.replace(/^(?:unknown(?: file)?|(?:[a-z]:)?[\\/][^\n:]*): /i, "");
  const position = `(?:(?:line|row):? ?${line}(?:,? col(?:umn)?:? ?\\d+)?|${line}:\\d+(?:-\\d+:\\d+)?)`;
  const leading = new RegExp(`^\\[?${position}]?:? `, "i");
  const trailing = new RegExp(`(?:,| at| on| -)? \\(?${position}\\)?:?(?=\\n|$)`, "i");
  const skipped = / at offset: \d+, skipped \d+ characters\.$/;
  return message.replace(leading, "").replace(trailing, "").replace(skipped, "") || message;
}
