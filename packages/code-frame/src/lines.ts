import { LineIndex } from "@x/source/internal";
import type { Span } from "@x/span";

/** The lines of a text as JavaScript counts them, from 1. It is read no further than is asked. */
export class Lines {
  readonly #index: LineIndex;

  constructor(text: string) {
    const hasSeparators = text.includes("\u2028") || text.includes("\u2029");
    // A lone CR goes too, or it would pair up with the LF that replaces a separator after it.
    const indexed = hasSeparators ? text.replace(/\r(?!\n)|[\u2028\u2029]/g, "\n") : text;
    this.#index = new LineIndex(indexed);
  }

  /** The line itself if the text has it, or else the last. */
  reach(line: number): number {
    return this.#index.reach(line - 1) + 1;
  }

  /** A line without its break. Babel's columns count a byte order mark, so the first has that. */
  spanOf(line: number): Span {
    const index = this.#index.reach(Math.max(line - 1, 0));
    return { start: index && this.#index.start(index), end: this.#index.end(index) };
  }

  lengthOf(line: number): number {
    const { start, end } = this.spanOf(line);
    return end - start;
  }
}
