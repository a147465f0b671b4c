// Weighs a tool's caret against its column. Many tools pad the one by another rule than they count.
import type { Source } from "@x/source";
import type { Span } from "@x/span";
import { PADDINGS } from "../places/align.js";
import { CLANG, GCC } from "../places/conventions.js";
import { offsetOf } from "../places/tool-range.js";
import {
  coversTokens,
  isPlainUpTo,
  possibleOffset,
  USUAL_CONVENTIONS,
} from "../places/unknown-unit.js";
import type { HeaderPlace } from "./columns.js";
import { placeMarks, type PlacedMark, type Quote } from "./quotes.js";
import type { Tool } from "./tools.js";

/** What else is known of the place that a caret stands for. */
interface Clues {
  readonly quotes: readonly Quote[];
  readonly place: HeaderPlace;
  /** Where the header's column leads, if its unit is known or does not matter. */
  readonly counted: Span | undefined;
  readonly tool: Tool | undefined;
}

/** The mark that stands for the header's own place. */
export function findCaret(
  marks: readonly PlacedMark[],
  place: HeaderPlace,
): PlacedMark | undefined {
  return marks.find(
    ({ primary, target, line }) => primary && target === place.target && line === place.line,
  );
}

/** The text that a caret stands for, or nothing where it is not to be believed. */
export function spanOfCaret(caret: PlacedMark, clues: Clues): Span | undefined {
  const { place, counted, tool } = clues;
  const { source } = place.target;
  if (!caret.span || !source) return undefined;
  if (tool?.caret) return trustedSpan(caret.span, source, clues);
  const width = caret.to - caret.from;
  const readings = readingsOfCaret(clues);
  return tool?.counts && counted
    ? widened(counted, width, readings, source)
    : agreedSpan(readings, width, place, source);
}

/** The caret of a tool whose padding is known stands, but for that tool's known slips. */
function trustedSpan(span: Span, source: Source, clues: Clues): Span | undefined {
  const { place, counted, tool } = clues;
  if (tool?.caretLagsAfterTab && isCellLate(span.start, place, source)) return undefined;
  if (!tool?.drawsOverCarets || !counted) return span;
  return { start: Math.min(span.start, counted.start), end: span.end };
}

function isCellLate(start: number, place: HeaderPlace, source: Source): boolean {
  const isAfterByte = offsetOf(source, place, CLANG) === start - 1;
  const isAtCell = offsetOf(source, place, GCC) === start;
  const before = source.text.slice(source.lineSpan(source.lineAt(start)).start, start);
  return isAfterByte && !isAtCell && before.includes("\t");
}

/** The different places that a caret stands for, by each way of padding it. */
function readingsOfCaret({ quotes, place }: Clues): Span[] {
  const byStart = new Map<number, Span>();
  for (const padding of PADDINGS) {
    const span = findCaret(placeMarks(quotes, padding), place)?.span;
    if (span && !byStart.has(span.start)) byStart.set(span.start, span);
  }
  return [...byStart.values()];
}

/** The column of a tool that we know stands. A caret that agrees with it tells how far to go. */
function widened(
  { start }: Span,
  width: number,
  readings: readonly Span[],
  source: Source,
): Span | undefined {
  const agreeing = readings.find((reading) => reading.start === start);
  if (!agreeing || width === 1) return agreeing;
  const end = Math.min(start + width, source.lineSpan(source.lineAt(start)).end);
  const isAscii = !/[^ -~]/.test(source.text.slice(start, end));
  return isAscii ? { start, end } : agreeing;
}

/**
 * Which reading is meant, for a tool that we do not know: the one that its column can mean too, in
 * any unit and from 0 or 1. Of several, a run of carets means the only one that is whole tokens.
 */
function agreedSpan(
  readings: readonly Span[],
  width: number,
  { line, column }: HeaderPlace,
  source: Source,
): Span | undefined {
  const [first, second] = readings;
  if (first && !second && (column === undefined || isPlainUpTo(source, line, first.end))) {
    return first;
  }
  const columns = column === undefined ? [] : [column, column + 1];
  const offsets = [...USUAL_CONVENTIONS, GCC].flatMap((convention) =>
    columns.map((each) => possibleOffset(source, { line, column: each }, convention)),
  );
  const candidates =
    column === undefined ? readings : readings.filter(({ start }) => offsets.includes(start));
  if (candidates.length === 1) return candidates[0];
  const whole = width > 1 ? candidates.filter((span) => coversTokens(source.text, span)) : [];
  return whole.length === 1 ? whole[0] : undefined;
}
