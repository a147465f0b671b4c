import { SpanError } from "./errors.js";
import { overlapOf } from "./intervals.js";
import {
  comparePoints,
  type Interval,
  isPoint,
  later,
  type Point,
  type PointOf,
  type SameKind,
} from "./points.js";
import { countLeading, isWhole } from "./numbers.js";
import type { Range, Span } from "./types.js";

/** An immutable set of characters: sorted spans, or ranges, that neither overlap nor touch. */
export class Area<T extends Span | Range = Span> implements Iterable<SameKind<T>> {
  /** The spans or ranges, in order. None is empty. */
  readonly parts: readonly SameKind<T>[];

  /**
   * Takes spans or ranges in any order, such as those of `toJSON`. It merges those that overlap or
   * touch, and drops empty ones.
   *
   * @throws {SpanError} If one is malformed or reversed, or if spans and ranges are mixed.
   */
  constructor(parts: Iterable<T> = []) {
    // Every end of the result is a copy of an end of the input, so the kind is the same.
    this.parts = Object.freeze(normalise(copyParts(parts))) as readonly SameKind<T>[];
  }

  /** The first start, or `undefined` if the area is empty. */
  get start(): SameKind<T>["start"] | undefined {
    return this.parts[0]?.start;
  }

  /** The last end, or `undefined` if the area is empty. */
  get end(): SameKind<T>["end"] | undefined {
    return this.parts.at(-1)?.end;
  }

  /** Whether one part contains a point, a span or a range, as `contains` decides, in O(log n). */
  contains(inner: SameKind<T> | PointOf<T>): boolean;
  contains(inner: Interval | Point): boolean {
    const start = isPoint(inner) ? inner : inner.start;
    const begun = countLeading(
      this.parts.length,
      (index) => comparePoints(this.parts[index]?.start ?? start, start) <= 0,
    );
    const end = this.parts[begun - 1]?.end;
    if (end === undefined) return false;
    return isPoint(inner) ? comparePoints(inner, end) < 0 : comparePoints(inner.end, end) <= 0;
  }

  /** The characters that either area has, in linear time. */
  union(other: Area<SameKind<T>>): Area<SameKind<T>> {
    // The constructor's sort finds the two sorted runs and only merges them.
    return toArea([...this.parts, ...other.parts]);
  }

  /** The characters that both areas have, in linear time. */
  intersect(other: Area<SameKind<T>>): Area<SameKind<T>> {
    return toArea(intersectParts(this.parts, other.parts));
  }

  /** The characters that this area has and `other` lacks, in linear time. */
  difference(other: Area<SameKind<T>>): Area<SameKind<T>> {
    const { start, end } = this;
    if (start === undefined || end === undefined) return toArea([]);
    const gaps = other.parts.map((part, index) => ({
      start: other.parts[index - 1]?.end ?? start,
      end: part.start,
    }));
    return toArea(intersectParts(this.parts, [...gaps, { start: other.end ?? start, end }]));
  }

  /** The parts, in order. */
  [Symbol.iterator](): Iterator<SameKind<T>> {
    return this.parts[Symbol.iterator]();
  }

  /** The parts, which the constructor reads back. */
  toJSON(): readonly SameKind<T>[] {
    return this.parts;
  }
}

/** An area of intervals that the caller knows to be of kind `T`. */
export function toArea<T extends Span | Range>(parts: readonly Interval[]): Area<T> {
  return new Area(parts as readonly T[]);
}

function intersectParts(a: readonly Interval[], b: readonly Interval[]): Interval[] {
  const shared: Interval[] = [];
  for (let i = 0, j = 0; ;) {
    const left = a[i];
    const right = b[j];
    if (!left || !right) return shared;
    const overlap = overlapOf(left, right);
    if (overlap) shared.push(overlap);
    if (comparePoints(left.end, right.end) < 0) i++;
    else j++;
  }
}

function normalise(parts: Interval[]): Interval[] {
  const merged: { start: Point; end: Point }[] = [];
  for (const part of parts.sort((a, b) => comparePoints(a.start, b.start))) {
    const last = merged.at(-1);
    if (last && comparePoints(part.start, last.end) <= 0) last.end = later(last.end, part.end);
    else if (comparePoints(part.start, part.end) < 0) merged.push(part);
  }
  return merged;
}

/** The input may come straight from `JSON.parse`, so nothing about it is taken on trust. */
function copyParts(input: unknown): Interval[] {
  if (!(Symbol.iterator in Object(input))) {
    throw new SpanError("an area is made from a list of spans or ranges");
  }
  let kind: string | undefined;
  return Array.from(
    input as Iterable<Partial<Record<"start" | "end", unknown>> | null>,
    (part, index) => {
      const start = copyPoint(part?.start);
      const end = copyPoint(part?.end);
      const fault = (rule: string): Error => new SpanError(`part ${index} of the area ${rule}`);
      if (start === undefined || end === undefined) {
        throw fault("needs a start and an end: whole offsets from 0, or lines and columns from 1");
      }
      kind ??= typeof start;
      if (typeof start !== kind || typeof end !== kind) {
        throw fault("mixes offsets with lines and columns: use only spans or only ranges");
      }
      if (comparePoints(start, end) > 0) {
        throw fault(`starts at ${JSON.stringify(start)}, after its end at ${JSON.stringify(end)}`);
      }
      return { start, end };
    },
  );
}

function copyPoint(point: unknown): Point | undefined {
  if (isWhole(point, 0)) return point;
  const { line, column } = Object(point) as Partial<Record<"line" | "column", unknown>>;
  return isWhole(line, 1) && isWhole(column, 1) ? { line, column } : undefined;
}
