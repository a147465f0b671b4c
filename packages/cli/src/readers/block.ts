import type { Diagnostic, Fix, Label, Note } from "@x/diag";
import type { Source } from "@x/source";
import { alignMark, isQuoteOf } from "../places/align.js";
import { CONVENTIONS, GCC_BYTES, type Convention, type Tool } from "../places/conventions.js";
import { indentOf, parseFrame, type Frame, type QuotedLine } from "../places/frame.js";
import { hasLoneCr, toolLine } from "../places/lines.js";
import { locate, offsetOf, spanLabel, tokenAt } from "../places/locate.js";
import { compact } from "../report/compact.js";
import { targetOf, type Context, type Emit, type Target } from "../report/context.js";
import { isCFamily, toFixes, type FixIt } from "./c-family.js";
import { severityOf, type Header } from "./header.js";

/** A header with the rows below it: a diagnostic, or one of its notes. */
export interface Block {
  header: Header;
  readonly rows: string[];
  readonly fixIts: FixIt[];
}

interface Reading {
  readonly context: Context;
  readonly tool: Tool | undefined;
  readonly emit: Emit;
}

/** Makes one diagnostic of a block and the blocks of its notes. */
export function readBlocks(main: Block, children: readonly Block[], reading: Reading): void {
  const { header } = main;
  const { message, labels } = readBlock(main, reading);
  const fixes: Fix[] = readFixes(main, "apply the compiler's suggestion", reading);
  const notes = children.map((child): Note => {
    const note = readBlock(child, reading);
    const { file, line, column, level } = child.header;
    const repeatsPlace = file === header.file && line === header.line && column === header.column;
    fixes.push(...readFixes(child, note.message, reading));
    return compact({
      kind: level === "help" ? "help" : "note",
      message: note.message,
      labels: repeatsPlace ? undefined : note.labels,
    });
  });
  const diagnostic = compact<Diagnostic>({
    severity: severityOf(header.level),
    message,
    code: header.code,
    labels,
    notes,
    fixes,
    tool: reading.tool,
  });
  reading.emit({ kind: "diagnostic", diagnostic });
}

function readFixes({ fixIts }: Block, message: string, { context, tool }: Reading): Fix[] {
  return toFixes(fixIts, message, tool === "clang" ? CONVENTIONS.clang : GCC_BYTES, context);
}

function readBlock(
  { header, rows }: Block,
  reading: Reading,
): { message: string; labels: Label[] } {
  if (header.file === undefined) {
    // A frame that names no place, such as rustc's suggestion, can only be kept as it was drawn.
    const drawn = rows.filter((row) => row.trim() !== "|");
    return { message: withRows(header.message, drawn), labels: [] };
  }
  const frame = parseFrame(rows);
  const target = targetOf(header.file, reading.context);
  const labels = readLabels(header, frame, target, reading);
  // rustc ends a label of several lines with `|___^ message`.
  const closing = rows.map((row) => /_\^ (.+)$/.exec(row)?.[1]).find(Boolean);
  if (closing && labels[0]) labels[0] = { ...labels[0], message: closing };
  return { message: withRows(header.message, frame.prose), labels };
}

/** Adds continuation rows, keeping their depth relative to each other. */
function withRows(message: string, rows: readonly string[]): string {
  const margin = Math.min(...rows.map(indentOf));
  const lines = rows.map((row) => row.slice(margin).trimEnd());
  return (message ? [message, ...lines] : lines).join("\n");
}

function readLabels(header: Header, frame: Frame, target: Target, reading: Reading): Label[] {
  const { line, column, end, ranges } = header;
  if (line === undefined) return [{ file: target.file }];
  const convention = conventionOf(header, target.source, reading);
  const counted = locate(target, { start: compact({ line, column }), end }, convention);

  let anchor: Label | undefined;
  const others: Label[] = [];
  for (const quoted of frame.quoted) {
    const isAnchorLine = quoted.file === undefined && (quoted.line ?? line) === line;
    const inFile = quoted.file === undefined ? target : targetOf(quoted.file, reading.context);
    const place = { line: quoted.line ?? line, column: isAnchorLine ? column : undefined };
    for (const label of readQuote(quoted, inFile, place, convention, reading.emit)) {
      const { primary, ...rest } = label;
      if (primary && isAnchorLine && !anchor) anchor = rest;
      else others.push(label);
    }
  }
  if (anchor) return [anchor, ...others];

  const marks = frame.quoted.find((quoted) => (quoted.line ?? line) === line)?.marks;
  const message = marks?.find((mark) => mark.primary)?.message;
  const operands = ranges?.map((range) => locate(target, range, convention)) ?? others;
  return [compact({ ...counted, message }), ...operands];
}

/** The labels for the marks under a quoted line, where that line is the source's. */
function readQuote(
  quoted: QuotedLine,
  { file, source }: Target,
  { line, column }: { line: number; column: number | undefined },
  { breaks }: Convention,
  emit: Emit,
): Label[] {
  // After a lone CR, gcc quotes the wrong line.
  if (source && breaks === "cr" && hasLoneCr(source)) return [];
  const span = source && toolLine(source, line, breaks);
  const text = span && source.text.slice(span.start, span.end);
  const matches = text !== undefined && isQuoteOf(quoted.text, text, column);
  emit({ kind: "evidence", file, matches, proves: "nothing", line, text: quoted.text });
  if (!span || text === undefined) return [];

  return quoted.marks.flatMap((mark) => {
    const found = alignMark(quoted.text, mark, text);
    if (!found) return [];
    const start = span.start + found.start;
    const isBareCaret = mark.primary && mark.to - mark.from === 1;
    const marked = isBareCaret
      ? tokenAt(source.text, start)
      : { start, end: span.start + found.end };
    const { message, primary } = mark;
    return compact({ ...spanLabel(file, source, marked), message, primary: primary || undefined });
  });
}

function conventionOf(header: Header, source: Source | undefined, reading: Reading): Convention {
  const { tool, context } = reading;
  // gcc counts bytes where it cannot find the line again.
  if (tool === "gcc" && source && hasLoneCr(source)) return GCC_BYTES;
  if (tool) return CONVENTIONS[tool];
  if (context.columns) return { unit: context.columns, breaks: "cr" };
  return guessConvention(header, source);
}

const C_GUESSES: readonly Convention[] = [CONVENTIONS.clang, CONVENTIONS.gcc];
const OTHER_GUESSES: readonly Convention[] = [
  { unit: "utf-16", breaks: "cr" },
  { unit: "utf-32", breaks: "cr" },
  { unit: "utf-8", breaks: "cr" },
];

/** With nothing else to go by, prefers the unit that lands on a name which the message quotes. */
function guessConvention(header: Header, source: Source | undefined): Convention {
  const { file = "", line = 0, column, message } = header;
  const guesses = isCFamily(file) ? C_GUESSES : OTHER_GUESSES;
  const names = message
    .slice(0, 1024)
    .split(/['"`‘’]/)
    .slice(1, -1);
  const landsOnName = (convention: Convention): boolean => {
    const offset = source && offsetOf(source, { line, column }, convention);
    if (!source || offset === undefined) return false;
    const { start, end } = tokenAt(source.text, offset);
    return end > start && names.includes(source.text.slice(start, end));
  };
  return (names.length > 0 ? guesses.find(landsOnName) : undefined) ?? guesses[0] ?? GCC_BYTES;
}
