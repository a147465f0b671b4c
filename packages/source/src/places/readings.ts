// Step 2 of a proof: every place that a claim's numbers could mean, by the usual conventions.
import type { PartialPosition, Unit } from "@x/span";
import { splitsPair } from "../text/boundaries.js";
import type { IndexedText } from "../text/indexed-text.js";
import type { ClaimedOffsets } from "./claim.js";
import { lineStartsBy, type LineStarts } from "./line-breaks.js";

/** One way to count, and the place that it gives. A number that it cannot mean gives `NaN`. */
export interface Reading {
  readonly start: number;
  readonly end: number | undefined;
  /** Whether it counts UTF-16 units, lines from 1, and an end as its shape usually does. */
  readonly isPlain: boolean;
  readonly unit: Unit;
  readonly skipsBom: boolean;
  /** The number of the first column, if it reads one. */
  readonly firstColumn?: number;
  /** Whether it counts offsets from 1, which is so rare that only a value's own text can show it. */
  readonly isFarFetched?: boolean;
  /** Whether it takes the column of its end for that of the last character. */
  readonly includesEnd?: boolean;
  /** Whether a column of it lies past its line's break, where most parsers name the next line. */
  readonly overruns?: boolean;
}

const UNITS: readonly Unit[] = ["utf-16", "utf-32", "utf-8"];

/** The readings of offsets. Those of two claims of one shape line up, convention by convention. */
export function readingsOfOffsets(offsets: ClaimedOffsets, source: IndexedText): Reading[] {
  const { start, end, endsBy } = offsets;
  const readings: Reading[] = [];
  const slacks = endsBy === "next" ? [0, 1] : endsBy === "last" ? [0, -1] : [0];
  for (const unit of UNITS)
    for (const skipsBom of bomRules(source))
      for (const first of [0, 1])
        for (const slack of slacks) {
          const at = (count: number): number =>
            count < first ? NaN : advance(source, Number(skipsBom), count - first, unit);
          readings.push({
            start: at(start),
            end: end === undefined ? end : at(end + slack),
            isPlain: unit === "utf-16" && !first && !slack,
            unit,
            skipsBom,
            isFarFetched: first === 1,
          });
        }
  return readings;
}

/** The readings of lines and columns, which line up in the same way. */
export function readingsOfPositions(
  from: PartialPosition,
  to: PartialPosition | undefined,
  source: IndexedText,
): Reading[] {
  const readings: Reading[] = [];
  for (const starts of lineStartsBy(source))
    for (const firstLine of new Set([source.firstLine, 1, 0]))
      for (const unit of UNITS)
        for (const skipsBom of bomRules(source))
          for (const first of [0, 1])
            for (const slack of to ? [0, 1] : [0]) {
              const at = ({ line, column = NaN }: PartialPosition, added: number): number =>
                offsetOn(starts, line - firstLine, column - first + added, source, unit, skipsBom);
              const isPastBreak = (position: PartialPosition): boolean =>
                at(position, 0) === starts(position.line - firstLine + 1);
              readings.push({
                start: at(from, 0),
                end: to && at(to, slack),
                includesEnd: slack === 1,
                overruns: isPastBreak(from) || (to !== undefined && isPastBreak(to)),
                isPlain: unit === "utf-16" && firstLine === source.firstLine && !slack,
                unit,
                skipsBom,
                firstColumn: first,
              });
            }
  return readings;
}

/** Whether a parser may have dropped a byte order mark before it counted: no, and perhaps yes. */
export function bomRules({ text }: IndexedText): readonly boolean[] {
  return text.startsWith("\ufeff") ? [false, true] : [false];
}

function offsetOn(
  starts: LineStarts,
  index: number,
  count: number,
  source: IndexedText,
  unit: Unit,
  skipsBom: boolean,
): number {
  const offset = advance(source, index === 0 ? Number(skipsBom) : starts(index), count, unit);
  // An end may take in its line's break, and no more.
  return offset > starts(index + 1) ? NaN : offset;
}

/** The offset that lies `count` units after another, or `NaN` if no character starts there. */
export function advance(source: IndexedText, from: number, count: number, unit: Unit): number {
  const { text } = source;
  if (!(from >= 0 && count >= 0 && Number.isInteger(count))) return NaN;
  if (unit === "utf-16") {
    return from + count > text.length || splitsPair(text, from + count) ? NaN : from + count;
  }
  const isBytes = unit === "utf-8";
  const countAt = (at: number): number =>
    isBytes ? source.toByteOffset(at) : source.toCodePointOffset(at);
  const total = countAt(from) + count;
  const offset = isBytes ? source.fromByteOffset(total) : source.fromCodePointOffset(total);
  return countAt(offset) === total ? offset : NaN;
}
