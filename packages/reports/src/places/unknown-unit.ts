// Finds a column whose unit is not known, where the evidence leaves only one place for it.
import type { Source } from "@x/source";
import type { PartialPosition, Span } from "@x/span";
import { BYTES, CODE_POINTS, GCC, UTF_16, type Convention } from "./conventions.js";
import { offsetOf, strictOffset, tokenAt, type ToolRange } from "./tool-range.js";

/** What a column may count, when nothing tells. */
export const USUAL_CONVENTIONS: readonly Convention[] = [UTF_16, CODE_POINTS, BYTES];

const WORD = /[\w$\u0080-\uffff]/;
const NAMES_LENGTH = 1024;

function splitsWord(text: string, offset: number): boolean {
  return WORD.test(text[offset - 1] ?? "") && WORD.test(text[offset] ?? "");
}

function startsToken(text: string, offset: number): boolean {
  return /\S/.test(text[offset] ?? "") && !splitsWord(text, offset);
}

/** Whether a span begins and ends with a whole word or sign. */
export function coversTokens(text: string, { start, end }: Span): boolean {
  return startsToken(text, start) && /\S/.test(text[end - 1] ?? "") && !splitsWord(text, end);
}

/** Whether every unit counts the same from the start of a line to an offset. */
export function isPlainUpTo(source: Source, line: number, offset: number): boolean {
  const { start } = source.lineSpan(line);
  const followsBom = line === 1 && start > 0;
  return !followsBom && !/[\t\u0080-\uffff]/.test(source.text.slice(start, offset));
}

/** The offset of a position, if that way of counting can have led to it. */
export function possibleOffset(
  source: Source,
  { line, column }: PartialPosition,
  convention: Convention,
): number | undefined {
  const offset =
    column === undefined ? undefined : strictOffset(source, { line, column }, convention);
  return offset !== undefined && offset <= source.lineSpan(line).end ? offset : undefined;
}

/** A way of counting that leads a range to the same text as all other possible ones, if there is one. */
export function agreedConvention(
  source: Source,
  { start, end }: ToolRange,
  conventions: readonly Convention[],
): Convention | undefined {
  const positions = end?.column === undefined ? [start] : [start, end];
  const possible = conventions.filter((each) =>
    positions.every((position) => possibleOffset(source, position, each) !== undefined),
  );
  const candidates = possible.length > 0 ? possible : conventions;
  const agrees = (position: PartialPosition): boolean =>
    new Set(candidates.map((each) => offsetOf(source, position, each))).size === 1;
  return positions.every(agrees) ? candidates[0] : undefined;
}

/**
 * Whether a column that led to `span` may have counted tab stops instead, as GNU tools do: it then
 * leads to the start of another token, and the message does not name the first.
 */
export function mayCountTabStops(
  source: Source,
  { start }: ToolRange,
  span: Span,
  message: string,
): boolean {
  const { text } = source;
  const before = text.slice(source.lineSpan(start.line).start, span.start);
  const other = before.slice(0, NAMES_LENGTH).includes("\t")
    ? possibleOffset(source, start, GCC)
    : undefined;
  if (other === undefined || other === span.start || !startsToken(text, other)) return false;
  return !isNamed(text, span.start, message) || isNamed(text, other, message);
}

/** A column on a blank was counted from 0, if the message quotes the token after that blank. */
export function namedAfterBlank(
  text: string,
  { start, end }: Span,
  message: string,
): Span | undefined {
  const isOnBlank = start === end && text[start] === " ";
  const isNext = isOnBlank && startsToken(text, start + 1) && isNamed(text, start + 1, message);
  return isNext ? tokenAt(text, start + 1) : undefined;
}

/** Whether a message quotes the token at an offset. */
function isNamed(text: string, offset: number, message: string): boolean {
  const names = message
    .slice(0, NAMES_LENGTH)
    .split(/['"`‘’]/)
    .slice(1, -1);
  return names.includes(text.slice(offset, tokenAt(text, offset).end));
}

/** What a range shows of how its tool counts. */
export interface Deduction {
  /** The way that it must have used, or one that leads to the same place. */
  readonly convention: Convention;
  /** Whether it can have used no other. */
  readonly isOnly: boolean;
}

/** Works out how a range counts. There is no answer where that matters and cannot be told. */
export function deduceConvention(
  source: Source,
  { start, end }: ToolRange,
  message: string,
  conventions: readonly Convention[],
): Deduction | undefined {
  const { text } = source;
  const lineStart = source.lineSpan(start.line).start;
  const reach = Math.max(start.column ?? 0, end?.column ?? 0);
  const isShort = reach <= NAMES_LENGTH && (!end || end.line === start.line);
  const isPlain = isShort && isPlainUpTo(source, start.line, lineStart + reach);
  if (isPlain) return conventions[0] && { convention: conventions[0], isOnly: false };

  const candidates = new Map<string, Span & Deduction>();
  for (const convention of conventions) {
    const from = possibleOffset(source, start, convention);
    const to = end?.column === undefined ? from : possibleOffset(source, end, convention);
    if (from === undefined || to === undefined) continue;
    const key = `${from} ${to}`;
    candidates.set(key, { start: from, end: to, convention, isOnly: !candidates.has(key) });
  }
  const all = [...candidates.values()];
  if (all.length <= 1) return all[0];

  // A name decides only if no other reading lands on a token: it may be about something else.
  const [only, other] = all.filter((span) =>
    span.end > span.start ? coversTokens(text, span) : startsToken(text, span.start),
  );
  if (!only || other) return undefined;
  return isNamed(text, only.start, message) || only.end > only.start ? only : undefined;
}
