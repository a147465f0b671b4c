// Finds the lines of a tool's own frame in their sources, and the text under its marks.
import type { Span } from "@x/span";
import { targetOf, type Context, type Emit, type Target } from "../core/context.js";
import { alignMarks, isQuoteOf, type Padding } from "../places/align.js";
import type { QuotedLine, Underline } from "../places/drawing.js";
import { hasLoneCr, toolLine } from "../places/lines.js";
import { tokenAt } from "../places/tool-range.js";
import type { HeaderPlace } from "./columns.js";
import type { Tool } from "./tools.js";

/** Where a finding in plain text comes from, and where the evidence about its files goes. */
export interface Origin {
  readonly context: Context;
  readonly tool: Tool | undefined;
  readonly emit: Emit;
}

/** A quoted line, and the line of the source that it should be. */
export interface Quote {
  readonly drawn: QuotedLine;
  readonly target: Target;
  readonly line: number;
  readonly lineSpan: Span | undefined;
}

/** An underline, with the text that it stands for if the source still has the quoted line. */
export interface PlacedMark extends Underline {
  readonly target: Target;
  readonly line: number;
  readonly span: Span | undefined;
}

/** Finds a quoted line in its source, and passes on whether it is still the same. */
export function checkQuote(drawn: QuotedLine, place: HeaderPlace, origin: Origin): Quote {
  const { context, tool, emit } = origin;
  const target = drawn.file === undefined ? place.target : targetOf(drawn.file, context);
  const { file, source } = target;
  const { line = place.line } = drawn;
  const breaks = tool?.counts?.breaks ?? "cr";
  // A tool that counts a lone CR as a break may still quote by LF alone, and so the wrong line.
  const mayQuoteWrongLine = source && breaks === "cr" && hasLoneCr(source);
  if (mayQuoteWrongLine) return { drawn, target, line, lineSpan: undefined };

  const lineSpan = source && toolLine(source, line, breaks);
  const text = lineSpan && source.text.slice(lineSpan.start, lineSpan.end);
  const isHeadersLine = target === place.target && line === place.line;
  const column = isHeadersLine ? place.column : undefined;
  const matches = text !== undefined && isQuoteOf(drawn.text, text, column);
  emit({ kind: "evidence", file, matches, proves: "nothing", line, text: drawn.text });
  return { drawn, target, line, lineSpan };
}

/** The marks of a frame, if its tool pads them in this way. */
export function placeMarks(quotes: readonly Quote[], padding: Padding): PlacedMark[] {
  return joinBrackets(quotes.flatMap((quote) => placeOnLine(quote, padding)));
}

function placeOnLine({ drawn, target, line, lineSpan }: Quote, padding: Padding): PlacedMark[] {
  const text = target.source?.text ?? "";
  const lineText = lineSpan && text.slice(lineSpan.start, lineSpan.end);
  const found =
    lineText === undefined ? [] : alignMarks(drawn.text, drawn.marks, lineText, padding);
  return drawn.marks.map((mark, index) => {
    const inLine = found[index];
    if (!inLine || !lineSpan) return { target, line, span: undefined, ...mark };
    const start = lineSpan.start + inLine.start;
    const end = lineSpan.start + inLine.end;
    const isBareCaret = mark.primary && mark.to - mark.from === 1 && !mark.bracket;
    return { target, line, span: isBareCaret ? tokenAt(text, start) : { start, end }, ...mark };
  });
}

/** Makes one mark of the two ends of each label of several lines. */
function joinBrackets(marks: readonly PlacedMark[]): PlacedMark[] {
  const open = new Map<number, PlacedMark>();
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
