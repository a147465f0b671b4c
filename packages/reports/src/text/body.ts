// What follows the header of a compiler's finding: more of the message, a frame, notes and fix-its.
import { targetOf } from "../core/context.js";
import { isQuoteOf } from "../places/align.js";
import { hasGutter, isCaretRow } from "../places/drawing.js";
import { indentOf } from "../places/lines.js";
import { blockOf, type Block } from "./block.js";
import { isBoxOpening, readBoxFrame } from "./box-frame.js";
import { beginsEvents, isIncludeTrace, parseFixIt } from "./c-family.js";
import { parseHeader, type Header } from "./header.js";
import { NEXT_LINE, isBlank, take, takeWhile, type Reading, type Scene } from "./scene.js";

/** The line under a message that gives its place, as rustc and Ruff write it. */
export const ARROW = /^ {1,12}--> (.{1,4096}):(\d{1,9}):(\d{1,9})$/;
const BULLET = /^ {1,12}= (note|help|warning): /;
const INFO = "info: ";
const SUGGESTION = /^ {0,12}(?:\d{1,9} [+~-]|[+-])(?: |$)/;
const CARGO_PROGRESS = /^(?= {1,9}[A-Z][a-z]+(?:ing|ed) ).{12} /;
/** How many lines a message may be wrapped over, before the line that it quotes. */
const MOST_WRAPPED = 4;

/** Reads a finding from its header on. The first block is the finding, and the others its notes. */
export function* readBody(
  header: Header,
  indent: number,
  scene: Scene,
): Reading<[Block, ...Block[]]> {
  const blocks: [Block, ...Block[]] = [blockOf(header)];
  const exists = (file: string): boolean => scene.exists(file);
  for (;;) {
    const open = blocks.at(-1) ?? blocks[0];
    const before = scene.position;
    let line = yield NEXT_LINE;
    // Includes lead either to a note, or to the next finding.
    while (line !== undefined && isIncludeTrace(line)) line = yield NEXT_LINE;
    if (line === undefined) break;
    const followsIncludes = scene.position > before + 1;
    if (isBoxOpening(line)) {
      blocks.push(...(yield* readBoxFrame(line, open, scene)));
      continue;
    }
    if (!followsIncludes && joinDrawing(blocks, line)) continue;

    const next = parseHeader(line, exists);
    // ShellCheck's `note` is a finding of its own, and has a code to show it.
    if (next && (next.level === "note" || next.level === "help") && !next.code) {
      blocks.push(blockOf(next));
      continue;
    }
    if (!followsIncludes && continues(line, next, indent)) {
      open.rows.push(line);
      continue;
    }
    scene.giveBack(before);
    if (next || followsIncludes || !(yield* readBareQuote(open, scene))) {
      scene.giveBack(before);
      // rustc's blank lines part its findings, and ours have their own.
      yield* take(scene, /^$/);
      return blocks;
    }
  }
  scene.giveBack();
  return blocks;
}

/** Takes a line whose look alone shows that it belongs to the last block. */
function joinDrawing(blocks: [Block, ...Block[]], line: string): boolean {
  const block = blocks.at(-1) ?? blocks[0];
  const [, file, row, column] = ARROW.exec(line) ?? [];
  const [bullet, level] = BULLET.exec(line) ?? [];
  const fixIt = parseFixIt(line);
  // Anywhere but after a frame, it is a line of a log.
  const isInfo = line.startsWith(INFO) && blocks[0].rows.some(hasGutter);
  const isSuggestion = block.header.level === "help" && SUGGESTION.test(line);
  if (file !== undefined && block.header.file === undefined) {
    block.header = { ...block.header, file, line: Number(row), column: Number(column) };
  } else if (bullet !== undefined) {
    const lead = level === "warning" ? "warning: " : "";
    blocks.push(blockOf({ level, message: lead + line.slice(bullet.length) }));
  } else if (isInfo) {
    blocks.push(blockOf({ level: "note", message: line.slice(INFO.length) }));
  } else if (fixIt) {
    block.fixIts.push(fixIt);
  } else if (beginsEvents(line)) {
    blocks.push(blockOf({ level: "note", message: line.trim() }));
  } else if (isSuggestion || hasGutter(line) || isCaretRow(line)) {
    block.rows.push(line);
  } else {
    return false;
  }
  return true;
}

/** An indented line goes on with the message, unless it is a finding as much as the header is. */
function continues(line: string, asHeader: Header | undefined, indent: number): boolean {
  if (!/^[ \t]/.test(line) || isBlank(line) || CARGO_PROGRESS.test(line)) return false;
  return !asHeader || (asHeader.level === undefined && indentOf(line) > indent);
}

/** Reads lines at the margin that the row after them shows to be source code. */
function* readBareQuote({ header, rows }: Block, scene: Scene): Reading<boolean> {
  if (header.line === undefined || rows.length > 1 || !rows.every(hasGutter)) return false;
  const [numbered] = rows;
  const isText = (line: string): boolean => !isBlank(line) && !isCaretRow(line) && !hasGutter(line);
  const isOwn = (line: string): boolean => isText(line) && !parseHeader(line, () => false);
  const lines = yield* takeWhile(scene, isOwn, numbered === undefined ? MOST_WRAPPED : 1);
  const quote = lines.pop();
  const marks = yield NEXT_LINE;
  if (quote === undefined || marks === undefined) return false;

  if (numbered !== undefined) {
    // gcc has wrapped its quote, and then prints a blank line.
    if (!hasGutter(marks)) return false;
    rows.splice(0, 1, `${numbered} ${quote}`, marks);
    yield* take(scene, /^$/);
    return true;
  }
  if (!isCaretRow(marks)) return false;
  if (lines.length > 0) {
    const { source } = targetOf(header.file ?? "", scene.context);
    if (!source || !isQuoteOf(quote, source.lineText(header.line))) return false;
  }
  rows.push(...lines, quote, marks);
  return true;
}
