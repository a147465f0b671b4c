import { toPrintable } from "@x/source";
import { clusterEnd, clusterStart } from "./clusters.js";
import { clusterWidth, isPlain, textWidth } from "./width.js";

/** Source text as a terminal shows it. Without the tables, offsets, indexes and cells agree. */
export interface Cells {
  readonly shown: string;
  /** For each offset of the source text, the first cell of its cluster. */
  readonly cells?: readonly number[] | undefined;
  /** For each offset of the source text, where its cluster starts in `shown`. */
  readonly indexes?: readonly number[] | undefined;
}

/** What is drawn for a cluster, and its width, which is never 0: a caret can point at anything. */
function show(cluster: string, tabCells: number): [shown: string, width: number] {
  if (cluster === "\t") return [" ".repeat(tabCells), tabCells];
  let shown = toPrintable(cluster);
  if (shown === cluster) {
    const width = clusterWidth(cluster);
    if (width > 0) return [cluster, width];
    shown = `<U+${(cluster.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}>`;
  }
  return [shown, textWidth(shown)];
}

/**
 * Expands the tabs of a line, puts in stand-ins, and records where each offset went. The text
 * begins at the cell `left` of its line, which decides where the tab stops are.
 */
export function toCells(text: string, tabWidth: number, left = 0): Cells {
  if (isPlain(text)) return { shown: text };
  const cells: number[] = [];
  const indexes: number[] = [];
  let shown = "";
  let cell = 0;
  for (let at = 0; at < text.length;) {
    const end = clusterEnd(text, at);
    const [drawn, width] = show(text.slice(at, end), tabWidth - ((left + cell) % tabWidth));
    for (; at < end; at++) {
      cells.push(cell);
      indexes.push(shown.length);
    }
    shown += drawn;
    cell += width;
  }
  cells.push(cell);
  indexes.push(shown.length);
  return { shown, cells, indexes };
}

/** Reads one of the tables of `Cells`. An offset inside a cluster rounds down, or up if asked. */
export function lookUp(table: readonly number[] | undefined, offset: number, up?: boolean): number {
  if (!table) return offset;
  while (up && offset < table.length && table[offset] === table[offset - 1]) offset++;
  return table[offset] ?? 0;
}

// Farther along a line, each character counts as one cell: measuring megabytes would take seconds.
const MEASURED = 512;

/** The cell of a line at which an offset lies. */
export function cellAt(line: string, offset: number, tabWidth: number): number {
  const measured = Math.min(offset, MEASURED);
  const { cells } = toCells(line.slice(0, measured), tabWidth);
  return lookUp(cells, Math.min(measured, line.length)) + offset - measured;
}

/** The first cluster of a line that starts at or after a cell, or else the line's end. */
export function offsetAtCell(line: string, cell: number, tabWidth: number): number {
  const head = line.slice(0, MEASURED);
  const { cells } = toCells(head, tabWidth);
  const headCells = lookUp(cells, head.length);
  if (cells && cell <= headCells) return cells.findIndex((each) => each >= cell);
  return clusterStart(line, Math.min(head.length + cell - headCells, line.length));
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
