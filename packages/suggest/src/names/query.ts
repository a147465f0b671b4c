import { toCodePoints } from "../distance/code-points.js";
import { isAscii } from "./look-alikes.js";
import { fold, wordsOf } from "./spelling.js";

/** The least score of a guess that is worth making. */
export const PLAUSIBLE = 0.75;

/** Longer text is no name, and comparing it would take quadratic time. */
export const MAX_NAME_LENGTH = 256;

/** A name that was not found, prepared for comparison with many candidates. */
export interface Query {
  readonly name: string;
  readonly points: readonly number[];
  readonly folded: readonly number[];
  readonly words: readonly string[];
  /** The most edits between folded names that can still be a slip. */
  readonly reach: number;
  /** The same for a name with another first letter. Most have one, so this sets the speed. */
  readonly narrowReach: number;
  readonly minScore: number;
}

/** Prepares a name. A `minScore` below the default lifts the limit on edits too. */
export function toQuery(name: string, minScore = PLAUSIBLE): Query {
  const text = name.length > MAX_NAME_LENGTH ? "" : name;
  const folded = fold(text);
  // Marks and punctuation do not make a name long enough to guess at.
  const letters =
    text.normalize().match(isAscii(text) ? /[a-z\d]/gi : /[\p{L}\p{N}]/gu)?.length ?? 0;
  const reach = letters < 3 ? 0 : Math.min(4, Math.ceil(folded.length / 3));
  const wide = minScore < PLAUSIBLE;
  return {
    name,
    points: toCodePoints(text),
    folded,
    words: wordsOf(text),
    reach: wide ? MAX_NAME_LENGTH : reach,
    narrowReach: wide ? MAX_NAME_LENGTH : Math.min(reach, 2),
    minScore,
  };
}
