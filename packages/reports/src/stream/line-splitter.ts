import { ReportError } from "@x/render-json";

/** The longest line, and the longest JSON value, in characters. */
export const MAX_LENGTH = 2 ** 28;

/** Cuts text that arrives in any chunks into lines, at LF, CRLF and CR. */
export class LineSplitter {
  /** How many lines have been passed on. */
  count = 0;
  readonly #onLine: (line: string) => void;
  #partial = "";
  #endedInCr = false;

  constructor(onLine: (line: string) => void) {
    this.#onLine = onLine;
  }

  /** The start of a line whose end has not come. */
  get partial(): string {
    return this.#partial;
  }

  push(chunk: string): void {
    if (chunk === "") return;
    const lineBreak = /\r\n?|\n/g;
    let start = this.#endedInCr && chunk.startsWith("\n") ? 1 : 0;
    this.#endedInCr = chunk.endsWith("\r");
    lineBreak.lastIndex = start;
    for (let match; (match = lineBreak.exec(chunk)); start = lineBreak.lastIndex) {
      this.#append(chunk.slice(start, match.index));
      this.#passOn();
    }
    this.#append(chunk.slice(start));
  }

  end(): void {
    if (this.#partial !== "") this.#passOn();
  }

  #append(text: string): void {
    if (this.#partial.length + text.length > MAX_LENGTH) {
      throw new ReportError(`the line is longer than ${MAX_LENGTH} characters`, {
        line: this.count + 1,
      });
    }
    this.#partial += text;
  }

  #passOn(): void {
    const line = this.#partial;
    this.#partial = "";
    this.count++;
    this.#onLine(line);
  }
}
