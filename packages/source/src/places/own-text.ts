// What a value's own text says of the readings of its numbers.
import type { Span } from "@x/span";
import type { Claim } from "./claim.js";
import type { Reading } from "./readings.js";

/** For each reading, whether the claim's own text is there. `undefined` if it is at none. */
export function findOwnText(
  claim: Claim,
  readings: readonly Reading[],
  text: string,
): boolean[] | undefined {
  const slice = ({ start, end }: Reading): string =>
    start < Number(end) ? text.slice(start, end) : "";
  // By some convention a part may pass for the whole: `größe()` is as long as the bytes of `größe`.
  const plain = claim.usual ? readings.filter(({ isPlain }) => isPlain).map(slice) : [];
  const isPart = (name: string): boolean =>
    plain.some((whole) => whole !== name && whole.trim() === whole && whole.includes(name));
  const isQuoted = (own: string): boolean =>
    own !== claim.verbatim &&
    plain.some((whole) =>
      /^\w?[!-/:-@[-`{-~]+$/.test(whole.slice(0, Math.max(whole.indexOf(own), 0))),
    );
  const wholes = [
    ...claim.texts.filter((own) => !isQuoted(own)),
    ...claim.names.filter((name) => !isPart(name)),
  ];
  const found = readings.map((reading) =>
    reading.end === undefined
      ? tokenAt(reading.start, claim, text) !== undefined &&
        !isAfterMark(reading, readings, claim, text)
      : wholes.includes(slice(reading)),
  );
  return found.includes(true) ? found : undefined;
}

/** The span of a claim's own text, if that starts at an offset. */
export function tokenAt(start: number, { texts, verbatim }: Claim, text: string): Span | undefined {
  const own = (verbatim ? [verbatim] : texts).find(
    (each) => text.startsWith(each, start) && (verbatim || !splitsWord(text, start + each.length)),
  );
  return own !== undefined && start >= 0 ? { start, end: start + own.length } : undefined;
}

/** A string's `value` is found after its quote, by a reading that is wrong by one. */
function isAfterMark(
  { start }: Reading,
  readings: readonly Reading[],
  { verbatim }: Claim,
  text: string,
): boolean {
  if (verbatim || /^[\s([{,;=]?$/.test(text.charAt(start - 1))) return false;
  return readings.some((other) => other.start === start - 1 && !other.isFarFetched);
}

/** Whether a claim says what was written, and the text at its offsets is something else. */
export function isBelied({ verbatim, offsets, usual }: Claim, text: string): boolean {
  if (verbatim === undefined) return false;
  if (!usual || offsets?.end === undefined) return true;
  // Some parsers take the CRs out, and some keep a delimiter on one side only.
  const own = verbatim.replaceAll("\r", "");
  const there = text.slice(offsets.start, offsets.end).replaceAll("\r", "");
  return !there || !(there.includes(own) || own.includes(there));
}

/** Whether a span starts or ends inside a word, as a misread one mostly does and a node seldom. */
export function isRagged(
  { start, end = start }: Pick<Reading, "start" | "end">,
  text: string,
): boolean {
  return splitsWord(text, start) || splitsWord(text, end);
}

/** Whether a span could be a node: it is not empty, and has no blank or half a word at an end. */
export function isTidy(span: Pick<Reading, "start" | "end">, text: string): boolean {
  const own = span.start < Number(span.end) ? text.slice(span.start, span.end) : "";
  return own !== "" && own === own.trim() && !isRagged(span, text);
}

/** Whether a span could be an expression or a statement, or the point where one is missing. */
export function couldBeCode(span: Span, text: string): boolean {
  if (span.start >= span.end || span.end > text.length) return true;
  return isTidy(span, text) && !/^[)\]},]|[([{,]$/.test(text.slice(span.start, span.end));
}

/** Whether a claim has texts, and none of them is within a reading of it. */
export function lacksOwnText(
  { texts, names }: Claim,
  reading: Reading | undefined,
  text: string,
): boolean {
  const there =
    reading && reading.start < Number(reading.end) ? text.slice(reading.start, reading.end) : "";
  const all = [...texts, ...names];
  return all.length > 0 && !all.some((own) => there.includes(own));
}

function splitsWord(text: string, offset: number): boolean {
  return offset > 0 && /^[\w\xc0-\u052f]{2}$/.test(text.slice(offset - 1, offset + 1));
}
