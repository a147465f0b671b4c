import { clamp, splitsPair } from "./boundaries.js";

const STRIDE_BITS = 5;

/**
 * Converts between UTF-16 offsets and counts of UTF-8 bytes or code points. It keeps the count at
 * every 32nd offset, so no conversion walks further than that, and keeps nothing for ASCII.
 */
export class UnitIndex {
  readonly #text: string;
  readonly #bytes: boolean;
  readonly #checkpoints: Uint32Array | undefined;

  constructor(text: string, unit: "utf-8" | "utf-32") {
    this.#text = text;
    this.#bytes = unit === "utf-8";
    if (!/[^\0-\x7f]/.test(text)) return;
    const checkpoints = new Uint32Array((text.length >> STRIDE_BITS) + 1);
    for (let index = 1, count = 0, offset = 0; index < checkpoints.length; index++) {
      while (offset < index << STRIDE_BITS) count += this.#size(offset++);
      checkpoints[index] = count;
    }
    this.#checkpoints = checkpoints;
  }

  /** How many units come before the character that holds an offset. */
  countAt(offset: number): number {
    let end = clamp(offset, this.#text.length);
    if (!this.#checkpoints) return end;
    if (splitsPair(this.#text, end)) end--;
    let count = this.#checkpoints[end >> STRIDE_BITS] ?? 0;
    for (let at = (end >> STRIDE_BITS) << STRIDE_BITS; at < end; at++) count += this.#size(at);
    return count;
  }

  /** The offset of the character that holds the unit with this index. */
  offsetAt(count: number): number {
    const { length } = this.#text;
    const checkpoints = this.#checkpoints;
    if (!checkpoints) return clamp(count, length);
    let low = 0;
    for (let high = checkpoints.length; high - low > 1;) {
      const middle = (low + high) >> 1;
      if ((checkpoints[middle] ?? 0) <= count) low = middle;
      else high = middle;
    }
    let offset = low << STRIDE_BITS;
    let passed = checkpoints[low] ?? 0;
    while (offset < length && (passed += this.#size(offset)) <= count) offset++;
    return offset;
  }

  /** A pair counts in full at its first half. A lone half counts as U+FFFD, as encoders write it. */
  #size(offset: number): number {
    const code = this.#text.charCodeAt(offset);
    if (code >> 11 === 0x1b) {
      if (splitsPair(this.#text, offset)) return 0;
      if (this.#bytes && splitsPair(this.#text, offset + 1)) return 4;
    }
    return code < 0x80 || !this.#bytes ? 1 : code < 0x800 ? 2 : 3;
  }
}
