import type { Location, PartialPosition, PartialRange, PlaceLike, Position } from "@x/span";
import type { Range, Span, SpanLike, Unit } from "@x/span";
import { clamp, fitSpan, splits } from "../text/boundaries.js";
import { LineIndex } from "../text/line-index.js";
import { isNode } from "../places/node-fields.js";
import { isOffTheText, spanOfPlace, type Place } from "../places/place.js";
import { isRough } from "../places/rough-line.js";
import { placeAtItsWord } from "../places/unchecked.js";
import { UnitIndex } from "../text/unit-index.js";

/** How a source was saved, and where in its file it starts. */
export interface SourceOptions {
  /** The encoding in which `encodeSource` writes it back. Default: `utf-8`. */
  readonly encoding?: string | undefined;
  /**
   * The number of the text's first line, for an excerpt of a longer file. Lines then count as they
   * do in that file, while offsets still count from the start of the text. Default: 1.
   */
  readonly firstLine?: number | undefined;
}

/** A span of a named file, and what to say about it. It is a `Location`, and a diagnostic's label. */
export interface SourceLabel {
  readonly file: string;
  readonly span: Span;
  readonly message?: string;
}

/** A label for a place that may have no offsets: whole lines, or a line that the text lacks. */
export interface PlaceLabel extends Location {
  readonly message?: string;
}

/** A replacement in a named file, with the text that it replaces. It is an edit of a fix. */
export interface GuardedEdit {
  readonly file: string;
  readonly span: Span;
  readonly text: string;
  readonly oldText: string;
}

type PlaceReader = (source: BaseSource, placeLike: PlaceLike) => Place;

const atItsWord: PlaceReader = (_, placeLike) => placeAtItsWord(placeLike);

/**
 * All of a `Source` but the proof of foreign places. The renderers make one of each excerpt, and so
 * a bundle that only draws does without that code.
 */
export class BaseSource {
  /** What locations call this file. */
  readonly name: string;
  /** The whole text, with its byte order mark if it has one. */
  readonly text: string;
  /** The encoding that the text was read from. */
  readonly encoding: string;
  /** The number of the first line: 1, unless the text is an excerpt. */
  readonly firstLine: number;
  readonly #placeIn: PlaceReader;
  #lineIndex: LineIndex | undefined;
  #utf8: UnitIndex | undefined;
  #utf32: UnitIndex | undefined;

  constructor(
    name: string,
    text: string,
    options?: SourceOptions,
    placeIn: PlaceReader = atItsWord,
  ) {
    if (typeof text !== "string") {
      throw new TypeError("a Source needs a name and then a string; decodeSource takes bytes");
    }
    const firstLine = options?.firstLine ?? 1;
    if (!Number.isSafeInteger(firstLine) || firstLine < 1) {
      throw new RangeError(`firstLine must be a whole number from 1, not ${firstLine}`);
    }
    this.firstLine = firstLine;
    this.#placeIn = placeIn;
    this.name = name;
    this.text = text;
    this.encoding = options?.encoding ?? "utf-8";
  }

  /** One more than the number of line breaks: a text that ends in one has an empty last line. */
  get lineCount(): number {
    return this.#lines().lineAt(this.text.length) + 1;
  }

  /** Whether the text has this line. Unlike `lineCount`, it does not scan the rest. */
  hasLine(line: number): boolean {
    return this.#reach(line) + this.firstLine === line;
  }

  /** The line that holds an offset. A line break belongs to the line that it ends. */
  lineAt(offset: number): number {
    return this.#lines().lineAt(clamp(offset, this.text.length)) + this.firstLine;
  }

  /** The span of a line, without its line break or a byte order mark. */
  lineSpan(line: number): Span {
    const index = this.#reach(line);
    return { start: this.#lines().start(index), end: this.#lines().end(index) };
  }

  /** The text of a line, without its line break or a byte order mark. */
  lineText(line: number): string {
    const { start, end } = this.lineSpan(line);
    return this.text.slice(start, end);
  }

  /** The line and column of an offset. The column counts `unit`, by default UTF-16. */
  positionAt(offset: number, unit?: Unit): Position {
    let at = clamp(offset, this.text.length);
    const lines = this.#lines();
    const index = lines.lineAt(at);
    if (lines.splits(at, index)) at--;
    const before = this.#countAt(at, unit) - this.#countAt(lines.start(index), unit);
    return { line: index + this.firstLine, column: Math.max(before, 0) + 1 };
  }

  /**
   * The offset of a position whose column counts `unit`, by default UTF-16. A column past the end
   * of its line stops before the line break, and a line past the last gives the end of the text.
   */
  offsetAt(position: PartialPosition, unit?: Unit): number {
    const offset = this.#reachPosition(position, unit);
    return splits(this.text, offset) ? offset - 1 : offset;
  }

  /** The lines and columns of any place, widened to whole characters. */
  rangeOf(place: PlaceLike, unit?: Unit): Range {
    const { start, end } = spanOfPlace(this.#placeIn(this, place), this);
    return { start: this.positionAt(start, unit), end: this.positionAt(end, unit) };
  }

  /**
   * The span of a range, in order and widened to whole characters. Without columns it is whole
   * lines, less the last line break. A start with a column and no end is a point.
   */
  spanOf(range: PartialRange): Span {
    const { unit } = range;
    let first = range.start;
    let last = range.end ?? first;
    if ((last.line - first.line || (last.column ?? NaN) - (first.column ?? NaN)) < 0) {
      [first, last] = [last, first];
    }
    const start =
      first.column === undefined ? this.lineSpan(first.line).start : this.offsetAt(first, unit);
    if (last.column === undefined) return fitSpan(this.text, start, this.lineSpan(last.line).end);
    const isPoint = last.line === first.line && last.column === first.column;
    const end = isPoint ? start : this.#reachPosition(last, unit, true);
    return fitSpan(this.text, start, Math.max(start, end));
  }

  /** How many UTF-8 bytes come before an offset. */
  toByteOffset(offset: number): number {
    return this.#countAt(offset, "utf-8");
  }

  /** The offset of the character that holds a UTF-8 byte. */
  fromByteOffset(byte: number): number {
    return this.#units("utf-8").offsetAt(byte);
  }

  /** How many code points come before an offset. */
  toCodePointOffset(offset: number): number {
    return this.#countAt(offset, "utf-32");
  }

  /** The offset that has this many code points before it. */
  fromCodePointOffset(count: number): number {
    return this.#units("utf-32").offsetAt(count);
  }

  /**
   * A place in this file as plain data, which keeps neither the node nor the text. A value whose
   * place is not proved labels its line or the file. If it is a node, its `span` is `NaN` at both ends.
   *
   * @example
   * source.label(node, "not found in this scope");
   * source.label({ line: 3, column: 7 });
   */
  label(place: SpanLike, message?: string): SourceLabel;
  label(place: PlaceLike, message?: string): PlaceLabel;
  // `ReturnType`, `call` and `apply` see only the last signature.
  label(place: PlaceLike, message?: string): SourceLabel & PlaceLabel;
  label(placeLike: PlaceLike, message?: string): PlaceLabel {
    const file = this.name;
    const place = this.#placeIn(this, placeLike);
    const isExact = place.range?.start.column !== undefined && !isOffTheText(place, this);
    const span = isExact ? this.spanOf(place.range) : place.span;
    // Literals, since a spread misses V8's caches, and would cost a fifth of a frame.
    if (span) return message === undefined ? { file, span } : { file, span, message };
    const missing = isNode(placeLike) && { span: { start: NaN, end: NaN } };
    const label = { file, ...missing, ...place };
    return message === undefined ? label : { ...label, message };
  }

  /**
   * An edit for a fix, which puts `text` at a place if that has not changed. For a place that is
   * not understood, or not exactly in the text, it is an edit that every fixer refuses.
   */
  editAt(place: PlaceLike, text: string): GuardedEdit {
    const { span: given, range } = this.#placeIn(this, place);
    const span = given ??
      (range && !isRough(range) ? this.#exactSpanOf(range) : undefined) ?? { start: NaN, end: NaN };
    return { file: this.name, span, text, oldText: this.text.slice(span.start, span.end) };
  }

  /** The name, so that a source can stand in a message. */
  toString(): string {
    return this.name;
  }

  /** The span of a range whose ends both survive the way there and back. */
  #exactSpanOf(range: PartialRange): Span | undefined {
    const span = this.spanOf(range);
    const isAt = (offset: number, { line, column }: PartialPosition): boolean => {
      const found = this.positionAt(offset, range.unit);
      return found.line === line && found.column === (column ?? found.column);
    };
    return isAt(span.start, range.start) && isAt(span.end, range.end ?? range.start)
      ? span
      : undefined;
  }

  #lines(): LineIndex {
    return (this.#lineIndex ??= new LineIndex(this.text));
  }

  #units(unit: "utf-8" | "utf-32"): UnitIndex {
    return unit === "utf-8"
      ? (this.#utf8 ??= new UnitIndex(this.text, unit))
      : (this.#utf32 ??= new UnitIndex(this.text, unit));
  }

  #reach(line: number): number {
    return this.#lines().reach(clamp(line - this.firstLine, this.text.length));
  }

  #countAt(offset: number, unit: Unit | undefined): number {
    return unit === "utf-8" || unit === "utf-32" ? this.#units(unit).countAt(offset) : offset;
  }

  /** The offset of a position, which may lie inside a surrogate pair. */
  #reachPosition(
    { line, column = 1 }: PartialPosition,
    unit: Unit | undefined,
    roundUp = false,
  ): number {
    const { start, end } = this.lineSpan(line);
    if (!(line >= this.firstLine)) return start;
    if (!this.hasLine(Math.floor(line))) return end;
    const count = this.#countAt(start, unit) + clamp(column - 1, Infinity);
    if (unit !== "utf-8" && unit !== "utf-32") return Math.min(count, end);
    const offset = this.#units(unit).offsetAt(count);
    return Math.min(roundUp && this.#countAt(offset, unit) < count ? offset + 1 : offset, end);
  }
}
