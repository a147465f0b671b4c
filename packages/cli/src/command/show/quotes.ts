import type { Diagnostic } from "@x/diag";
import type { Lookup, Source } from "@x/source";

/** How far from a label a tool's own frame is taken to reach, in lines. */
const REACH = 5;
/** A line's number or two, as in `> 12 |`, `3 3 │ +` or `[error] 1 |`. */
const GUTTER = /^(?:\[\w{1,8}\])?[\s>]{0,16}(\d{1,9})(?: +\d{1,9})? *([|│┃:]?)(?: [+~-](?= ))?/;

/** A row that repeats a line of a file. */
export interface Quote {
  readonly file: string;
  /** In lines, from the nearest label. */
  readonly distance: number;
}

interface Labelled {
  readonly source: Source;
  readonly file: string;
  readonly first: number;
  readonly last: number;
}

/** A row of code without its gutter, its blanks, and the signs that tools draw for blanks and cuts. */
export function skeletonOf(row: string): string {
  return squeezed(withoutGutter(row));
}

export function withoutGutter(row: string): string {
  return row.replace(GUTTER, "");
}

function squeezed(code: string): string {
  return code.replace(/[\s·→␍␊\uFEFF]|\.{3}|…/g, "");
}

/** Tells the rows in which a tool quotes the lines around its findings. */
export class Quotes {
  readonly #diagnostics: readonly Diagnostic[];
  readonly #lookup: Lookup;
  #labelled: Labelled[] | undefined;

  constructor(diagnostics: readonly Diagnostic[], lookup: Lookup) {
    this.#diagnostics = diagnostics;
    this.#lookup = lookup;
  }

  /** The most lines by which numbered rows reach past the labels. */
  contextFor(rows: readonly string[]): number {
    let context = 0;
    for (const row of rows) {
      const { distance = 0 } = this.#numbered(row) ?? {};
      if (distance <= REACH && /\p{L}/u.test(skeletonOf(row)))
        context = Math.max(context, distance);
    }
    return context;
  }

  /** The line that a row quotes, going by its number or else by some of its words. */
  find(row: string, words: readonly string[]): Quote | undefined {
    const numbered = this.#numbered(row);
    if (numbered) return numbered;
    // A quote may have no number, be wrapped, or be cut in the middle of a word.
    const labelled = this.#places.find(({ source, first }) => {
      const text = source.lineText(first);
      return words.every((word) => text.includes(word));
    });
    return labelled && { file: labelled.file, distance: 0 };
  }

  /** Whether a row has the number of a labelled line and other text, as a proposed change has. */
  isSuggestion(row: string): boolean {
    const [, number, bar] = GUTTER.exec(row) ?? [];
    if (!bar || bar === ":" || this.#numbered(row)) return false;
    return this.#places.some((place) => distanceOf(Number(number), place) <= REACH);
  }

  #numbered(row: string): Quote | undefined {
    const line = Number(GUTTER.exec(row)?.[1]);
    if (!line) return undefined;
    // Bars and slashes in the margin join the ends of a label of several lines.
    const skeleton = skeletonOf(row).replace(/^[|/│╭├─▶>]+/, "");
    let nearest: Quote | undefined;
    for (const place of this.#places) {
      const { source, file } = place;
      const distance = distanceOf(line, place);
      if (distance >= (nearest?.distance ?? Infinity) || !source.hasLine(line)) continue;
      if (squeezed(source.lineText(line)).includes(skeleton)) nearest = { file, distance };
    }
    return nearest;
  }

  get #places(): Labelled[] {
    return (this.#labelled ??= this.#diagnostics.flatMap(labelsOf).flatMap(({ file, range }) => {
      const source = range && this.#lookup(file);
      if (!source?.hasLine(range?.start.line ?? 0) || !range) return [];
      return { source, file, first: range.start.line, last: (range.end ?? range.start).line };
    }));
  }
}

function labelsOf({
  labels = [],
  notes = [],
  cause,
}: Diagnostic): NonNullable<Diagnostic["labels"]> {
  return [
    ...labels,
    ...notes.flatMap((note) => note.labels ?? []),
    ...(cause ? labelsOf(cause) : []),
  ];
}

function distanceOf(line: number, { first, last }: Labelled): number {
  return Math.max(first - line, line - last, 0);
}
