// Turns the marks of a tool's own frame into labels on the source.
import type { Label } from "@x/diag";
import type { Span } from "@x/span";
import { compact } from "../core/compact.js";
import {
  targetOf,
  type ColumnUnit,
  type Context,
  type Emit,
  type Target,
} from "../core/context.js";
import { alignMarks, isQuoteOf } from "../places/align.js";
import { CLANG, GCC, RUSTC } from "../places/conventions.js";
import type { QuotedLine, Underline } from "../places/frame.js";
import { hasLoneCr, toolLine } from "../places/lines.js";
import { locate, offsetOf, spanLabel, tokenAt } from "../places/locate.js";
import { chooseCaret, countedLabel, type HeaderPlace } from "./columns.js";
import { C_FAMILY, type Tool } from "./tools.js";

/** Where a finding in plain text comes from, and where the evidence about its files goes. */
export interface Origin {
  readonly context: Context;
  readonly tool: Tool | undefined;
  readonly emit: Emit;
}

/** A quoted line, and the line of the source that it should be. */
interface Quote {
  readonly drawn: QuotedLine;
  readonly target: Target;
  readonly line: number;
  readonly lineSpan: Span | undefined;
}

/** An underline, with the text that it stands for if the source still has the quoted line. */
interface Placed extends Underline {
  readonly target: Target;
  readonly line: number;
  readonly span: Span | undefined;
}

const PADDINGS: readonly ColumnUnit[] = ["cells", "utf-16", "utf-32", "utf-8"];

/** The labels of a header and its frame, the header's own first. */
export function readLabels(
  place: HeaderPlace,
  drawn: readonly QuotedLine[],
  origin: Origin,
): Label[] {
  const { target, ranges } = place;
  const { tool, context } = origin;
  const quotes = drawn.map((quote) => checkQuote(quote, place, origin));
  // When clang lists its ranges it draws them a cell off, but its numbers are exact.
  if (ranges) {
    const start = compact({ line: place.line, column: place.column });
    return [{ start }, ...ranges].map((range) => locate(target, range, CLANG));
  }
  const counted = countedLabel(place, tool, context);
  if (quotes.length === 0) return [counted];

  const unknownPadding = C_FAMILY.test(target.file) ? "cells" : undefined;
  const padding = tool ? tool.caret : unknownPadding;
  const marksBy = (unit: ColumnUnit): Placed[] =>
    joinBrackets(quotes.flatMap((quote) => placeMarks(quote, unit)));
  const isCaret = (mark: Placed): boolean =>
    mark.primary && mark.target === target && mark.line === place.line;
  const marks = marksBy(padding ?? "cells");
  const caret = marks.find(isCaret);

  let span: Span | undefined;
  if (caret?.span && padding) {
    span = trustedSpan(caret.span, counted, place, tool);
  } else if (caret?.span) {
    const spans = PADDINGS.flatMap((unit) => marksBy(unit).find(isCaret)?.span ?? []);
    const distinct = spans.filter(
      (each, index) => spans.findIndex(({ start }) => start === each.start) === index,
    );
    const width = caret.to - caret.from;
    span =
      tool?.counts && counted.span
        ? widened(counted.span, width, distinct, target)
        : chooseCaret(distinct, place, width > 1);
  }

  const anchor = span && target.source ? spanLabel(target.file, target.source, span) : counted;
  const areExact = padding !== undefined || !caret?.span || caret.span.start === span?.start;
  const others = marks.filter((mark) => mark !== caret).flatMap((mark) => toLabel(mark, areExact));
  return [caret?.message ? { ...anchor, message: caret.message } : anchor, ...others];
}

/** The column of a tool that we know stands. A caret that agrees with it tells how far to go. */
function widened(
  counted: Span,
  width: number,
  carets: readonly Span[],
  { source }: Target,
): Span | undefined {
  const { start } = counted;
  const agreeing = carets.find((caret) => caret.start === start);
  if (!agreeing || width === 1 || !source) return agreeing;
  const end = Math.min(start + width, source.lineSpan(source.lineAt(start)).end);
  return /[^ -~]/.test(source.text.slice(start, end)) ? agreeing : { start, end };
}

function trustedSpan(
  span: Span,
  counted: Label,
  place: HeaderPlace,
  tool: Tool | undefined,
): Span | undefined {
  if (isCellOff(span, place, tool)) return undefined;
  // rustc draws shorter labels over the start of its carets, and always gives the true start.
  const given = tool?.counts === RUSTC ? counted.span?.start : undefined;
  return { start: Math.min(span.start, given ?? Infinity), end: span.end };
}

function toLabel(mark: Placed, isExact: boolean): Label[] {
  const { target, line, message, primary } = mark;
  const span = isExact ? mark.span : undefined;
  if (!span && message === undefined) return [];
  const { file, source } = target;
  const place =
    source && span ? spanLabel(file, source, span) : { file, range: { start: { line } } };
  return [compact({ ...place, message, primary: primary || undefined })];
}

/** Finds a quoted line in its source, and passes on whether it is still the same. */
function checkQuote(drawn: QuotedLine, place: HeaderPlace, { context, tool, emit }: Origin): Quote {
  const target = drawn.file === undefined ? place.target : targetOf(drawn.file, context);
  const { file, source } = target;
  const { line = place.line } = drawn;
  const breaks = tool?.counts?.breaks ?? "cr";
  // After a lone CR, gcc quotes the wrong line.
  if (source && breaks === "cr" && hasLoneCr(source))
    return { drawn, target, line, lineSpan: undefined };

  const lineSpan = source && toolLine(source, line, breaks);
  const text = lineSpan && source.text.slice(lineSpan.start, lineSpan.end);
  const column = target === place.target && line === place.line ? place.column : undefined;
  const matches = text !== undefined && isQuoteOf(drawn.text, text, column);
  emit({ kind: "evidence", file, matches, proves: "nothing", line, text: drawn.text });
  return { drawn, target, line, lineSpan };
}

function placeMarks({ drawn, target, line, lineSpan }: Quote, unit: ColumnUnit): Placed[] {
  const text = target.source?.text ?? "";
  const lineText = lineSpan && text.slice(lineSpan.start, lineSpan.end);
  const found = lineText === undefined ? [] : alignMarks(drawn.text, drawn.marks, lineText, unit);
  return drawn.marks.map((mark, index) => {
    const inLine = found[index];
    if (!inLine || !lineSpan) return { target, line, span: undefined, ...mark };
    const [start, end] = [lineSpan.start + inLine.start, lineSpan.start + inLine.end];
    const isBareCaret = mark.primary && mark.to - mark.from === 1 && !mark.bracket;
    return { target, line, span: isBareCaret ? tokenAt(text, start) : { start, end }, ...mark };
  });
}

/** Makes one mark of the two ends of each label of several lines. */
function joinBrackets(marks: readonly Placed[]): Placed[] {
  const open = new Map<number, Placed>();
  return marks.flatMap((mark) => {
    if (!mark.bracket) return mark;
    if (mark.bracket.opens) {
      open.set(mark.bracket.slot, mark);
      return [];
    }
    const { line, span, target } = open.get(mark.bracket.slot) ?? mark;
    const isWhole = span && mark.span && target.file === mark.target.file;
    const end = Math.max(span?.end ?? 0, mark.span?.end ?? 0);
    return { ...mark, line, span: isWhole ? { start: span.start, end } : undefined };
  });
}

/** With `-fdiagnostics-print-source-range-info`, clang's caret is one cell late after a tab. */
function isCellOff({ start }: Span, place: HeaderPlace, tool: Tool | undefined): boolean {
  const { source } = place.target;
  if (!source || (tool && tool.counts !== CLANG)) return false;
  const isClangs = offsetOf(source, place, CLANG) === start - 1;
  if (!isClangs || offsetOf(source, place, GCC) === start) return false;
  return source.text.slice(source.lineSpan(source.lineAt(start)).start, start).includes("\t");
}
