import { isError, type Diagnostic, type Fix, type Label, type Note } from "@x/diag";
import type { Draft } from "@x/diag/internal";
import { compact } from "../core/compact.js";
import { targetOf, type Finding } from "../core/context.js";
import { severityOfLevel } from "../core/levels.js";
import { BYTES } from "../places/conventions.js";
import { parseDrawing, type Drawing } from "../places/drawing.js";
import { indentOf } from "../places/lines.js";
import { withOwnAnchor } from "./own-anchor.js";
import { drawnInsertions, toFixes, type FixIt } from "./c-family.js";
import type { Header } from "./header.js";
import { takeInclude } from "./includes.js";
import { readLabels } from "./marks.js";
import type { Origin } from "./quotes.js";
import { splitTags } from "./tags.js";

/** A header with the rows below it: a finding, or one of its notes. */
export interface Block {
  header: Header;
  /** More of the message, and a frame in the manner of gcc or rustc. */
  readonly rows: string[];
  readonly fixIts: FixIt[];
}

const NO_DRAWING: Drawing = { quoted: [], prose: [] };

export function blockOf(header: Header, rows: string[] = []): Block {
  return { header, rows, fixIts: [] };
}

/** Makes one finding of a block and the blocks of its notes. */
export function toFinding(main: Block, children: readonly Block[], origin: Origin): Finding {
  const { header } = main;
  const { tool, context } = origin;
  const { message, labels } = readBlock(main, origin);
  const { notes, fixes } = readRemarks(main, children, origin);
  // A message of several lines has its code at the end of the last.
  const isUntagged = header.code === undefined && message !== header.message && !header.isVerbatim;
  const tagged = isUntagged
    ? splitTags({ level: header.level, message })
    : { code: header.code, message };
  const stated =
    severityOfLevel(header.level) ?? tool?.severityOf?.(tagged.code ?? "") ?? context.severity;

  // Field by field, since `compact` would take a tenth of the time of a large report. Tools that
  // print no severity, such as Go's, mostly print only errors.
  const printed: Draft = { severity: stated ?? header.likely ?? "error", message: tagged.message };
  if (tagged.code !== undefined) printed.code = tagged.code;
  if (labels.length > 0) printed.labels = labels;
  if (notes.length > 0) printed.notes = notes;
  if (fixes.length > 0) printed.fixes = fixes;
  if (tool && !tool.isLookalike) printed.tool = tool.name;

  const included = labels[0] && takeInclude(labels[0].file, context);
  const diagnostic = withOwnAnchor(printed, context.lookup, included);
  const finding: Draft<Finding> = { kind: "diagnostic", diagnostic };
  if (isBreakdown(header, diagnostic)) finding.isBreakdown = true;
  if (stated === undefined) finding.isSeverityGuessed = true;
  if (tool?.warningExitCodes) finding.warningExitCodes = tool.warningExitCodes;
  return finding;
}

function isBreakdown(header: Header, diagnostic: Diagnostic): boolean {
  if (header.level === "internal compiler error") return true;
  // An error that names no file is about the run itself.
  return header.isBreakdown ?? (!diagnostic.labels && isError(diagnostic));
}

/** The notes and the fixes of a finding. */
function readRemarks(
  main: Block,
  children: readonly Block[],
  origin: Origin,
): { notes: Note[]; fixes: Fix[] } {
  const { header } = main;
  const fixes = readFixes(main, "apply the compiler's suggestion", origin);
  const notes: Note[] = [];
  for (const child of children) {
    const note = readBlock(child, origin);
    // A note with fix-its is the title of their fix, and need not be said twice.
    const [fix] = readFixes(child, note.message, origin);
    if (fix) {
      fixes.push(fix);
      continue;
    }
    const kind = child.header.level === "help" ? "help" : "note";
    const noteLabels = isSamePlace(child.header, header) ? undefined : note.labels;
    notes.push(compact({ kind, message: note.message, labels: noteLabels }));
  }
  if (header.task !== undefined) notes.push({ kind: "note", message: `from ${header.task}` });
  return { notes, fixes };
}

function isSamePlace(a: Header, b: Header): boolean {
  return a.file === b.file && a.line === b.line && a.column === b.column;
}

function readFixes(block: Block, message: string, { context, tool }: Origin): Fix[] {
  if (block.fixIts.length === 0 && block.rows.length === 0) return [];
  const convention = tool?.fixItCounts ?? BYTES;
  if (block.fixIts.length > 0) return toFixes(block.fixIts, message, convention, context);
  // A drawing may have lost its tabs, so it is shown and never applied.
  const drawn = toFixes(drawnInsertions(block.header, block.rows), message, convention, context);
  return drawn.map((fix) => ({ ...fix, applicability: "display" }));
}

function readBlock({ header, rows }: Block, origin: Origin): { message: string; labels: Label[] } {
  if (header.file === undefined) {
    // A frame that names no place, such as rustc's suggestion, can only be kept as it was drawn.
    const drawn = rows.filter((row) => row.trim() !== "|");
    return { message: withRows(header.message, drawn), labels: [] };
  }
  const { quoted, prose } = rows.length > 0 ? parseDrawing(rows) : NO_DRAWING;
  const message = withRows(header.message, prose);
  const target = targetOf(header.file, origin.context);
  const { line } = header;
  if (line === undefined) return { message, labels: [{ file: target.file }] };
  return { message, labels: readLabels({ target, ...header, line }, quoted, origin) };
}

/** Adds continuation rows, keeping their depth relative to each other. */
function withRows(message: string, rows: readonly string[]): string {
  if (rows.length === 0) return message;
  const margin = Math.min(...rows.filter((row) => row !== "").map(indentOf));
  const lines = rows.map((row) => row.slice(margin).trimEnd());
  return (message ? [message, ...lines] : lines).join("\n");
}
