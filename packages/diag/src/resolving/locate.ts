import { resolvePlace, type Lookup, type ResolvedPlace, type Source } from "@x/source";
import { BaseSource, isOffTheText } from "@x/source/internal";
import type { PartialPosition, Unit } from "@x/span";
import type { Excerpt, Label } from "../model/diagnostic.js";

/** Where a label is, as far as that can be known. */
export interface Located {
  readonly file: string;
  /** Absent for a whole file, and for offsets without a text. For whole lines it has no column. */
  readonly start?: PartialPosition | undefined;
  readonly end?: PartialPosition | undefined;
  /** The last line that it covers: not the one after a line break that it ends with. Present with `end`. */
  readonly lastLine?: number | undefined;
  /** What the columns count, where there was no text to convert them to UTF-16 with. */
  readonly unit?: Unit | undefined;
  /** Present where there is a text that holds the place. */
  readonly text?: PlaceInText | undefined;
}

/** A place in its source, or in a source made of the label's excerpt. */
export interface PlaceInText extends ResolvedPlace {
  readonly source: Source;
  /** The last line that `span` covers. */
  readonly lastLine: number;
  /** The excerpt ends before the place does, so `span` and `range` are only its first part. */
  readonly isPartial: boolean;
}

/**
 * Finds a label in its source, or else in its excerpt, or else takes its numbers as they are given.
 * A line that the text lacks is not clamped, and a source that no longer has the excerpt is not
 * used, since either would blame another line.
 */
export function locate(label: Label, lookup: Lookup): Located {
  const source = lookup(label.file);
  const hasChanged = source && label.excerpt && !isExcerptOf(label.excerpt, source);
  const quoted = hasChanged ? inExcerpt(label) : undefined;
  return quoted ?? (source && locateInSource(label, source)) ?? inExcerpt(label) ?? asGiven(label);
}

/** Whether a source has an excerpt's lines where it says, whatever their line ends. */
export function isExcerptOf({ line, text }: Excerpt, source: Source): boolean {
  const lines = text.replace(/^\ufeff|(?:\r\n?|\n)$/g, "").split(/\r\n?|\n/);
  return lines.every(
    (each, index) => source.hasLine(line + index) && source.lineText(line + index) === each,
  );
}

/** The same where there is only a source. It gives nothing for a line that the source lacks. */
export function locateInSource(label: Label, source: Source): Located | undefined {
  const { file } = label;
  if (isOffTheText(label, source)) return undefined;
  const place = resolvePlace(label, source);
  return place.precision === "file" ? { file } : inText(file, source, place, false);
}

function inExcerpt({ file, range, excerpt }: Label): Located | undefined {
  if (!range || !excerpt || !isCount(excerpt.line)) return undefined;
  const source = new BaseSource(file, excerpt.text, { firstLine: excerpt.line });
  if (!source.hasLine(range.start.line)) return undefined;

  const { end = range.start, unit = "utf-16" } = range;
  const isPartial = !source.hasLine(end.line);
  // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- it has every member of a Source
  const located = inText(file, source, resolvePlace({ range }, source), isPartial);
  if (!isPartial) return located;
  // Without the last line's text, a column in another unit cannot be converted.
  const usableEnd = usablePart(unit === "utf-16" ? end : { line: end.line });
  return { ...located, end: usableEnd, lastLine: lastLineOf(range.start, usablePart(end)) };
}

function inText(file: string, source: Source, place: ResolvedPlace, isPartial: boolean): Located {
  const { span, range, precision } = place;
  const start = precision === "column" ? range.start : { line: range.start.line };
  const end = precision === "column" ? range.end : { line: range.end.line };
  const lastLine = lastLineOf(start, end);
  const text = { source, span, range, precision, lastLine, isPartial };
  return { file, start, end, lastLine, text };
}

function asGiven({ file, range }: Label): Located {
  const start = usablePart(range?.start);
  if (!start) return { file };
  const end = usablePart(range?.end);
  return { file, start, end, lastLine: end && lastLineOf(start, end), unit: range?.unit };
}

function lastLineOf(start: PartialPosition, end: PartialPosition = start): number {
  return Math.max(start.line, end.column === 1 ? end.line - 1 : end.line);
}

function usablePart(position: PartialPosition | undefined): PartialPosition | undefined {
  if (!position || !isCount(position.line)) return undefined;
  return isCount(position.column) ? position : { line: position.line };
}

function isCount(value: number | undefined): boolean {
  return value !== undefined && Number.isSafeInteger(value) && value >= 1;
}
