import type { PlaceLike } from "@x/span";
import { fieldsOf, type Fields } from "@x/span/internal";
import type { IndexedText } from "../text/indexed-text.js";
import { readClaim } from "./claim.js";
import { kinOf } from "./kin.js";
import { placeByLibrary } from "./libraries.js";
import { bareSpan, ownPlace } from "./own-place.js";
import type { Place } from "./place.js";
import { plainSpan } from "./plain-span.js";
import { prove, type Proof } from "./prove.js";
import { isRough, roughLine } from "./rough-line.js";
import { usualRange } from "./unchecked.js";

/**
 * The door through which every place comes in: a node, a token, a range or a position, as a place
 * in a source. It is exact, or the value's line, or empty where nothing is proved. It never throws.
 */
export function placeIn(source: IndexedText, placeLike: PlaceLike): Place {
  try {
    const value = fieldsOf(placeLike);
    const span = bareSpan(value);
    return span ? { span } : (ownPlace(value) ?? foreignPlace(value, source));
  } catch {
    // One of its getters throws.
    return {};
  }
}

/** The same, but empty for a foreign value of which only the line is known. */
export function exactPlaceIn(source: IndexedText, placeLike: PlaceLike): Place {
  const place = placeIn(source, placeLike);
  return isRough(place.range) ? {} : place;
}

function foreignPlace(value: Fields, source: IndexedText): Place {
  const known = placeByLibrary(value, source);
  if (known) return toPlace(known);
  const claim = readClaim(value);
  const span = plainSpan(value, claim, source);
  if (span) return { span };
  const proof = prove(claim, source, kinOf(value, claim));
  // A node that extends our `Range` is one, even off the text, unless its own text is elsewhere.
  const isRange = proof.isUnchecked && !claim.offsets && claim.usual?.firstColumn === 1;
  const range = isRange && usualRange(value);
  return range ? { range } : toPlace(proof);
}

/** A proof as a place. */
export function toPlace({ span, line }: Proof): Place {
  if (span) return { span };
  return line === undefined ? {} : roughLine(line);
}
