import { toPrintable } from "@x/source";
import { isNarrow, JOINING, kindOf, NARROW, narrowEnd, WIDE } from "./characters.js";
import { clusterWidth } from "./cluster-width.js";
import { clusterEnd, clusterStart } from "./clusters.js";
import { spaces } from "./spaces.js";
import { isPlain, textWidth } from "./width.js";

const TAB = 9;

/** What is drawn for a cluster, and its width, which is never 0: a caret can point at anything. */
function show(cluster: string, tabCells: number): [shown: string, width: number] {
  if (cluster === "\t") return [spaces(tabCells), tabCells];
  let shown = toPrintable(cluster);
  if (shown === cluster) {
    const width = clusterWidth(cluster);
    if (width > 0) return [cluster, width];
    shown = `<U+${(cluster.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}>`;
  }
  return [shown, textWidth(shown)];
}

/** Goes along source text as a terminal shows it: tabs expanded, and stand-ins for what is unseen. */
export class Ruler {
  /** How far it has come. This is always between two clusters. */
  offset = 0;
  /** The cells that it has passed. */
  cell = 0;
  readonly #text: string;
  readonly #tabWidth: number;
  readonly #left: number;
  /** The end of the last run of narrow characters that was found. */
  #narrowEnd: number;

  /**
   * The text begins at the cell `left` of its line, which decides where the tab stops are. A caller
   * that has found the end of its first narrow run passes that on.
   */
  constructor(text: string, tabWidth: number, left = 0, firstRunEnd = 0) {
    this.#narrowEnd = firstRunEnd;
    this.#text = text;
    this.#tabWidth = tabWidth;
    this.#left = left;
  }

  /**
   * Goes on to an offset, and gives what is shown for the text that it passed. It stops before a
   * cluster that holds the offset, or after it if asked to round up.
   */
  passTo(end: number, roundsUp = false): string {
    return this.#pass(end, roundsUp, true);
  }

  /** Goes on in the same way, and gives the cell that it reaches. */
  measureTo(end: number, roundsUp = false): number {
    this.#pass(end, roundsUp, false);
    return this.cell;
  }

  #pass(end: number, roundsUp: boolean, givesText: boolean): string {
    const text = this.#text;
    const last = Math.min(end, text.length);
    let shown = "";
    let copied = this.offset;
    while (this.offset < last) {
      const { offset, cell } = this;
      const unit = text.charCodeAt(offset);
      let drawn: string;
      if (unit === TAB) {
        this.#passTabs(last);
        if (!givesText) continue;
        drawn = spaces(this.cell - cell);
      } else {
        if (unit < 0x80) this.#passNarrowRun(last);
        if (this.offset === offset) this.#passSolitary(last);
        if (this.offset > offset) continue;
        const next = clusterEnd(text, offset);
        if (next > end && !roundsUp) break;
        const [standIn, width] = show(text.slice(offset, next), 0);
        this.offset = next;
        this.cell += width;
        if (!givesText) continue;
        drawn = standIn;
      }
      shown += offset > copied ? text.slice(copied, offset) + drawn : drawn;
      copied = this.offset;
    }
    return givesText ? shown + text.slice(copied, this.offset) : "";
  }

  #passTabs(last: number): void {
    do this.cell += this.#tabWidth - ((this.#left + this.cell) % this.#tabWidth);
    while (++this.offset < last && this.#text.charCodeAt(this.offset) === TAB);
  }

  /** Passes what the pattern of narrow characters finds, less a last one that something joins. */
  #passNarrowRun(last: number): void {
    const { offset } = this;
    if (offset >= this.#narrowEnd) this.#narrowEnd = narrowEnd(this.#text, offset);
    const end = Math.min(this.#narrowEnd, last);
    const passed = Math.max(end - offset - Number(this.#kindAt(end) === JOINING), 0);
    this.offset += passed;
    this.cell += passed;
  }

  /** Passes characters that are each a cluster and drawn as they are, up to the next of ASCII. */
  #passSolitary(last: number): void {
    let { offset, cell } = this;
    for (let kind = this.#kindAt(offset); kind <= WIDE && offset < last;) {
      const unit = offset + 1 < this.#text.length ? this.#text.charCodeAt(offset + 1) : 0;
      const next = kindOf(unit);
      if (next === JOINING) break;
      cell += kind;
      offset++;
      if (unit < 0x80) break;
      kind = next;
    }
    this.offset = offset;
    this.cell = cell;
  }

  #kindAt(offset: number): number {
    return offset < this.#text.length ? kindOf(this.#text.charCodeAt(offset)) : NARROW;
  }
}

// Farther along a line, each character counts as one cell: measuring megabytes would take seconds.
const MEASURED = 512;
const WIDEST_STAND_IN = "<U+202E>".length;

/** The cell of a line at which an offset lies. */
export function cellAt(line: string, offset: number, tabWidth: number): number {
  const ruler = new Ruler(line.slice(0, 2 * MEASURED), tabWidth);
  const cell = ruler.measureTo(Math.min(offset, MEASURED));
  return offset > MEASURED ? cell + offset - ruler.offset : cell;
}

/** The first cluster of a line that starts at or after a cell, or else the line's end. */
export function offsetAtCell(line: string, cell: number, tabWidth: number): number {
  const ruler = new Ruler(line.slice(0, 2 * MEASURED), tabWidth);
  const measured = Math.min(line.length, MEASURED);
  const widest = isNarrow(line.slice(0, measured)) ? 1 : Math.max(tabWidth, WIDEST_STAND_IN);
  while (ruler.cell < cell && ruler.offset < measured) {
    // No unit takes more cells than `widest`, so a step never goes past the cluster that is wanted.
    const step = Math.max(Math.floor((cell - ruler.cell) / widest), 1);
    ruler.measureTo(Math.min(ruler.offset + step, measured), true);
  }
  return clusterStart(line, Math.min(ruler.offset + Math.max(cell - ruler.cell, 0), line.length));
}

/**
 * The farthest cluster boundary within `cells` of `from`, to the left if `cells` is negative. It
 * reads only the text that it passes, so it takes a tab at its widest.
 */
export function walk(text: string, from: number, cells: number, tabWidth: number): number {
  const slice = (a: number, b: number): string => text.substring(a, b);
  // One character more, which might combine with the last.
  if (isPlain(slice(from, from + cells + Math.sign(cells)))) {
    return Math.max(0, Math.min(from + cells, text.length));
  }
  let left = Math.abs(cells);
  while (cells < 0 ? from > 0 : from < text.length) {
    const next = cells < 0 ? clusterStart(text, from - 1) : clusterEnd(text, from);
    left -= show(slice(from, next), tabWidth)[1];
    if (left < 0) break;
    from = next;
  }
  return from;
}
