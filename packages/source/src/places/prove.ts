// Step 3 of a proof: keep the readings on which a claim's own evidence agrees with the text.
import type { Span } from "@x/span";
import type { IndexedText } from "../text/indexed-text.js";
import type { Claim, Habits } from "./claim.js";
import { isSameLineToAll } from "./line-breaks.js";
import {
  couldBeCode,
  findOwnText,
  isBelied,
  isRagged,
  isTidy,
  lacksOwnText,
  tokenAt,
} from "./own-text.js";
import { readingsOfOffsets, readingsOfPositions, type Reading } from "./readings.js";

/** What can be shown of a claim: its exact place, only its line, or nothing. */
export interface Proof {
  readonly span?: Span | undefined;
  readonly line?: number | undefined;
  /** Whether the claim had nothing with which to check its numbers. */
  readonly isUnchecked?: boolean;
}

/**
 * The place of a claim. Of the readings of its numbers, those stay that its text and its other
 * numbers bear out. The usual reading of a shape holds if it stays; any other must be the only one.
 * `kin` are tokens of the same tree, whose own texts show how their parser counts.
 */
export function prove(claim: Claim, source: IndexedText, kin: Iterable<Claim> = []): Proof {
  const { text } = source;
  const [readings, allOthers] = readingsOf(claim, source);

  let hasText = findOwnText(claim, readings, text);
  if (!hasText && isBelied(claim, text)) return {};
  let witness: Claim | undefined;
  for (witness of hasText ? [] : kin) {
    hasText = findOwnText(witness, readingsOf(witness, source)[0], text);
    if (hasText) break;
    if (!allOthers && (isBelied(witness, text) || (claim.usual && !witness.usual))) return {};
  }
  if (!hasText && !allOthers) {
    if (isMiscounted(claim, witness ?? claim, readings, text)) return {};
    return { ...unchecked(claim, readings, source), isUnchecked: true };
  }

  const possible = readings.filter(
    (each, index) => isInText(each) && (hasText ? hasText[index] : !each.isFarFetched),
  );
  // ESTree leaves out the end, so there a column that includes it bears nothing out.
  const isEstree = claim.usual?.firstColumn === 0 && !hasText;
  const others = isEstree ? allOthers?.filter(({ includesEnd }) => !includesEnd) : allOthers;
  let left = others ? agreeing(possible, others) : possible;
  // A token that is right in every way vouches for a node whose line and column are careless.
  if (left.length === 0 && hasText && witness?.from && prove(witness, source).span) left = possible;
  if (left.length === 0) return despiteItsPosition(claim, source);

  const usual = claim.usual ? usualReadings(claim.usual, left, others, !!hasText && !!witness) : [];
  const holds = usual.length > 0 && (hasText ?? !isInDoubt(usual, left, others, text));
  if (holds) return whatAllSay(usual, claim, source);
  // Two units in one value are as rare as offsets from 1, so neither rules the other out.
  const mixesUnits = others && !hasText && !left.some((each) => agreesInUnit(each, others));
  return whatAllSay(mixesUnits ? agreeing(readings.filter(isInText), others) : left, claim, source);
}

/** Whether the usual readings are no likelier than the rest of those that are `left`. */
function isInDoubt(
  usual: readonly Reading[],
  left: readonly Reading[],
  others: readonly Reading[] | undefined,
  text: string,
): boolean {
  const isWhole = (each: Reading): boolean => each.end === undefined || !isRagged(each, text);
  if (!usual.some(isWhole) && left.some(isWhole)) return true;
  return others !== undefined && !usual.some((each) => agreesPlainly(each, others));
}

/** The readings of the numbers that also say where it ends, and of the rest if there are more. */
function readingsOf(claim: Claim, source: IndexedText): [Reading[], Reading[]?] {
  const { offsets, from, usual } = claim;
  const to = claim.to?.column === undefined ? undefined : claim.to;
  const byPosition = from?.column === undefined ? undefined : readingsOfPositions(from, to, source);
  if (!offsets) return [byPosition ?? []];
  const byOffset = readingsOfOffsets(offsets, source);
  if (!byPosition) return [byOffset];
  if (offsets.end !== undefined || !to || usual) return [byOffset, byPosition];
  return [byPosition, byOffset.filter(({ isFarFetched }) => !isFarFetched)];
}

function isInText({ start, end = start }: Reading): boolean {
  return start <= end;
}

/** Those that start where another does. Parsers are careless of ends, so ends only break a tie. */
function agreeing(readings: readonly Reading[], others: readonly Reading[]): Reading[] {
  const atStart = readings.filter(({ start }) => others.some((other) => other.start === start));
  const atBoth = atStart.filter(({ start, end }) =>
    others.some((other) => other.start === start && other.end === end),
  );
  return atBoth.length > 0 ? atBoth : atStart;
}

function agreesInUnit({ start, unit }: Reading, others: readonly Reading[]): boolean {
  return others.some((other) => other.start === start && other.unit === unit);
}

/** Whether a line and a column give the same at both ends, with no allowance made for them. */
function agreesPlainly(reading: Reading, others: readonly Reading[]): boolean {
  const endsAlike = ({ end }: Reading): boolean =>
    end === undefined || reading.end === undefined || end === reading.end;
  // No parser counts a byte order mark in its columns alone.
  const bomAlike = ({ skipsBom }: Reading): boolean => skipsBom || !reading.skipsBom;
  const plain = others.filter((other) => !other.overruns && endsAlike(other) && bomAlike(other));
  return agreesInUnit(reading, plain);
}

/** The readings that count as the libraries with this shape do. */
function usualReadings(
  { firstColumn, skipsBom = false }: Habits,
  readings: readonly Reading[],
  others?: readonly Reading[],
  isWitnessed = false,
): Reading[] {
  const plain = readings.filter(({ isPlain }) => isPlain);
  if (plain[0]?.firstColumn !== undefined) {
    return plain.filter((each) => each.firstColumn === firstColumn);
  }
  const positions = others?.filter(
    (each) => each.unit === "utf-16" && each.firstColumn === firstColumn,
  );
  const byHabit = plain.filter(({ start }) => positions?.some((other) => other.start === start));
  const preferred = byHabit.find((each) => each.skipsBom === skipsBom) ?? byHabit[0];
  const chosen = preferred ?? plain.find((each) => !each.skipsBom || isWitnessed);
  return chosen ? [chosen] : [];
}

function whatAllSay(readings: readonly Reading[], claim: Claim, source: IndexedText): Proof {
  const spans = readings.map(({ start, end }) =>
    end === undefined
      ? (tokenAt(start, claim, source.text) ?? { start, end: start })
      : { start, end },
  );
  const [span] = spans;
  if (!span) return {};
  if (spans.every(({ start, end }) => start === span.start && end === span.end)) return { span };
  const line = source.lineAt(span.start);
  return spans.every(({ start }) => source.lineAt(start) === line) ? { line } : {};
}

/** Lines and columns alone whose usual reading is no node, and lacks the text that should be in it. */
function isMiscounted(
  claim: Claim,
  witness: Claim,
  readings: readonly Reading[],
  text: string,
): boolean {
  if (!claim.usual || claim.offsets || claim.to?.column === undefined) return false;
  const reading = usualReadings(claim.usual, readings).at(-1);
  return lacksOwnText(witness, reading, text) && !(reading && isTidy(reading, text));
}

/** With one piece of evidence, a usual shape is taken at its word, and any other for its line. */
function unchecked(claim: Claim, readings: readonly Reading[], source: IndexedText): Proof {
  const { offsets, from, usual } = claim;
  if (usual && offsets) {
    const { start, end = start } = offsets;
    const span = { start, end };
    return claim.isCode && !couldBeCode(span, source.text) ? {} : { span };
  }
  const possible = readings.filter(isInText);
  const byHabit = usual && whatAllSay(usualReadings(usual, possible), claim, source);
  if (byHabit && (byHabit.span ?? byHabit.line)) return byHabit;
  if (!from?.isFromOne) return {};
  const { line } = from;
  const fits = !offsets || possible.some(({ start }) => source.lineAt(start) === line);
  return fits && isSameLineToAll(line, source) ? { line } : {};
}

/**
 * A usual shape whose line and column are nowhere near its offsets is about another text. But a
 * lexer may widen tabs or note where a token ends, and a parser may be told its first line's number.
 */
function despiteItsPosition(claim: Claim, source: IndexedText): Proof {
  const { offsets, from, usual } = claim;
  if (!usual || !offsets || !from) return {};
  const { text } = source;
  const { start, end = tokenAt(start, claim, text)?.end ?? start } = offsets;
  const own = text.slice(start, end);
  const [first, last] = [source.positionAt(start), source.positionAt(end)];
  const hasColumn = ({ column }: typeof first): boolean =>
    [0, 1].includes(column - Number(from.column));

  const isOwnText = [...claim.texts, ...claim.names].includes(own);
  const hasWideCharacter = /[^ -~]/.test(text.slice(start - first.column + 1, start));
  const isWidened = from.line === first.line && hasWideCharacter;
  const isAtItsEnd = from.line === last.line && hasColumn(last);
  const isExplained = usual.firstColumn === undefined && (isWidened || isAtItsEnd);
  const isRenumbered = from.line > first.line && hasColumn(first);
  const holds = isOwnText
    ? own.length > 3 || from.line === first.line || hasColumn(first)
    : isTidy({ start, end }, text) && (isExplained || isRenumbered);
  return holds ? { span: { start, end } } : {};
}
