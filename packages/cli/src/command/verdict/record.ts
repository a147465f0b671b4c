// What a run leaves for its verdict: plain data.
import { isError } from "@x/diag";
import { placesOf } from "@x/diag/internal";
import {
  speaksOfBreakdown,
  type Entry,
  type Finding,
  type Line,
  type Provenance,
} from "@x/reports/internal";
import type { Lookup } from "@x/source";
import { stripEscapes } from "@x/source/internal";

/** Where in the output something stood. */
export interface Position {
  /** The task of a monorepo that printed it. */
  readonly task: string | undefined;
  readonly isAside: boolean;
  /** What is on two streams has an order only if this differs. */
  readonly moment: number;
  /** Its line in its stream. A task's reader may pass a line on after later ones of other tasks. */
  readonly number: number;
}

/** A finding, whether or not a filter hid it. */
export interface FindingMark extends Position {
  readonly kind: "finding";
  /** Its first line, to quote. */
  readonly text: string;
  /** `error` only if it names a file. */
  readonly level: "error" | "lesser" | "breakdown";
  readonly isHidden: boolean;
  readonly warningExitCodes: readonly number[];
}

/** A line that was not read as a finding. */
export interface LineMark extends Position {
  /**
   * `inner` is a line of a finding that tells of a death all the same. `loose` is the last line of a
   * finding, if nothing but its place shows that it belongs there.
   */
  readonly kind: "line" | "inner" | "loose";
  /** Without escapes, and without its task's prefix. */
  readonly text: string;
  readonly hasPrefix: boolean;
}

export type Mark = FindingMark | LineMark;

const LONGEST_LINE = 1024;
/** A row of source code with its gutter, or a row of carets. */
const DRAWN = /^(?:\[\w{1,8}\])?[\s>]*(?:\d+ +)?\d* ?[|│]|^[^\p{L}\p{N}]*$/u;
const QUOTED = /"[^"]*"|`[^`]*`|‘[^’]*’|(?<!\w)'[^']*'/g;
/** An indent, a place or a note ties a line to the finding above it. */
const TIED = /^(?:\s|$)|\S(?::|: line |, line )\d|^(?:help|note|hint)\b/i;

/** The marks for one entry. */
export function marksOf(entry: Entry, isHidden: boolean, lookup: Lookup): Mark[] {
  if (entry.kind === "diagnostic") return marksOfFinding(entry, isHidden, lookup);
  if (entry.kind === "repeat") {
    return entry.lines.filter(tellsOfMishap).map((line) => markOf("inner", line, entry));
  }
  if (entry.kind !== "log" && entry.kind !== "count") return [];
  // The rows under a count are its table.
  const [line] = entry.kind === "log" ? [entry.line] : entry.lines;
  return line && line.text.trim() !== "" ? [markOf("line", line, entry)] : [];
}

function marksOfFinding(finding: Finding, isHidden: boolean, lookup: Lookup): Mark[] {
  const { diagnostic, passage, isBreakdown, warningExitCodes = [] } = finding;
  const isSevere = isError(diagnostic);
  const isOfRun = isSevere && !diagnostic.labels?.length;
  const level = isBreakdown || isOfRun ? "breakdown" : isSevere ? "error" : "lesser";
  const text = firstLineOf(diagnostic.message).slice(0, LONGEST_LINE);
  const position = positionOf(finding, passage?.lines.at(-1)?.number ?? finding.number ?? 0);
  const mark: Mark = { kind: "finding", ...position, text, level, isHidden, warningExitCodes };
  const last = passage?.lines.at(-1);
  if (!passage || !last) return [mark];

  // A dialect takes what follows a finding for more of it, a tool's last words too.
  const { lines, diagnostics } = passage;
  const isSource = ({ text }: Line): boolean =>
    DRAWN.test(text) ||
    diagnostics
      .flatMap(placesOf)
      .some(({ file }) => lookup(file)?.text.includes(text.replace(/^\s*\d+/, "").trim()));
  // A rule's message may speak of any failure, so a line with a code is taken at its word.
  const hasCode = ({ text }: Line): boolean =>
    diagnostics.some(({ code }) => code !== undefined && text.includes(code));
  const hasHeader = ({ text }: Line): boolean =>
    diagnostics.some(({ message }) => text.indexOf(firstLineOf(message)) > 0);
  const isTied = lines.length === 1 || TIED.test(last.text) || hasHeader(last);
  // A tool that dies in the middle of a line leaves its last words at the end of that line.
  const isLoose = (!isTied || tellsOfMishap(last)) && !isSource(last);
  const inner = lines.filter((line) => tellsOfMishap(line) && !hasCode(line) && !isSource(line));
  return [
    mark,
    ...inner.map((line) => markOf("inner", line, finding)),
    ...(isLoose ? [markOf("loose", last, finding)] : []),
  ];
}

function tellsOfMishap({ text }: Line): boolean {
  return speaksOfBreakdown(text.slice(-LONGEST_LINE).replace(QUOTED, ""));
}

function markOf(kind: LineMark["kind"], line: Line, from: Provenance): LineMark {
  const { text, printed, number } = line;
  const hasPrefix = from.task !== undefined && stripEscapes(printed).length > text.length;
  return { kind, ...positionOf(from, number), text: text.slice(0, LONGEST_LINE), hasPrefix };
}

function positionOf({ task, isAside = false, moment = 0 }: Provenance, number: number): Position {
  return { task, isAside, moment, number };
}

function firstLineOf(message: string): string {
  return message.split("\n", 1)[0] ?? "";
}
