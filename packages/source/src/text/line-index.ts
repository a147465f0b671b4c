import { splits, splitsCrlf } from "./boundaries.js";

const BUCKET_BITS = 8;
/** A chunk is about a quarter of what came before it, within these sizes, and holds whole buckets. */
const SMALLEST_CHUNK = 1 << 9;
const LARGEST_CHUNK = 1 << 15;
/** A shorter text stays in the processor's cache, so reading it is cheaper than ruling out pairs. */
const LARGE_TEXT = 1 << 20;

/** A larger table is a typed array, which takes less room but ten times as long to allocate. */
const SMALL_TABLE = 256;

type Table = Int32Array | number[];

function tableOf(size: number): Table {
  return size > SMALL_TABLE ? new Int32Array(size) : new Array<number>(size);
}

/**
 * Where the lines of a text start, counted from 0. The text is scanned a chunk at a time, and no
 * further than was asked for. A table with a line for every 256 offsets stands in for a search.
 */
export class LineIndex {
  readonly #text: string;
  /** For each bucket of offsets, the line that holds its last. */
  readonly #buckets: Table;
  #starts = tableOf(128);
  #last = 0;
  /** Every line that starts at or before this offset is known. It may lie past the end. */
  #scanned = 0;
  #mayHavePairs: boolean;

  constructor(text: string) {
    this.#text = text;
    this.#mayHavePairs = text.length < LARGE_TEXT;
    this.#buckets = tableOf((text.length >> BUCKET_BITS) + 1);
  }

  /** The line that holds an offset, which must lie in the text or at its end. */
  lineAt(offset: number): number {
    while (this.#scanned <= offset) this.#scanChunk();
    const starts = this.#starts;
    let line = this.#buckets[offset >> BUCKET_BITS] ?? 0;
    while ((starts[line] ?? 0) > offset) line--;
    return line;
  }

  /**
   * Whether an offset on a line that has been reached divides a surrogate pair or a CRLF. In a large
   * text, reading it costs more than the rest of a look-up, so it is read only where it might.
   */
  splits(offset: number, line: number): boolean {
    const isPossible = this.#mayHavePairs || this.#starts[line + 1] === offset + 1;
    return isPossible && splits(this.#text, offset);
  }

  /** The line itself if the text has it, or else the last. */
  reach(line: number): number {
    while (this.#last < line && this.#scanned < this.#text.length) this.#scanChunk();
    return Math.min(line, this.#last);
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
    const size = SMALLEST_CHUNK * (Math.floor(from / (4 * SMALLEST_CHUNK)) + 1);
    const to = (this.#scanned += Math.min(size, LARGEST_CHUNK));
    // A slice shares the text's memory, and keeps `indexOf` from running on past the chunk.
    const chunk = this.#text.slice(from, to);
    // Wider than it need be, but V8 answers this test at once for a string of one-byte characters.
    this.#mayHavePairs ||= /[^\0-\xff]/.test(chunk);
    if (chunk.includes("\r")) this.#addAnyBreaks(chunk, from);
    else this.#addLineFeeds(chunk, from);

    const buckets = this.#buckets;
    const end = Math.min(to >> BUCKET_BITS, buckets.length);
    for (let bucket = from >> BUCKET_BITS || 1; bucket < end; bucket++) {
      buckets[bucket] ||= buckets[bucket - 1] ?? 0;
    }
  }

  #addLineFeeds(chunk: string, from: number): void {
    for (let at = 0; (at = chunk.indexOf("\n", at) + 1);) this.#add(from + at);
  }

  #addAnyBreaks(chunk: string, from: number): void {
    // Both lie just after their character, so 0 means that the chunk has no more.
    let lf = chunk.indexOf("\n") + 1;
    let cr = chunk.indexOf("\r") + 1;
    while (lf || cr) {
      if (cr && (cr < lf || !lf)) {
        const isPaired = lf ? lf === cr + 1 : splitsCrlf(this.#text, from + cr);
        if (!isPaired) this.#add(from + cr);
        cr = chunk.indexOf("\r", cr) + 1;
      } else {
        this.#add(from + lf);
        lf = chunk.indexOf("\n", lf) + 1;
      }
    }
  }

  #add(start: number): void {
    const line = ++this.#last;
    if (line === this.#starts.length) this.#grow(start);
    this.#starts[line] = start;
    this.#buckets[start >> BUCKET_BITS] = line;
  }

  /** Once there is a sample to go by, it makes room for the lines that the rest should have. */
  #grow(reached: number): void {
    const lines = this.#last;
    const expected = lines > 1000 ? (1.25 * lines * this.#text.length) / reached : 0;
    const starts = new Int32Array(Math.max(lines * 4, Math.min(expected, lines * 256)));
    starts.set(this.#starts);
    this.#starts = starts;
  }
}
