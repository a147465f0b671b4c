import { isAscii } from "./look-alikes.js";
import { MAX_NAME_LENGTH, type Query } from "./query.js";
import { rank, type Pool } from "./rank.js";
import { shortlist, shortlistAffixes } from "./shortlist.js";
import { fold } from "./spelling.js";
import { namesOf } from "./suggest.js";
import type { KeyOption, ClosestOptions, Suggestion, SuggestOptions } from "./types.js";

/** The names of one folded length. */
interface Bucket {
  readonly indexes: number[];
  readonly signatures: number[];
}

/**
 * Candidates prepared for many look-ups, with the same answers as `suggest` and `closest`. It
 * keeps the set of letters of each name in one machine word, so most names are never read.
 */
export class NameIndex<T = string> {
  readonly #pool: Pool<T>;
  readonly #buckets = new Map<number, Bucket>();

  /** Copies the candidates. Those that are not strings need a `key`. */
  constructor(
    candidates: Iterable<T>,
    ...[options]: [T] extends [string] ? [options?: KeyOption<T>] : [options: KeyOption<T>]
  ) {
    const copy = [...candidates];
    const names = namesOf(copy, options?.key);
    names.forEach((name, index) => {
      if (name.length > MAX_NAME_LENGTH) return;
      const folded = fold(name);
      const bucket = this.#buckets.get(folded.length) ?? { indexes: [], signatures: [] };
      this.#buckets.set(folded.length, bucket);
      bucket.indexes.push(index);
      bucket.signatures.push(signatureOf(folded));
    });
    const foreign = names.flatMap((name, index) => (isAscii(name) ? [] : index));
    this.#pool = {
      candidates: copy,
      names,
      typos: (query) => narrow(this.#withinReach(query), query, names, shortlist),
      foreign: (query) => (foreign.length > 0 ? narrow(foreign, query, names, shortlist) : []),
      affixes: (query) => narrow(this.#nested(query), query, names, shortlistAffixes),
    };
  }

  /** The candidates that `name` may be a mistake for, best first. */
  suggest(name: string, options?: SuggestOptions): Suggestion<T>[] {
    return rank(name, this.#pool, options);
  }

  /** The candidate most likely meant by `name`, or `undefined` where nothing is plausibly meant. */
  closest(name: string, options?: ClosestOptions): T | undefined {
    return this.suggest(name, options)[0]?.candidate;
  }

  /** Each letter that only one of two names has takes an edit. */
  #withinReach({ folded, reach }: Query): number[] {
    const own = signatureOf(folded);
    const found: number[] = [];
    for (const [length, { indexes, signatures }] of this.#buckets) {
      // What makes up the difference in length cannot also replace a letter of the shorter name.
      const mayAdd = reach - Math.max(0, folded.length - length);
      const mayLose = reach - Math.max(0, length - folded.length);
      if (mayAdd < 0 || mayLose < 0) continue;
      for (let at = 0; at < signatures.length; at++) {
        const other = signatures[at] ?? 0;
        if (((mayAdd - countBits(other & ~own)) | (mayLose - countBits(own & ~other))) >= 0) {
          found.push(indexes[at] ?? 0);
        }
      }
    }
    return found;
  }

  /** Where one name is part of the other, it has no letter of its own. */
  #nested({ folded }: Query): number[] {
    const own = signatureOf(folded);
    const found: number[] = [];
    for (const [length, { indexes, signatures }] of this.#buckets) {
      for (let at = 0; at < signatures.length; at++) {
        const other = signatures[at] ?? 0;
        if ((length < folded.length ? other & ~own : own & ~other) === 0)
          found.push(indexes[at] ?? 0);
      }
    }
    return found;
  }
}

/** Passes what is left through the filter of a plain search, so that the two cannot disagree. */
function narrow(
  indexes: number[],
  query: Query,
  names: readonly string[],
  filter: typeof shortlist,
): number[] {
  const left = indexes.map((index) => names[index] ?? "");
  return filter(query, left).map((at) => indexes[at] ?? 0);
}

/** A bit for each letter. Letters may share a bit, which only lets more names through. */
function signatureOf(folded: readonly number[]): number {
  return folded.reduce((bits, point) => bits | (1 << point), 0);
}

function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
