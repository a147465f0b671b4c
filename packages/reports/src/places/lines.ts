import type { Source } from "@x/source";
import type { Span } from "@x/span";
import type { LineBreaks } from "./conventions.js";

const DIFFERENCES = { lf: /\r(?!\n)/, unicode: /[\u2028\u2029]/ };
const BREAKS = { lf: /\r?\n/g, unicode: /\r\n?|[\n\u2028\u2029]/g };

/** Only for the rare source whose lines a tool numbers differently; `null` for the others. */
type LineTables = Partial<Record<LineBreaks, readonly Span[] | null>>;
const tablesBySource = new WeakMap<Source, LineTables>();

/** The span of the line that a tool gives this number, without its break or a byte order mark. */
export function toolLine(source: Source, line: number, breaks: LineBreaks): Span | undefined {
  const table = tableOf(source, breaks);
  if (table) return table[line - 1];
  return source.hasLine(line) ? source.lineSpan(line) : undefined;
}

/** Whether a CR stands anywhere without an LF. */
export function hasLoneCr(source: Source): boolean {
  return tableOf(source, "lf") !== null;
}

/** The length of a text's byte order mark: 1 or 0. */
export function bomLength(text: string): number {
  return text.startsWith("\uFEFF") ? 1 : 0;
}

/** A text less its byte order mark. */
export function withoutBom(text: string): string {
  return text.slice(bomLength(text));
}

/** How many blanks a row starts with. */
export function indentOf(row: string): number {
  return row.search(/\S|$/);
}

/** Gives new text the line ends of its file, for tools that always write LF. */
export function withLineEndsOf(source: Source | undefined, text: string): string {
  const isCrlf = source?.text.startsWith("\r\n", source.lineSpan(1).end);
  return isCrlf ? text.replace(/\r?\n/g, "\r\n") : text;
}

function tableOf(source: Source, breaks: LineBreaks): readonly Span[] | null {
  if (breaks === "cr") return null;
  let tables = tablesBySource.get(source);
  if (!tables) tablesBySource.set(source, (tables = {}));
  let table = tables[breaks];
  if (table === undefined) {
    table = DIFFERENCES[breaks].test(source.text) ? split(source.text, BREAKS[breaks]) : null;
    tables[breaks] = table;
  }
  return table;
}

function split(text: string, lineBreak: RegExp): Span[] {
  const lines: Span[] = [];
  let start = bomLength(text);
  for (const match of text.matchAll(lineBreak)) {
    lines.push({ start, end: match.index });
    start = match.index + match[0].length;
  }
  lines.push({ start, end: text.length });
  return lines;
}
