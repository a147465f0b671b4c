import { BYTES } from "../places/conventions.js";
import { blockOf } from "../text/block.js";
import { numbersOf } from "../text/header.js";
import { isBlank, take, takeWhile } from "../text/scene.js";
import { OXLINT, type Tool } from "../text/tools.js";
import type { TextDialect } from "./dialect.js";

const MIETTE: Tool = { name: "miette", counts: BYTES };
const MIETTE_BY_MARK: Tool = { name: "miette", caret: "cells" };
const MESSAGE = /^(?:Error: )? {2}([x×!⚠>☞]) (?:([\w-]{1,60}\([\w/-]{1,200}\)): )?(.*)/;
const OPENING = /^ {2,12}(?:,-|╭─)\[(?<file>.{1,4096}):(?<line>\d{1,9}):(?<column>\d{1,9})\]$/;
const QUOTE = /^ {1,12}(\d{1,9}) [|│] ?(.*)/;
const DRAWING = /^ {1,12}(?:\d{1,9} [|│]|[:·⋮]|`-|╰─|,-|╭─)/;
const UNDERLINE = /^ +[:·] ( *[\^|─┬]+)$/;
const LABEL = /(?:`--|╰──) (.+)/;
const BRACKET = /,->|╭─▶/;
const ADVICE = /^ {2}(help|note): (.*)/;

function lineOf(row = ""): number | undefined {
  const number = QUOTE.exec(row)?.[1];
  return number === undefined ? undefined : Number(number);
}

/** A line that has a mark: the stated one if it has, or else the first. */
function markedLine(rows: readonly string[], stated: number | undefined): number | undefined {
  const isMarked = (row: string, index: number): boolean =>
    BRACKET.test(row) || UNDERLINE.test(rows[index + 1] ?? "");
  const lines = rows.filter(isMarked).map((row) => lineOf(row));
  return lines.includes(stated) ? stated : lines[0];
}

/** The line that a finding is on and the row below it, in the manner of rustc. */
function frameAt(line: number | undefined, rows: readonly string[]): string[] {
  const index = rows.findIndex((row) => lineOf(row) === line);
  // The margin of a label of several lines cannot be told from the code.
  if (index < 0 || rows.some((row) => BRACKET.test(row))) return [];
  const underline = UNDERLINE.exec(rows[index + 1] ?? "")?.[1]?.replace(/\S/g, "^");
  const quote = `${line ?? ""} | ${QUOTE.exec(rows[index] ?? "")?.[2] ?? ""}`;
  return underline === undefined ? [quote] : [quote, `  | ${underline}`];
}

export const miette: TextDialect = {
  name: "miette",
  shape: "`× message` over `╭─[file:line:column]`",
  writers: "oxlint, and other tools that use miette",
  begins: MESSAGE,
  *read(first, scene) {
    const [, level, code, text = ""] = MESSAGE.exec(first) ?? [];
    const more = yield* takeWhile(scene, (line) => /^ {2}[|│]/.test(line), 100);
    const groups = (yield* take(scene, OPENING))?.groups;
    // Test runners mark a failed test with the same sign.
    if (!groups) return false;
    const drawing = yield* takeWhile(scene, (line) => DRAWING.test(line));
    const notes = drawing
      .flatMap((row) => LABEL.exec(row)?.[1] ?? [])
      .map((message) => blockOf({ message }));
    for (let advice; (advice = yield* take(scene, ADVICE));) {
      const rows = yield* takeWhile(scene, (line) => /^ {4}/.test(line));
      notes.push(blockOf({ level: advice[1], message: advice[2] ?? "" }, rows));
    }
    yield* takeWhile(scene, isBlank);

    const message = [text, ...more.map((line) => line.slice(4))].join("\n");
    const stated = numbersOf(groups);
    // Some releases give the start of a line or of the frame, and only the underline tells the fault's.
    const marked = !code && stated.column === 1 ? markedLine(drawing, stated.line) : undefined;
    const numbers = marked === undefined ? stated : { line: marked };
    const header = {
      ...numbers,
      file: groups.file,
      level,
      code,
      message,
      tool: code ? OXLINT : marked === undefined ? MIETTE : MIETTE_BY_MARK,
    };
    scene.report(blockOf(header, frameAt(numbers.line, drawing)), notes);
    return true;
  },
};
