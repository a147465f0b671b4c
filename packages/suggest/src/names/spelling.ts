import { toCodePoints } from "../distance/code-points.js";

/** The code points of a name without its style: `user_name` and `userName` fold alike. */
export function fold(name: string): number[] {
  return toCodePoints(name.replace(/[-_ ]/g, "").toLowerCase().normalize());
}

/** The words of a name, in lower case: `parseHTML5_doc` has `parse`, `html`, `5` and `doc`. */
export function wordsOf(name: string): string[] {
  const words = name.normalize().match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{M}]+|\p{N}+|\p{L}+/gu);
  return words?.map((word) => word.toLowerCase()) ?? [];
}
