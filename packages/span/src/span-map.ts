import { computeEdits } from "./diff/compute-edits.js";
import { checkEdits } from "./edits.js";
import { quote, SpanError } from "./errors.js";
import { countLeading, isWhole } from "./numbers.js";
import type { SpanLike } from "./place-like.js";
import { toSpan } from "./to-span.js";
import type { Edit, Span } from "./types.js";

const SCHEMA = "x.spanmap/v1";

/** A span map as it is saved. It holds no text. */
export interface SpanMapJson {
  readonly schema: "x.spanmap/v1";
  /** Three numbers a change: the units kept since the last change, removed, and inserted. */
  readonly changes: readonly number[];
}

/** Where a place goes when text is inserted exactly there. */
export interface SideOptions {
  /** Whether it ends up `before` or, by default, `after` the inserted text. */
  readonly side?: "before" | "after" | undefined;
}

/** A span of the old text, and how much longer the text has grown by its end. */
interface Change extends Span {
  readonly growth: number;
}

/** Moves offsets and spans from a text to its changed version, each in O(log changes). */
export class SpanMap {
  readonly #changes: readonly Change[];

  private constructor(changes: readonly Change[]) {
    this.#changes = changes;
  }

  /**
   * The map for edits. All that an edit covers counts as changed, so shrink wide edits first.
   *
   * @throws {EditError} If an edit has a bad range or overlaps another.
   */
  static fromEdits(edits: readonly Edit[]): SpanMap {
    let growth = 0;
    const changes = checkEdits(edits)
      .filter(({ start, end, text }) => start < end || text !== "")
      .map(({ start, end, text }) => ({
        start,
        end,
        growth: (growth += text.length - (end - start)),
      }));
    return new SpanMap(changes);
  }

  /** The map for the edits that `computeEdits` finds. */
  static fromTexts(before: string, after: string): SpanMap {
    return SpanMap.fromEdits(computeEdits(before, after));
  }

  /**
   * Loads what `toJSON` gave. Unknown fields are ignored.
   *
   * @throws {SpanError} If it is malformed, or of another version.
   */
  static fromJSON(json: unknown): SpanMap {
    const { schema, changes } = Object(json) as Partial<Record<keyof SpanMapJson, unknown>>;
    if (schema !== SCHEMA) {
      const found = typeof schema === "string" ? quote(schema) : "none";
      throw new SpanError(`expected a span map with the schema "${SCHEMA}", found ${found}`);
    }
    if (!Array.isArray(changes) || changes.length % 3 !== 0) {
      throw new SpanError("the span map's `changes` must be an array with three numbers a change");
    }
    return new SpanMap(readChanges(changes));
  }

  /** The new place of an offset, or `undefined` if it lay strictly inside changed text. */
  mapOffset(offset: number, { side = "after" }: SideOptions = {}): number | undefined {
    return this.#move(offset, offset, side);
  }

  /**
   * The span that holds the same text now, or `undefined` if that text changed. Text inserted at
   * either end stays outside it. An empty span moves as an offset does.
   */
  mapSpan(spanLike: SpanLike, { side = "after" }: SideOptions = {}): Span | undefined {
    const { start, end } = toSpan(spanLike);
    const moved = this.#move(start, end, start < end ? "after" : side);
    return moved === undefined ? undefined : { start: moved, end: moved + end - start };
  }

  /** The compact, versioned form that `fromJSON` loads. */
  toJSON(): SpanMapJson {
    const changes = this.#changes.flatMap(({ start, end, growth }, index) => {
      const previous = this.#changes[index - 1] ?? { end: 0, growth: 0 };
      return [start - previous.end, end - start, end - start + growth - previous.growth];
    });
    return { schema: SCHEMA, changes };
  }

  /** The new place of `start`, unless a change begins before `end` and is not over by `start`. */
  #move(start: number, end: number, side: "before" | "after"): number | undefined {
    if (!(start <= end)) return undefined;
    const changes = this.#changes;
    const passed = countLeading(changes.length, (index) => {
      const change = changes[index];
      return (
        change !== undefined && change.end <= start && (side === "after" || change.start < start)
      );
    });
    if ((changes[passed]?.start ?? Infinity) < end) return undefined;
    return start + (changes[passed - 1]?.growth ?? 0);
  }
}

function readChanges(numbers: readonly unknown[]): Change[] {
  const read = (index: number): number => {
    const value = numbers[index];
    if (isWhole(value, 0)) return value;
    throw new SpanError(`the span map's \`changes[${index}]\` must be a whole number from 0`);
  };
  const changes: Change[] = [];
  for (let index = 0, end = 0, growth = 0; index < numbers.length; index += 3) {
    const start = end + read(index);
    end = start + read(index + 1);
    growth += read(index + 2) - (end - start);
    if (!Number.isSafeInteger(end + Math.max(growth, 0))) {
      throw new SpanError(`the span map's \`changes[${index}]\` takes the offsets past 2^53`);
    }
    changes.push({ start, end, growth });
  }
  return changes;
}
