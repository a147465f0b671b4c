import type { Diagnostic, Fix, Label, Note } from "@x/diag";
import type { Source } from "@x/source";
import { CONVENTIONS, GCC_BYTES, type Convention } from "../places/conventions.js";
import { parseFrame } from "../places/frame.js";
import { hasLoneCr, indentOf } from "../places/lines.js";
import { offsetOf, tokenAt } from "../places/locate.js";
import { compact } from "../report/compact.js";
import { targetOf } from "../report/context.js";
import { drawnInsertions, isCFamily, toFixes, type FixIt } from "./c-family.js";
import { severityOf, type Header } from "./header.js";
import { readLabels, type Reading } from "./marks.js";

/** A header with the rows below it: a diagnostic, or one of its notes. */
export interface Block {
  header: Header;
  readonly rows: string[];
  readonly fixIts: FixIt[];
}

/** Makes one diagnostic of a block and the blocks of its notes. */
export function readBlocks(main: Block, children: readonly Block[], reading: Reading): void {
  const { header } = main;
  const { message, labels } = readBlock(main, reading);
  const fixes: Fix[] = readFixes(main, "apply the compiler's suggestion", reading);
  const notes = children.flatMap((child): Note | [] => {
    const note = readBlock(child, reading);
    const { file, line, column, level } = child.header;
    const repeatsPlace = file === header.file && line === header.line && column === header.column;
    // A note with fix-its is the title of their fix, and need not be said twice.
    const [fix] = readFixes(child, note.message, reading);
    if (fix) {
      fixes.push(fix);
      return [];
    }
    return compact({
      kind: level === "help" ? "help" : "note",
      message: note.message,
      labels: repeatsPlace ? undefined : note.labels,
    });
  });
  if (header.task !== undefined) notes.push({ kind: "note", message: `from ${header.task}` });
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

function readFixes(block: Block, message: string, { context, tool }: Reading): Fix[] {
  const convention = tool === "clang" ? CONVENTIONS.clang : GCC_BYTES;
  if (block.fixIts.length > 0) return toFixes(block.fixIts, message, convention, context);
  // A drawing may have lost its tabs, so it is shown and never applied.
  const drawn = toFixes(drawnInsertions(block.header, block.rows), message, convention, context);
  return drawn.map((fix) => ({ ...fix, applicability: "display" }));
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
  const { quoted, prose } = parseFrame(rows);
  const message = withRows(header.message, prose);
  const target = targetOf(header.file, reading.context);
  const { line, column, end, ranges } = header;
  if (line === undefined) return { message, labels: [{ file: target.file }] };
  const convention = conventionOf(header, target.source, reading);
  const place = { target, line, column, end, ranges, convention };
  return { message, labels: readLabels(place, quoted, reading) };
}

/** Adds continuation rows, keeping their depth relative to each other. */
function withRows(message: string, rows: readonly string[]): string {
  const margin = Math.min(...rows.map(indentOf));
  const lines = rows.map((row) => row.slice(margin).trimEnd());
  return (message ? [message, ...lines] : lines).join("\n");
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
