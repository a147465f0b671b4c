import type { Span } from "@x/span";

/** A stretch that is not code. `prose`, the text between JSX tags, gets no colour. */
export interface Literal extends Span {
  readonly kind: "comment" | "string" | "prose";
}

/** Yields the comments and strings of a text in order, from a place that is in neither. */
export type LiteralScanner = (text: string, from: number) => Iterator<Literal>;

/** What is needed to colour one language. */
export interface Language {
  /** Matches the names of its files. */
  readonly files: RegExp;
  /** Only these can span lines, so only these are looked for outside what is shown. */
  readonly literals: LiteralScanner;
  /** Separated by spaces. */
  readonly keywords: string;
  /** Matches the keys of a data file, within a line. It must be global. */
  readonly keys?: RegExp;
}

/** Where the match of a sticky or global pattern from `at` ends, or -1. */
export function endOf(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

/** The pattern of a string that ends at its closing quote or, if it is left open, with its line. */
export function quoted(quote: string): string {
  return `${quote}[^${quote}\\\\\\r\\n]*(?:\\\\(?:\\r\\n|[^])[^${quote}\\\\\\r\\n]*)*${quote}?`;
}

/** The pattern of everything between two delimiters, or up to the end of the text. */
export function fenced(open: string, close: string): string {
  return `${open}[^]*?(?:${close}|$(?![^]))`;
}

/** A scanner for a language whose comments and strings do not nest. `skip` hides false starts. */
export function scannerOf(comments: string[], strings: string[], skip = "[]"): LiteralScanner {
  const source = `(?<skip>${skip})|(?<comment>${comments.join("|")})|${strings.join("|")}`;
  return function* (text, from) {
    const pattern = new RegExp(source, "gm");
    pattern.lastIndex = from;
    for (let match; (match = pattern.exec(text));) {
      if (match.groups?.skip !== undefined) continue;
      const kind = match.groups?.comment === undefined ? "string" : "comment";
      yield { start: match.index, end: pattern.lastIndex, kind };
    }
  };
}
