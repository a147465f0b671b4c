import type { Position, Range, Span } from "./types.js";

/** The kind of interval that `T` is, without the other fields that a node or an edit has. */
export type SameKind<T extends Span | Range> = T extends Span ? Span : Range;

/** What an interval of this kind has at its ends: an offset or a position. */
export type PointOf<T extends Span | Range> = T extends Span ? number : Position;

/** Code that only orders points serves spans and ranges alike, through these two types. */
export type Point = number | Position;

export interface Interval {
  readonly start: Point;
  readonly end: Point;
}

/** Negative if `a` comes first, positive if `b` does, and 0 if they are the same place. */
export function comparePoints(a: Point, b: Point): number {
  if (typeof a === "number" && typeof b === "number") return a - b;
  if (typeof a !== "number" && typeof b !== "number") return a.line - b.line || a.column - b.column;
  throw new TypeError("cannot compare an offset with a position: pass only spans or only ranges");
}

export function earlier(a: Point, b: Point): Point {
  return comparePoints(a, b) <= 0 ? a : b;
}

export function later(a: Point, b: Point): Point {
  return comparePoints(a, b) >= 0 ? a : b;
}

export function isPoint(value: Point | Interval): value is Point {
  return typeof value === "number" || !("start" in value);
}
