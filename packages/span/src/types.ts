/** A half-open run of UTF-16 offsets: `text.slice(span.start, span.end)` is its text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A line and a column, both from 1. Columns count UTF-16 units unless a `unit` says otherwise. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Two positions. The end is exclusive. */
export interface Range {
  readonly start: Position;
  readonly end: Position;
}

/** Replaces a span by `text`. An empty span inserts, and an empty text deletes. */
export interface Edit extends Span {
  readonly text: string;
}

/** What a column counts: bytes, JavaScript string units or code points. */
export type Unit = "utf-8" | "utf-16" | "utf-32";

/** A line, with or without a column. */
export interface PartialPosition {
  readonly line: number;
  readonly column?: number | undefined;
  /** Keeps a 0-based LSP position from passing for one of ours. */
  readonly character?: never;
}

/**
 * Lines and columns as another tool gave them. Without columns it means whole lines, the end line
 * included. A start with a column and no end is a point.
 */
export interface PartialRange {
  readonly start: PartialPosition;
  readonly end?: PartialPosition | undefined;
  readonly unit?: Unit | undefined;
}

/** A whole file, a span of it, or lines and columns in it. Where both are given, `span` wins. */
export interface Location {
  readonly file: string;
  readonly span?: Span | undefined;
  readonly range?: PartialRange | undefined;
}
