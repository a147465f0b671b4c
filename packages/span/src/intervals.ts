import {
  comparePoints,
  earlier,
  type Interval,
  isPoint,
  later,
  type Point,
  type PointOf,
  type SameKind,
} from "./points.js";
import type { SpanLike } from "./place-like.js";
import { toSpan } from "./to-span.js";
import type { Position, Range, Span } from "./types.js";

/** The span between two offsets, whichever comes first. */
export function between(a: number, b: number): Span;
/** The range between two positions, whichever comes first. */
export function between(a: Position, b: Position): Range;
export function between(a: Point, b: Point): Interval {
  return { start: earlier(a, b), end: later(a, b) };
}

/** Orders two spans or two ranges by start, then by end. */
export function compare<T extends Span | Range>(a: T, b: SameKind<T>): number {
  return comparePoints(a.start, b.start) || comparePoints(a.end, b.end);
}

/** Whether two spans or two ranges have the same ends. */
export function equal<T extends Span | Range>(a: T, b: SameKind<T>): boolean {
  return comparePoints(a.start, b.start) === 0 && comparePoints(a.end, b.end) === 0;
}

/** Whether a span or a range ends where it starts. */
export function isEmpty({ start, end }: Span | Range): boolean {
  return comparePoints(start, end) === 0;
}

/**
 * Whether `outer` lies around `inner`. An offset or a position stands for the character after it,
 * so the end of `outer` is not inside. An empty span stands for a caret, and is inside at both ends.
 */
export function contains<T extends Span | Range>(
  outer: T,
  inner: SameKind<T> | PointOf<T>,
): boolean;
export function contains(outer: Interval, inner: Interval | Point): boolean {
  return isPoint(inner)
    ? comparePoints(outer.start, inner) <= 0 && comparePoints(inner, outer.end) < 0
    : isInside(inner, outer);
}

/** Whether `inner` lies within `outer`. They may share either end. */
export function isWithin<T extends Span | Range>(inner: T, outer: SameKind<T>): boolean {
  return isInside(inner, outer);
}

function isInside(inner: Interval, outer: Interval): boolean {
  return comparePoints(outer.start, inner.start) <= 0 && comparePoints(inner.end, outer.end) <= 0;
}

/** Whether they share a character. Spans that only touch do not, and an empty span never does. */
export function overlaps<T extends Span | Range>(a: T, b: SameKind<T>): boolean {
  return overlapOf(a, b) !== undefined;
}

/** The characters that both have, or `undefined` if they do not overlap. */
export function intersect<T extends Span | Range>(a: T, b: SameKind<T>): SameKind<T> | undefined;
export function intersect(a: Interval, b: Interval): Interval | undefined {
  return overlapOf(a, b);
}

export function overlapOf(a: Interval, b: Interval): Interval | undefined {
  const start = later(a.start, b.start);
  const end = earlier(a.end, b.end);
  return comparePoints(start, end) < 0 ? { start, end } : undefined;
}

/** One span or range if the two overlap or touch, and otherwise both, in order. */
export function union<T extends Span | Range>(
  a: T,
  b: SameKind<T>,
): [SameKind<T>] | [SameKind<T>, SameKind<T>];
export function union(a: Interval, b: Interval): Interval[] {
  const [first, second] = comparePoints(a.start, b.start) <= 0 ? [a, b] : [b, a];
  if (comparePoints(first.end, second.start) >= 0) return [hull(first, second)];
  return [first, second].map(({ start, end }) => ({ start, end }));
}

/** What is left of `a` without `b`: up to two parts, in order, and none of them empty. */
export function difference<T extends Span | Range>(a: T, b: SameKind<T>): SameKind<T>[];
export function difference(a: Interval, b: Interval): Interval[] {
  const cut = overlapOf(a, b) ?? { start: a.end, end: a.end };
  return [
    { start: a.start, end: cut.start },
    { start: cut.end, end: a.end },
  ].filter(({ start, end }) => comparePoints(start, end) < 0);
}

/** Nothing has this field, so only a value of type `any` passes for it. */
interface Untyped {
  readonly "is of type any": never;
}

/** Items of type `any` may be nodes or ranges, so what covers them has that type too. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- either guess would refuse a sound program
export function cover(items: readonly [Untyped, ...Untyped[]]): any;
/** The least range over ranges. */
export function cover(items: readonly [Range, ...Range[]]): Range;
/** The least span over spans or AST nodes. Nodes without offsets are passed over. */
export function cover(items: readonly [SpanLike, ...SpanLike[]]): Span;
/** The same for any number of items of type `any`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any, @typescript-eslint/unified-signatures -- as above, and the order decides
export function cover(items: Iterable<Untyped>): any;
/** The least range over any number of ranges, or `undefined` over none. */
export function cover(items: Iterable<Range>): Range | undefined;
/** The least span over any number of spans or AST nodes, or `undefined` over none. */
export function cover(items: Iterable<SpanLike>): Span | undefined;
export function cover(items: Iterable<object>): Interval | undefined {
  let covered: Interval | undefined;
  for (const item of items as Iterable<SpanLike | Range>) {
    const next = isRange(item) ? item : toSpan(item);
    if (!covered || Number.isNaN(covered.start)) covered = { start: next.start, end: next.end };
    else if (!Number.isNaN(next.start)) covered = hull(covered, next);
  }
  return covered;
}

function isRange(item: SpanLike | Range): item is Range {
  const { start, end } = item as { start?: unknown; end?: unknown };
  return [start, end].every((point) => typeof point === "object" && point !== null);
}

function hull(a: Interval, b: Interval): Interval {
  return { start: earlier(a.start, b.start), end: later(a.end, b.end) };
}

/** How far to move a range. Both numbers may be negative, and are 0 by default. */
export interface RangeShift {
  readonly lines?: number | undefined;
  /** Moves only what is on the range's first line, as typing before the range would. */
  readonly columns?: number | undefined;
}

/** A span moved by a number of units, which may be negative. */
export function shift(span: Span, by: number): Span;
/** A range moved by lines and columns. */
export function shift(range: Range, by: RangeShift): Range;
export function shift(interval: Span | Range, by: number | RangeShift): Interval {
  const { start, end } = interval;
  const move = (point: Point): Point => {
    if (typeof point === "number" && typeof by === "number") return point + by;
    if (typeof point === "number" || typeof start === "number" || typeof by === "number") {
      throw new TypeError("a span is shifted by a number, and a range by { lines, columns }");
    }
    const columns = point.line === start.line ? (by.columns ?? 0) : 0;
    return { line: point.line + (by.lines ?? 0), column: point.column + columns };
  };
  return { start: move(start), end: move(end) };
}
