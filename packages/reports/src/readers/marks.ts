// Turns the marks of a tool's own frame into labels on the source.
import type { Label } from "@x/diag";
import type { Span } from "@x/span";
import { alignMarks, isQuoteOf } from "../places/align.js";
import { CONVENTIONS, type Convention, type Tool } from "../places/conventions.js";
import type { Mark, QuotedLine } from "../places/frame.js";
import { hasLoneCr, toolLine } from "../places/lines.js";
import { locate, offsetOf, spanLabel, tokenAt } from "../places/locate.js";
import { compact } from "../report/compact.js";
import { targetOf, type Context, type Emit, type Target } from "../report/context.js";
import { isCFamily } from "./c-family.js";
import type { Header } from "./header.js";

/** What a plain-text diagnostic is read with. */
export interface Reading {
  readonly context: Context;
  readonly tool: Tool | undefined;
  readonly emit: Emit;
}

/** The place that a header gives, in its tool's numbers. */
export interface HeaderPlace extends Pick<Header, "column" | "end" | "ranges"> {
  readonly target: Target;
  readonly line: number;
  readonly convention: Convention;
}

/** A mark, with the text that it stands for if the source still has the quoted line. */
interface Placed extends Mark {
  readonly target: Target;
  readonly line: number;
  readonly span: Span | undefined;
}

/** The labels of a header and its frame, the header's own first. A caret outranks a column. */
export function readLabels(
  place: HeaderPlace,
  quoted: readonly QuotedLine[],
  reading: Reading,
): Label[] {
  const { target, line, column, end, ranges, convention } = place;
  const marks = joinBrackets(quoted.flatMap((quote) => placeMarks(quote, place, reading)));
  const caret = marks.find((mark) => mark.primary && mark.target === target && mark.line === line);
  const counted = locate(target, { start: compact({ line, column }), end }, convention);
  // When clang lists its ranges it draws them a cell off, but its numbers are exact.
  if (ranges) return [counted, ...ranges.map((range) => locate(target, range, convention))];

  let anchor = counted;
  if (target.source && caret?.span && !isCellOff(caret.span, place, reading)) {
    // rustc draws shorter labels over the start of its carets, and always gives the true start.
    const given = reading.tool === "rustc" ? counted.span?.start : undefined;
    const start = Math.min(caret.span.start, given ?? Infinity);
    anchor = spanLabel(target.file, target.source, { start, end: caret.span.end });
  }
  const others = marks.filter((mark) => mark !== caret).flatMap(toLabel);
  return [caret?.message ? { ...anchor, message: caret.message } : anchor, ...others];
}

function toLabel({ target: { file, source }, line, span, message, primary }: Placed): Label[] {
  if (!span && message === undefined) return [];
  const place =
    source && span ? spanLabel(file, source, span) : { file, range: { start: { line } } };
  return [compact({ ...place, message, primary: primary || undefined })];
}

function placeMarks(quote: QuotedLine, place: HeaderPlace, { context, emit }: Reading): Placed[] {
  const target = quote.file === undefined ? place.target : targetOf(quote.file, context);
  const { file, source } = target;
  const { line = place.line, text: drawn } = quote;
  const { breaks } = place.convention;
  // After a lone CR, gcc quotes the wrong line.
  const isMisquoted = source !== undefined && breaks === "cr" && hasLoneCr(source);
  const lineSpan = source && !isMisquoted ? toolLine(source, line, breaks) : undefined;
  const text = lineSpan && source?.text.slice(lineSpan.start, lineSpan.end);
  if (!isMisquoted) {
    const column = target === place.target && line === place.line ? place.column : undefined;
    const matches = text !== undefined && isQuoteOf(drawn, text, column);
    emit({ kind: "evidence", file, matches, proves: "nothing", line, text: drawn });
  }
  const found = text === undefined ? [] : alignMarks(drawn, quote.marks, text);
  return quote.marks.map((mark, index) => {
    const inLine = found[index];
    if (!inLine || !lineSpan || !source) return { target, line, span: undefined, ...mark };
    const [start, end] = [lineSpan.start + inLine.start, lineSpan.start + inLine.end];
    const isBareCaret = mark.primary && mark.to - mark.from === 1 && !mark.bracket;
    const span = isBareCaret ? tokenAt(source.text, start) : { start, end };
    return { target, line, span, ...mark };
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
function isCellOff({ start }: Span, place: HeaderPlace, { tool }: Reading): boolean {
  const { file, source } = place.target;
  if (!source || (tool ? tool !== "clang" : !isCFamily(file))) return false;
  const isClangs = offsetOf(source, place, CONVENTIONS.clang) === start - 1;
  if (!isClangs || offsetOf(source, place, CONVENTIONS.gcc) === start) return false;
  return source.text.slice(source.lineSpan(source.lineAt(start)).start, start).includes("\t");
}
