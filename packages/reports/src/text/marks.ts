// Turns the marks of a tool's own frame into labels on the source.
import type { Label } from "@x/diag";
import { compact } from "../core/compact.js";
import { BYTES } from "../places/conventions.js";
import type { QuotedLine } from "../places/drawing.js";
import { labelOfRange, spanLabel } from "../places/tool-range.js";
import { findCaret, spanOfCaret } from "./caret.js";
import { countedLabel, type HeaderPlace } from "./columns.js";
import { checkQuote, placeMarks, type Origin, type PlacedMark, type Quote } from "./quotes.js";
import type { Tool } from "./tools.js";

/** The labels of a header and its frame, the header's own first. */
export function readLabels(
  place: HeaderPlace,
  drawn: readonly QuotedLine[],
  origin: Origin,
): Label[] {
  const { tool, context } = origin;
  const quotes = drawn.map((quote) => checkQuote(quote, place, origin));
  if (place.ranges) return listedLabels(place, origin);
  const counted = countedLabel(place, tool, context);
  return quotes.length === 0 ? [counted] : drawnLabels({ quotes, place, counted, tool });
}

/** A frame, with what its header says. `counted` is the label that the header's numbers give. */
interface Framed {
  readonly quotes: readonly Quote[];
  readonly place: HeaderPlace;
  readonly counted: Label;
  readonly tool: Tool | undefined;
}

/** The caret stands for the header's place, if it can be believed. The other marks follow it. */
function drawnLabels({ quotes, place, counted, tool }: Framed): Label[] {
  const marks = placeMarks(quotes, tool?.caret ?? "cells");
  const caret = findCaret(marks, place);
  const span = caret && spanOfCaret(caret, { quotes, place, counted: counted.span, tool });
  const { file, source } = place.target;
  const anchor = span && source ? spanLabel(file, source, span) : counted;
  const own = caret?.message ? { ...anchor, message: caret.message } : anchor;

  // The other marks are padded as the caret is, so they are right only where it was.
  const wasCaretMoved = caret?.span !== undefined && caret.span.start !== span?.start;
  const areExact = tool?.caret !== undefined || !wasCaretMoved;
  const others = marks.filter((mark) => mark !== caret);
  return [own, ...others.flatMap((mark) => toLabel(mark, areExact))];
}

/** Ranges that a header lists are exact, whatever is drawn beneath it. */
function listedLabels(place: HeaderPlace, { tool }: Origin): Label[] {
  const { target, line, column, ranges = [] } = place;
  const own = { start: compact({ line, column }) };
  return [own, ...ranges].map((range) => labelOfRange(target, range, tool?.fixItCounts ?? BYTES));
}

function toLabel(mark: PlacedMark, isExact: boolean): Label[] {
  const { target, line, message, primary } = mark;
  const span = isExact ? mark.span : undefined;
  if (!span && message === undefined) return [];
  const { file, source } = target;
  const place =
    source && span ? spanLabel(file, source, span) : { file, range: { start: { line } } };
  return [compact({ ...place, message, primary: primary || undefined })];
}
