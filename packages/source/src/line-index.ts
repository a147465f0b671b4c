import { splitsCrlf } from "./boundaries.js";

const CHUNK = 1 << 14;
const BUCKET_BITS = 7;

/**
 * Where the lines of a text start, counted from 0. The text is scanned a chunk at a time, and no
 * further than was asked for. A table of the line at every 128th offset stands in for a search.
 */
export class LineIndex {
  readonly #text: string;
  readonly #buckets: Int32Array;
  #starts = new Int32Array(16);
  #count = 1;
  /** Every line that starts at or before this offset is known. */
  #scanned = 0;

  constructor(text: string) {
    this.#text = text;
    this.#buckets = new Int32Array((text.length >> BUCKET_BITS) + 1);
  }

  /** The line that holds an offset, which must lie in the text or at its end. */
  lineAt(offset: number): number {
    while (this.#scanned < offset) this.#scanChunk();
    const starts = this.#starts;
    let line = this.#buckets[offset >> BUCKET_BITS] ?? 0;
    while (line + 1 < this.#count && (starts[line + 1] ?? 0) <= offset) line++;
    return line;
  }

  /** The line itself if the text has it, or else the last. */
  reach(line: number): number {
    while (this.#count <= line && this.#scanned < this.#text.length) this.#scanChunk();
    return line < this.#count ? line : this.#count - 1;
  }

  /** Where a line that has been reached starts. The first starts after a byte order mark. */
  start(line: number): number {
    return line ? (this.#starts[line] ?? 0) : Number(this.#text.startsWith("\ufeff"));
  }

  /** Where a line that has been reached ends, before its line break. */
  end(line: number): number {
    if (this.reach(line + 1) === line) return this.#text.length;
    const last = this.start(line + 1) - 1;
    return splitsCrlf(this.#text, last) ? last - 1 : last;
  }

  #scanChunk(): void {
    const from = this.#scanned;
    // A slice shares the text's memory, and keeps `indexOf` from running on past the chunk.
    const chunk = this.#text.slice(from, from + CHUNK);
    let line = this.#count - 1;
    let lf = chunk.indexOf("\n");
    let cr = chunk.indexOf("\r");
    while (lf >= 0 || cr >= 0) {
      if (cr < 0 || (lf >= 0 && lf < cr)) {
        this.#add(from + lf + 1);
        lf = chunk.indexOf("\n", lf + 1);
      } else {
        if (!splitsCrlf(this.#text, from + cr + 1)) this.#add(from + cr + 1);
        cr = chunk.indexOf("\r", cr + 1);
      }
    }
    const to = (this.#scanned += chunk.length);
    const starts = this.#starts;
    for (let bucket = (from >> BUCKET_BITS) + 1; bucket <= to >> BUCKET_BITS; bucket++) {
      while (line + 1 < this.#count && (starts[line + 1] ?? 0) <= bucket << BUCKET_BITS) line++;
      this.#buckets[bucket] = line;
    }
  }

  #add(start: number): void {
    if (this.#count === this.#starts.length) {
      const grown = new Int32Array(this.#count * 4);
      grown.set(this.#starts);
      this.#starts = grown;
    }
    this.#starts[this.#count++] = start;
  }
}
