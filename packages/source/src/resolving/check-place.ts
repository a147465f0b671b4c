import type { PartialPosition, PartialRange, Span, Unit } from "@x/span";
import { splitsCrlf, splitsPair } from "../text/boundaries.js";
import type { Place } from "../places/place.js";
import type { Source } from "../source/source.js";

/** Why a place does not fit a source. */
export interface PlaceProblem {
  readonly reason: "out-of-range" | "reversed" | "splits-character" | "splits-line-break";
  readonly message: string;
}

/** The strict form of `resolvePlace`: the first thing that it would have to mend, if any. */
export function checkPlace(place: Place, source: Source): PlaceProblem | undefined {
  if (place.span) return checkSpan(place.span, source.text);
  return place.range && checkRange(place.range, source);
}

function checkSpan({ start, end }: Span, text: string): PlaceProblem | undefined {
  const problem = checkOffset(start, text) ?? checkOffset(end, text);
  if (problem || start <= end) return problem;
  return { reason: "reversed", message: `the span ends at ${end}, before its start at ${start}` };
}

function checkOffset(offset: number, text: string): PlaceProblem | undefined {
  if (!isWithin(offset, 0, text.length)) {
    const message = `offset ${offset} is not in the text, which has offsets 0 to ${text.length}`;
    return { reason: "out-of-range", message };
  }
  if (splitsPair(text, offset)) {
    return { reason: "splits-character", message: `offset ${offset} is inside a character` };
  }
  if (!splitsCrlf(text, offset)) return undefined;
  return { reason: "splits-line-break", message: `offset ${offset} is between a CR and its LF` };
}

function checkRange(range: PartialRange, source: Source): PlaceProblem | undefined {
  const { start, end = start, unit } = range;
  const problem = checkPosition(start, source, unit) ?? checkPosition(end, source, unit);
  const order = end.line - start.line || (end.column ?? Infinity) - (start.column ?? 1);
  if (problem || order >= 0) return problem;
  const message = `the range ends at ${describe(end)}, before its start at ${describe(start)}`;
  return { reason: "reversed", message };
}

function checkPosition(
  position: PartialPosition,
  source: Source,
  unit: Unit | undefined,
): PlaceProblem | undefined {
  const { line, column } = position;
  if (!source.hasLine(line)) {
    const lines = `${source.firstLine} to ${source.lineAt(source.text.length)}`;
    const message = `line ${line} is not in the text, which has lines ${lines}`;
    return { reason: "out-of-range", message };
  }
  if (column === undefined) return undefined;
  const last = source.positionAt(source.lineSpan(line).end, unit).column;
  if (!isWithin(column, 1, last)) {
    const message = `column ${column} is not on line ${line}, which has columns 1 to ${last}`;
    return { reason: "out-of-range", message };
  }
  if (source.positionAt(source.offsetAt(position, unit), unit).column === column) return undefined;
  return { reason: "splits-character", message: `${describe(position)} is inside a character` };
}

function isWithin(value: number, min: number, max: number): boolean {
  return Number.isInteger(value) && value >= min && value <= max;
}

function describe({ line, column }: PartialPosition): string {
  return column === undefined ? `line ${line}` : `${line}:${column}`;
}
