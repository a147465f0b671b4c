import type { PlaceLike } from "@x/span";
import { readPlace } from "@x/span/internal";
import type { IndexedText } from "../text/indexed-text.js";
import type { Place } from "./place.js";

/**
 * The door through which every place comes in: a node, a token, a range or a position, as a place
 * in a source. It has a span or a range, or neither where the value was not understood.
 */
export function placeIn(source: IndexedText | undefined, placeLike: PlaceLike): Place {
  const { span, range, witness } = readPlace(placeLike);
  if (!span) return range ? { range } : {};
  // Some parsers drop a byte order mark before they count. Their line and column show it.
  const skippedBom =
    witness && source?.text.startsWith("\ufeff") && source.offsetAt(witness) !== span.start;
  return { span: skippedBom ? { start: span.start + 1, end: span.end + 1 } : span };
}
