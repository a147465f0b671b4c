import type { Span } from "@x/span";

/** The nearest whole number from 0 to `max`, rounding down. NaN gives 0. */
export function clamp(value: number, max: number): number {
  return value > 0 ? Math.floor(value < max ? value : max) : 0;
}

/** Whether an offset lies between the halves of a surrogate pair. */
export function splitsPair(text: string, offset: number): boolean {
  return text.charCodeAt(offset) >> 10 === 0x37 && text.charCodeAt(offset - 1) >> 10 === 0x36;
}

/** Whether an offset lies between the CR and the LF of one line break. */
export function splitsCrlf(text: string, offset: number): boolean {
  return text.charCodeAt(offset) === 10 && text.charCodeAt(offset - 1) === 13;
}

/** Whether an offset has no line and column of its own. */
export function splits(text: string, offset: number): boolean {
  return splitsPair(text, offset) || splitsCrlf(text, offset);
}

/** Two offsets as a span of the text: in order, clamped, and widened to whole characters. */
export function fitSpan(text: string, one: number, other: number): Span {
  const a = clamp(one, text.length);
  // An end that is no number makes a point; it should not drag the span to the top of the file.
  const b = Number.isNaN(other) ? a : clamp(other, text.length);
  const low = Math.min(a, b);
  const high = Math.max(a, b);
  const start = splits(text, low) ? low - 1 : low;
  return { start, end: a === b ? start : splits(text, high) ? high + 1 : high };
}
