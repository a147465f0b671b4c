import { toCodePoints } from "../distance/code-points.js";
import { isAscii } from "./look-alikes.js";

/** The code points of a name without its style: `user_name` and `userName` fold alike. */
export function fold(name: string): number[] {
  return toCodePoints(name.replace(/[-_ ]/g, "").toLowerCase().normalize());
}

/** The words of a name, in lower case: `parseHTML5_doc` has `parse`, `html`, `5` and `doc`. */
export function wordsOf(name: string): string[] {
  // Unicode's classes take milliseconds to load, and most names have no need of them.
  const words = isAscii(name)
    ? name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g)
    : name.normalize().match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{M}]+|\p{N}+|\p{L}+/gu);
  return words?.map((word) => word.toLowerCase()) ?? [];
}
