import type { Place } from "@x/source";
import { placeAtItsWord } from "@x/source/internal";
import type { Location, PartialPosition, PartialRange, PlaceLike, Span, Unit } from "@x/span";
import type { Draft, Excerpt, FileEdit, Label } from "../model/diagnostic.js";
import { read } from "../model/read.js";
import { isAbsent, textOf } from "./loose.js";

/** The most that LSP and reviewdog can hold, and more than a string can. */
const MAX_INTEGER = 0x7fffffff;
const UNITS: readonly Unit[] = ["utf-8", "utf-16", "utf-32"];

/** A loose value as a label, or `undefined` if it names no file. */
export function normalizeLabel(value: unknown): Label | undefined {
  return copySpanLabel(value) ?? readLabel(value);
}

/** Most labels are a file, a span and perhaps a message, and need no closer look. */
function copySpanLabel(value: unknown): Label | undefined {
  try {
    const { file, span, message, range, primary, excerpt } = value as Record<keyof Label, unknown>;
    if (typeof file !== "string" || !span || (range ?? primary ?? excerpt) !== undefined)
      return undefined;
    const { start, end } = span as Span;
    if (!isWhole(start, 0) || !isWhole(end, 0) || Math.max(start, end) > MAX_INTEGER)
      return undefined;
    if (message === undefined) return { file, span: { start, end } };
    return typeof message === "string" ? { file, span: { start, end }, message } : undefined;
  } catch {
    // One of its getters throws.
    return undefined;
  }
}

function readLabel(value: unknown): Label | undefined {
  const label: Draft<Label> | undefined = normalizeLocation(value);
  if (!label) return undefined;
  const message = textOf(read(value, "message"));
  const primary = read(value, "primary");
  const excerpt = readExcerpt(read(value, "excerpt"));
  if (message !== undefined) label.message = message;
  if (typeof primary === "boolean") label.primary = primary;
  if (excerpt) label.excerpt = excerpt;
  return label;
}

/** A loose value as a location. A place that is not understood leaves the whole file. */
export function normalizeLocation(value: unknown): Location | undefined {
  const file = fileOf(read(value, "file"));
  if (file === undefined) return undefined;
  const location: Draft<Location> = { file };
  const span = spanOf(read(value, "span"));
  const range = readRange(read(value, "range"));
  if (span) location.span = span;
  if (range) location.range = range;
  return span || range ? location : { file, ...placeOfOtherShape(value) };
}

/** A node where the span should be, or a place beside the file's name: `{ file, line, column }`. */
function placeOfOtherShape(value: unknown): Place {
  try {
    const { span, range } = placeAtItsWord((read(value, "span") ?? value) as PlaceLike);
    const [wholeSpan, wholeRange] = [spanOf(span), readRange(range)];
    if (wholeSpan) return { span: wholeSpan };
    return wholeRange ? { range: wholeRange } : {};
  } catch {
    // One of its getters throws.
    return {};
  }
}

/** A loose value as an edit, or `undefined`: a place that is nearly right is no place to edit. */
export function normalizeEdit(value: unknown): FileEdit | undefined {
  const text = read(value, "text");
  const oldText = read(value, "oldText") ?? undefined;
  if (typeof text !== "string" || !hasExactPlace(value)) return undefined;
  if (oldText !== undefined && typeof oldText !== "string") return undefined;
  // `hasExactPlace` has seen a span or a whole range.
  const place = normalizeLocation(value) as FileEdit | undefined;
  if (!place) return undefined;
  return oldText === undefined ? { ...place, text } : { ...place, text, oldText };
}

function hasExactPlace(edit: unknown): boolean {
  const span = read(edit, "span");
  const range = read(edit, "range");
  if (isAbsent(span)) return isExactRange(range);
  const isExactSpan = isWhole(read(span, "start"), 0) && isWhole(read(span, "end"), 0);
  return isExactSpan && (isAbsent(range) || isExactRange(range));
}

function isExactRange(range: unknown): boolean {
  const unit = read(range, "unit");
  const ends = [read(range, "start"), read(range, "end")];
  const isExact = (end: unknown): boolean =>
    isWhole(read(end, "line"), 1) && isWhole(read(end, "column"), 1);
  return ends.every(isExact) && (isAbsent(unit) || unitOf(unit) !== undefined);
}

function isWhole(value: unknown, min: number): boolean {
  return typeof value === "number" && Number.isSafeInteger(value) && value >= min;
}

/** A name, or the `Source` or URL that stands where its name should. */
function fileOf(value: unknown): string | undefined {
  if (typeof value === "string" || typeof value === "number") return String(value);
  const name = read(value, "name") ?? read(value, "href");
  return typeof name === "string" ? name : undefined;
}

function spanOf(value: unknown): Span | undefined {
  const start = countOf(read(value, "start"), 0);
  if (start === undefined) return undefined;
  return { start, end: countOf(read(value, "end"), 0) ?? start };
}

function readRange(value: unknown): PartialRange | undefined {
  const start = positionOf(read(value, "start"));
  if (!start) return undefined;
  const range: Draft<PartialRange> = { start };
  const end = positionOf(read(value, "end"));
  const unit = unitOf(read(value, "unit"));
  if (end) range.end = end;
  if (unit) range.unit = unit;
  return range;
}

function positionOf(value: unknown): PartialPosition | undefined {
  const line = countOf(read(value, "line"), 0);
  // Line 0 is how tools say that there is none, and `character` marks lines that count from 0.
  if (!line || read(value, "character") !== undefined) return undefined;
  const column = countOf(read(value, "column"), 1);
  return column === undefined ? { line } : { line, column };
}

function unitOf(value: unknown): Unit | undefined {
  return UNITS.find((unit) => unit === value);
}

function readExcerpt(value: unknown): Excerpt | undefined {
  const line = countOf(read(value, "line"), 0);
  const text = read(value, "text");
  return line && typeof text === "string" ? { line, text } : undefined;
}

/** The nearest whole number from `min`. Digits count too, as a pattern's groups give them. */
function countOf(value: unknown, min: number): number | undefined {
  const number = typeof value === "string" && /^\d+$/.test(value) ? Number(value) : value;
  if (typeof number !== "number" || Number.isNaN(number)) return undefined;
  return Math.min(Math.max(Math.floor(number), min), MAX_INTEGER);
}
