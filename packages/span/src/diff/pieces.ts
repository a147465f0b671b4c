/** A text cut into consecutive pieces: lines or words. No piece is copied until it is asked for. */
export class Pieces {
  readonly count: number;
  readonly #text: string;
  readonly #bounds: ArrayLike<number>;

  /** `bounds` has the start of each piece, and then the end of the last. */
  constructor(text: string, bounds: ArrayLike<number>) {
    this.count = bounds.length - 1;
    this.#text = text;
    this.#bounds = bounds;
  }

  /** Where a piece starts. `count` gives the end of the last. */
  offset(index: number): number {
    return this.#bounds[index] ?? this.#text.length;
  }

  /** The text of one piece, or of those from `start` up to `end`. */
  text(start: number, end = start + 1): string {
    return this.#text.slice(this.offset(start), this.offset(end));
  }

  /** The pieces from `start` up to `end`, numbered from 0. */
  slice(start: number, end: number): Pieces {
    const bounds = Array.from({ length: end - start + 1 }, (_, index) =>
      this.offset(start + index),
    );
    return new Pieces(this.#text, bounds);
  }

  /** A 32-bit hash of a piece's text. It takes two units a step, as the multiplying is the cost. */
  hash(index: number, seed: number): number {
    const text = this.#text;
    const last = this.offset(index + 1) - 1;
    let offset = this.offset(index);
    let hash = seed + last - offset;
    for (; offset < last; offset += 2) {
      hash = mix(hash ^ text.charCodeAt(offset) ^ (text.charCodeAt(offset + 1) << 16));
    }
    return mix(hash ^ text.charCodeAt(last));
  }
}

function mix(value: number): number {
  const product = Math.imul(value, 0x9e3779b1);
  return product ^ (product >>> 15);
}

/** Lines with their ends. As in `patch`, only LF ends a line. */
export function splitLines(text: string): Pieces {
  // An object has no length, so it would pass for an empty text and give a wrong diff.
  if (typeof text !== "string") throw new TypeError(`a diff needs two strings, not ${typeof text}`);
  let bounds = new Int32Array(16 + (text.length >> 5));
  let count = 0;
  for (let offset = 0; offset < text.length;) {
    offset = text.indexOf("\n", offset) + 1 || text.length;
    if (++count === bounds.length) {
      const larger = new Int32Array(count * 2);
      larger.set(bounds);
      bounds = larger;
    }
    bounds[count] = offset;
  }
  return new Pieces(text, bounds.subarray(0, count + 1));
}

/** Made on first use, since it loads Unicode tables. */
let wordPattern: RegExp | undefined;

/** Words, runs of blanks, line ends and single other characters, from `start` up to `end`. */
export function splitWords(text: string, start: number, end: number): Pieces {
  const part = text.slice(start, end);
  const bounds = [start];
  // The bounds keep the regular expression engine's own stack small on a word of megabytes.
  const word = (wordPattern ??= /[\p{L}\p{M}\p{N}_$]{1,256}|[ \t]{1,256}|\r\n|[^]/uy);
  word.lastIndex = 0;
  while (word.test(part)) bounds.push(start + word.lastIndex);
  return new Pieces(text, bounds);
}

/** Whether a piece of `splitWords` is more than a blank, a line end or ASCII punctuation. */
export function isWord(piece: string): boolean {
  return /^[\w$\x80-\uffff]/.test(piece);
}
