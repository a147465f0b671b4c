import type { Span } from "@x/span";
import type { Literal, LiteralScanner } from "./language.js";

// A scan starts no farther back than this, so a frame in a huge file stays cheap. Only a comment
// or a string that is longer can be coloured wrongly.
const LOOK_BACK = 2 ** 20;

/** The comments and strings of one text, found as far as they are asked for, and found once. */
export class LiteralIndex {
  readonly #text: string;
  readonly #scan: LiteralScanner;
  #from = Infinity;
  #rest: Iterator<Literal> | undefined;
  #found: Literal[] = [];

  constructor(text: string, scan: LiteralScanner) {
    this.#text = text;
    this.#scan = scan;
  }

  /** The literals that overlap a span, in order. */
  overlapping({ start, end }: Span): Literal[] {
    const reached = this.#found.at(-1)?.end ?? this.#from;
    if (start < this.#from || (this.#rest && start - reached > LOOK_BACK)) this.#restart(start);
    const found = this.#found;
    while (this.#rest && (found.at(-1)?.end ?? 0) < end) {
      const next = this.#rest.next();
      if (next.done) this.#rest = undefined;
      else found.push(next.value);
    }

    let first = 0;
    for (let after = found.length; first < after;) {
      const middle = (first + after) >> 1;
      if ((found[middle]?.end ?? 0) <= start) first = middle + 1;
      else after = middle;
    }
    let last = first;
    while ((found[last]?.start ?? end) < end) last++;
    return found.slice(first, last);
  }

  #restart(offset: number): void {
    const earliest = offset - LOOK_BACK;
    const lineStart = earliest > 0 ? this.#text.indexOf("\n", earliest) + 1 : 0;
    this.#from = lineStart <= offset ? lineStart : 0;
    this.#rest = this.#scan(this.#text, this.#from);
    this.#found = [];
  }
}
