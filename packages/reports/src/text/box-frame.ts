// Redraws a frame of box characters in the ASCII of rustc, which the rest of the package reads.
// codespan opens one with `┌─ place`, annotate-snippets with `╭▸ place`, and ariadne with `╭─[place]`.
import { blockOf, type Block } from "./block.js";
import { numbersOf } from "./header.js";
import { takeWhile, type Reading, type Scene } from "./scene.js";
import type { Tool } from "./tools.js";

/** All three pad their marks as a terminal draws the line, whatever their columns count. */
export const BOX_DRAWER: Tool = { name: "box", caret: "cells", isLookalike: true };

const PLACE = String.raw`(?<file>.{1,4096}?):(?<line>\d{1,9}):(?<column>\d{1,9})`;
const OPENING = /* @__PURE__ */ new RegExp(String.raw`^ {1,12}(?:┌─ |╭▸ |╭─\[ ?)${PLACE} ?\]?$`);
const OTHER_FILE = /* @__PURE__ */ new RegExp(
  String.raw`^ {1,12}(?:┌─ |[├╭]▸ |⸬ +|├─\[ ?)${PLACE} ?\]?$`,
);
const ROW = /^ {0,12}(?:(\d{1,9}) )?(?:[│┆·‡…] ?|[╰├╭]╴)(.*)/;
const CLOSING = /^─{1,12}╯$/;
const ADVICE = /^ {1,12}(?:[├╰│] (note|help)(?: \d+)?: |= (?:(note|help|hint): )?)(.*)/i;
/** What is drawn in the margin of a label that spans lines, which cannot be told from the code. */
const BRACKET = /^[│┃ ]{0,8}(?:[┏┗┌└╭╰][━─]*[┛┘^'│]|[╭├]─▶|[┏╭] )/;
const UNDERLINE = /^[ ━─┬┯^~▲-]*/;
const ASCII: Readonly<Record<string, string>> = {
  "━": "^",
  "┯": "^",
  "▲": "-",
  "─": "-",
  "┬": "-",
  "│": "|",
};

/** Whether a line opens such a frame. */
export function isBoxOpening(line: string): boolean {
  return /^ {1,12}[┌╭]/.test(line) && OPENING.test(line);
}

/** Reads the frame that a line has opened into a block. Gives the notes that it holds. */
export function* readBoxFrame(opening: string, block: Block, scene: Scene): Reading<Block[]> {
  const groups = OPENING.exec(opening)?.groups;
  const isRow = (row: string): boolean =>
    [ROW, CLOSING, ADVICE, OTHER_FILE].some((each) => each.test(row));
  const rows = yield* takeWhile(scene, isRow);
  const place = numbersOf(groups);
  if (block.header.file === undefined) {
    block.header = { ...block.header, file: groups?.file, ...place, drawer: BOX_DRAWER };
  } else {
    block.rows.push(`::: ${groups?.file ?? ""}:1:1`);
  }

  const notes: Block[] = [];
  const hasBrackets = rows.some((row) => BRACKET.test(ROW.exec(row)?.[2] ?? ""));
  let isUnderlined = false;
  for (const row of rows) {
    const [, level, codespanLevel, advice] = ADVICE.exec(row) ?? [];
    const [, number, text] = ROW.exec(row) ?? [];
    const other = OTHER_FILE.exec(row)?.groups?.file;
    if (advice !== undefined) {
      notes.push(blockOf({ level: (level ?? codespanLevel)?.toLowerCase(), message: advice }));
    } else if (other !== undefined) {
      block.rows.push(`::: ${other}:1:1`);
    } else if (text === undefined) {
      continue;
    } else if (hasBrackets) {
      const label = number === undefined ? /[\p{L}\p{N}`].*/u.exec(text)?.[0] : undefined;
      if (label !== undefined) notes.push(blockOf({ message: label }));
    } else if (number !== undefined) {
      block.rows.push(`${number} | ${text}`);
      isUnderlined = false;
    } else {
      const drawn = isUnderlined ? toHanging(text) : [toUnderline(text)];
      block.rows.push(...drawn.map((each) => `  | ${each}`));
      isUnderlined = true;
    }
  }
  markOnlyUnderline(block);
  return notes;
}

function toUnderline(text: string): string {
  const marks = UNDERLINE.exec(text)?.[0] ?? "";
  return marks.replace(/[^ -~]/g, (char) => ASCII[char] ?? char) + text.slice(marks.length);
}

/** ariadne leads from an underline to its label with a corner, where rustc has a bar over the label. */
function toHanging(text: string): string[] {
  const [lead = "", drawn = "", corner] = /^([ │]*)(╰[─┼]+ )?/.exec(text) ?? [];
  const bars = drawn.replaceAll("│", "|");
  const row = bars + text.slice(lead.length);
  return corner === undefined ? [row] : [`${bars}|`, row];
}

/** ariadne draws every label alike. One that stands alone on the header's line is the fault. */
function markOnlyUnderline({ header, rows }: Block): void {
  const below = rows.findIndex((row) => row.startsWith(`${header.line ?? ""} | `)) + 1;
  const row = below > 0 ? rows[below] : undefined;
  if (
    row !== undefined &&
    /^ {2}\| +-+ *$/.test(row) &&
    !rows.some((each) => /^ {2}\|[ -]*\^/.test(each))
  ) {
    rows[below] = row.replaceAll("-", "^");
  }
}
