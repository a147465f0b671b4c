import type { PartialPosition, Span } from "@x/span";
import type { Fields } from "@x/span/internal";
import { splits } from "../text/boundaries.js";
import type { IndexedText } from "../text/indexed-text.js";
import type { Claim } from "./claim.js";
import { kinOf } from "./kin.js";
import { isRagged } from "./own-text.js";

/**
 * A short cut through `prove`, for the many nodes whose usual reading plainly agrees with all that
 * they say. It tries no other convention, and gives nothing where one might matter.
 */
export function plainSpan(node: Fields, claim: Claim, source: IndexedText): Span | undefined {
  const { usual, offsets, from, to } = claim;
  const { text } = source;
  if (!usual || offsets?.end === undefined || text.startsWith("\ufeff")) return undefined;
  const span = { start: offsets.start, end: offsets.end };
  // Such an offset gets its neighbour's column, and so would seem to agree.
  if (splits(text, span.start) || splits(text, span.end)) return undefined;
  const shiftAt = (offset: number, { line, column = NaN }: PartialPosition): number => {
    const position = source.positionAt(offset);
    return position.line === line ? position.column - column : NaN;
  };
  const shift = from ? shiftAt(span.start, from) : 0;
  if (shift !== 0 && shift !== 1) return undefined;
  if (to && shiftAt(span.end, to) !== shift) return undefined;

  if (hasOwnText(claim, text)) return span;
  if (claim.verbatim !== undefined || isRagged(span, text)) return undefined;
  const [token] = kinOf(node, claim);
  const hasNoText = claim.texts.length + claim.names.length === 0;
  const isBorneOut = token ? hasOwnText(token, text) : from !== undefined;
  return hasNoText && isBorneOut && span.start <= span.end && span.end <= text.length
    ? span
    : undefined;
}

function hasOwnText({ offsets, texts, names }: Claim, text: string): boolean {
  const own = text.slice(offsets?.start, offsets?.end);
  return texts.includes(own) || names.includes(own);
}
