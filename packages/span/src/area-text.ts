import { type Area, toArea } from "./area.js";
import { quote, SpanError } from "./errors.js";
import type { Interval, Point } from "./points.js";
import type { Range, Span } from "./types.js";

const SPAN = /^#(\d{1,16})-#(\d{1,16})$/;
const RANGE = /^(\d{1,16}):(\d{1,16})-(\d{1,16}):(\d{1,16})$/;

/** An area as `[1:1-1:2,1:3-1:7]` for ranges, or `[#0-#1,#2-#6]` for spans. */
export function formatArea(area: Area | Area<Range>): string {
  const parts = area.parts.map(({ start, end }) => `${formatPoint(start)}-${formatPoint(end)}`);
  return `[${parts.join(",")}]`;
}

function formatPoint(point: Point): string {
  return typeof point === "number" ? `#${point}` : `${point.line}:${point.column}`;
}

/**
 * Reads what `formatArea` writes, with any white space around the parts. With a `kind`, the other
 * kind is refused and the result has a single type.
 *
 * @throws {SpanError} If the text is not an area.
 */
export function parseArea(text: string, options: { readonly kind: "span" }): Area;
export function parseArea(text: string, options: { readonly kind: "range" }): Area<Range>;
export function parseArea(text: string): Area | Area<Range>;
export function parseArea(
  text: string,
  options?: { readonly kind: "span" | "range" },
): Area<Span | Range> {
  const trimmed = text.trim();
  if (!trimmed.startsWith("[") || !trimmed.endsWith("]")) {
    throw new SpanError(`expected an area in brackets, such as [1:1-1:2], found ${quote(trimmed)}`);
  }
  const list = trimmed.slice(1, -1).trim();
  const parts = list === "" ? [] : list.split(",");
  const kind = options?.kind ?? (list.startsWith("#") ? "span" : "range");
  return toArea(parts.map((part, index) => parsePart(part.trim(), index, kind)));
}

function parsePart(part: string, index: number, kind: "span" | "range"): Interval {
  const match = (kind === "span" ? SPAN : RANGE).exec(part);
  if (!match) {
    const example = kind === "span" ? "a span such as #2-#6" : "a range such as 1:3-1:7";
    throw new SpanError(`part ${index} of the area is ${quote(part)}: expected ${example}`);
  }
  const number = (group: number): number => Number(match[group]);
  if (kind === "span") return { start: number(1), end: number(2) };
  return {
    start: { line: number(1), column: number(2) },
    end: { line: number(3), column: number(4) },
  };
}
