import { computeEdits, type Edit } from "@x/span";
import type { Source } from "../source/source.js";
import { splitsCrlf } from "../text/boundaries.js";
import { blockAround, hasHole, isLineBreak, type Block } from "./blocks.js";
import type { Embedding } from "./embed.js";
import { afterGap, beforeGap } from "./parts.js";

/**
 * The edits of the outer text that have the effect of some sorted, valid edits of the inner one, or
 * `undefined` if there are none that are sure to. A margin comes and goes with its line. Whatever
 * else lies between the parts stays.
 */
export function outerEdits(
  edits: readonly Edit[],
  inner: Source,
  embedding: Embedding,
): Edit[] | undefined {
  const carry = (edit: Edit): Edit | undefined => {
    const block = blockAround(edit, inner, embedding);
    if (!block || hasHole(block, edit)) return undefined;
    return carryEdit(edit, block, inner.text, embedding.outer.text);
  };
  const carryAll = (given: readonly Edit[]): Edit[] | undefined => {
    const carried = separate(given, inner.text).map(carry);
    return carried.every((edit) => edit !== undefined) ? carried : undefined;
  };
  // A wide edit, such as a formatter's, often changes nothing at the gaps that it reaches over.
  return carryAll(edits) ?? carryAll(edits.flatMap((edit) => changesOf(edit, inner.text)));
}

function changesOf({ start, end, text }: Edit, whole: string): Edit[] {
  return computeEdits(whole.slice(start, end), text).map((change) => ({
    start: start + change.start,
    end: start + change.end,
    text: change.text,
  }));
}

/** Edits that can each be judged alone: none touches another, or ends inside an old or new CRLF. */
function separate(edits: readonly Edit[], text: string): Edit[] {
  return joinTouching(joinTouching(edits).map((edit) => withWholeLineBreaks(edit, text)));
}

function joinTouching(edits: readonly Edit[]): Edit[] {
  const joined: Edit[] = [];
  for (const edit of edits) {
    const last = joined.at(-1);
    if (last?.end !== edit.start) joined.push(edit);
    else joined[joined.length - 1] = { ...last, end: edit.end, text: last.text + edit.text };
  }
  return joined;
}

function withWholeLineBreaks({ start, end, text }: Edit, whole: string): Edit {
  const meetsLf = (text[0] ?? whole[end]) === "\n";
  const head = whole[start - 1] === "\r" && (meetsLf || splitsCrlf(whole, start)) ? "\r" : "";
  const leavesCr = (head + text).endsWith("\r");
  const tail = whole[end] === "\n" && (leavesCr || splitsCrlf(whole, end)) ? "\n" : "";
  return { start: start - head.length, end: end + tail.length, text: head + text + tail };
}

function carryEdit(edit: Edit, block: Block, inner: string, outer: string): Edit | undefined {
  const { start, end, text } = edit;
  const { parts, margin } = block;
  /** The margin of the line that starts at an offset, if one does. */
  const marginAt = (offset: number): string | undefined => {
    if (offset === block.start) return block.firstMargin;
    if (!isLineBreak(inner[offset - 1])) return undefined;
    return outer.slice(beforeGap(parts, offset), afterGap(parts, offset));
  };
  const [startMargin, endMargin] = [marginAt(start), marginAt(end)];
  const from = afterGap(parts, start);
  const to =
    start === end || endMargin !== undefined ? afterGap(parts, end) : beforeGap(parts, end);

  const leavesLineStart = text === "" ? startMargin !== undefined : isLineBreak(text.at(-1));
  const sparesNextLine = endMargin !== undefined && leavesLineStart;
  // If the last line were left open, the closing fence would join it and close nothing.
  const meetsFence = block.isFenced && end === block.end;
  if (meetsFence && !sparesNextLine) return undefined;

  if (margin === undefined) {
    const changesLines = /[\r\n]/.test(text + inner.slice(start, end));
    // A blank line may lack its margin, and a short margin may take an indent for its own.
    const needsMargin =
      !/^\S/.test(inner.charAt(start)) || /^[ \t]/.test(text || inner.charAt(end));
    return changesLines || (startMargin !== undefined && needsMargin)
      ? undefined
      : { start: from, end: to, text };
  }

  // Each line that starts in the new text gets the margin, but the line after it keeps its own.
  const lines = text.split(/(?<=\n|\r(?!\n))/).filter((line) => line !== "");
  if (leavesLineStart && !sparesNextLine) lines.push("");
  const isNewLine = (index: number): boolean => index > 0 || startMargin !== undefined;
  const losesBlank = (line: string, index: number): boolean =>
    isNewLine(index) && margin.endsWith(">") && /^[ \t]/.test(line || inner.charAt(end));
  if (lines.some(losesBlank)) return undefined;
  const replacement = lines
    .map((line, index) => (isNewLine(index) ? margin + line : line))
    .join("");

  const keepsMargin = startMargin === margin && !sparesNextLine;
  if (keepsMargin) return { start: from, end: to, text: replacement.slice(margin.length) };
  const carried = {
    start: from - (startMargin?.length ?? 0),
    end: sparesNextLine ? to - endMargin.length : to,
    text: replacement,
  };
  const deletesLastLines = meetsFence && text === "" && start < end;
  const mendsMargin = startMargin !== undefined && startMargin !== margin;
  return deletesLastLines || mendsMargin ? withBreakBefore(carried, outer) : carried;
}

/**
 * For an edit that is right only at the start of a line. It takes in the line break before it, so that
 * it overlaps any other fix that would remove that or write there.
 */
function withBreakBefore({ start, end, text }: Edit, outer: string): Edit {
  const lineBreak = /\r?\n$|\r$/.exec(outer.slice(Math.max(start - 2, 0), start))?.[0] ?? "";
  return { start: start - lineBreak.length, end, text: lineBreak + text };
}
