import { resolvePlace, type Source } from "@x/source";
import type { PlaceLike, Span } from "@x/span";

/** The comments of a file. Whatever else is not blank is its code. */
export class Comments {
  /** In order, each once, and without the blanks that some lexers take with a comment. */
  readonly spans: readonly Span[];
  readonly #source: Source;
  readonly #startByEnd = new Map<number, number>();
  readonly #endByStart = new Map<number, number>();

  constructor(places: Iterable<PlaceLike>, source: Source) {
    this.#source = source;
    for (const place of places) {
      const { span, precision } = resolvePlace(source.label(place), source);
      const text = source.text.slice(span.start, span.end);
      if (precision !== "column" || text.trim() === "") continue;
      const start = span.end - text.trimStart().length;
      const end = span.start + text.trimEnd().length;
      this.#startByEnd.set(end, start);
      this.#endByStart.set(start, end);
    }
    const spans = Array.from(this.#endByStart, ([start, end]) => ({ start, end }));
    this.spans = spans.sort((a, b) => a.start - b.start);
  }

  /** A comment's own line if code comes before it, and else the next line of code, if there is one. */
  lineMeantBy({ start, end }: Span): number | undefined {
    const source = this.#source;
    const line = source.lineAt(start);
    if (this.#hasCodeBetween(source.lineSpan(line).start, start)) return line;
    const code = this.#nextCode(end);
    return code < source.text.length ? source.lineAt(code) : undefined;
  }

  #hasCodeBetween(start: number, end: number): boolean {
    let at = end;
    while (at > start) {
      const previous = this.#startByEnd.get(at) ?? (this.#isBlank(at - 1) ? at - 1 : undefined);
      if (previous === undefined) return true;
      at = previous;
    }
    return false;
  }

  #nextCode(from: number): number {
    let at = from;
    for (;;) {
      const next = this.#endByStart.get(at) ?? (this.#isBlank(at) ? at + 1 : undefined);
      if (next === undefined) return at;
      at = next;
    }
  }

  #isBlank(offset: number): boolean {
    return /\s/.test(this.#source.text.charAt(offset));
  }
}
