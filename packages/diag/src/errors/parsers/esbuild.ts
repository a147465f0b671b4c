import { baseName, Source } from "@x/source";
import type { Label, Note } from "../../model/diagnostic.js";
import { itemsOf, read } from "../../model/read.js";
import { numberAt, textAt, type ErrorReader, type Reading } from "./reading.js";

const MAX_ITEMS = 1000;
const LONGEST_EXCERPT = 4096;

/** Reads one of esbuild's messages, or a failed build, whose further errors become notes. */
export const readEsbuild: ErrorReader = (error, source) => {
  const messages = isMessage(error) ? [error] : itemsOf(read(error, "errors"), MAX_ITEMS);
  const [first, ...rest] = messages.every(isMessage) ? messages : [];
  if (first === undefined) return undefined;
  const reading = readMessage(first, source);
  const others = rest.flatMap((other) => [toNote(other, source), ...notesOf(other, source)]);
  return { ...reading, notes: [...(reading.notes ?? []), ...others] };
};

function isMessage(value: unknown): boolean {
  const hasFields = read(value, "location") !== undefined && Array.isArray(read(value, "notes"));
  return hasFields && textAt(value, "text") !== undefined;
}

function readMessage(message: unknown, source: Source | undefined): Reading {
  return {
    message: textAt(message, "text") ?? "",
    code: textAt(message, "id") || undefined,
    labels: labelsOf(read(message, "location"), source),
    notes: notesOf(message, source),
  };
}

function notesOf(message: unknown, source: Source | undefined): Note[] {
  return itemsOf(read(message, "notes"), MAX_ITEMS).map((note) => toNote(note, source));
}

function toNote(message: unknown, source: Source | undefined): Note {
  const labels = labelsOf(read(message, "location"), source);
  return { kind: "note", message: textAt(message, "text") ?? "", ...(labels && { labels }) };
}

/** Columns and lengths count bytes of `lineText`, from 0. */
function labelsOf(location: unknown, given: Source | undefined): Label[] | undefined {
  const [file, lineText] = [textAt(location, "file"), textAt(location, "lineText")];
  const [line, column] = [numberAt(location, "line"), numberAt(location, "column")];
  if (file === undefined) return undefined;
  if (!line || column === undefined || lineText === undefined) return [{ file }];

  const quoted = new Source(file, lineText, { firstLine: line });
  // The first line's columns count a byte order mark, which `lineText` may have lost.
  const isNamed = given && (file === "<stdin>" || baseName(file) === baseName(given.name));
  const isGiven = isNamed && given.hasLine(line) && given.lineText(line) === quoted.lineText(line);
  const length = numberAt(location, "length") ?? 0;
  if (isGiven) {
    const lineStart = line === given.firstLine ? 0 : given.lineSpan(line).start;
    const byte = given.toByteOffset(lineStart) + column;
    const span = { start: given.fromByteOffset(byte), end: given.fromByteOffset(byte + length) };
    return [given.label(span)];
  }
  const span = {
    start: quoted.fromByteOffset(column),
    end: quoted.fromByteOffset(column + length),
  };
  const range = quoted.rangeOf(span);
  const isShort = lineText.length <= LONGEST_EXCERPT;
  return [isShort ? { file, range, excerpt: { line, text: lineText } } : { file, range }];
}
