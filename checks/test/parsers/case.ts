// Each real parser finds the word `here`, or fails at a `@`, after text that trips up counting.
import type { PlaceLike } from "@x/span";

/** The return type of `find` is what shows that a library's own types need no cast. */
export interface ParserCase {
  readonly nodes?: readonly (readonly [
    text: string,
    find: (text: string) => PlaceLike | undefined,
  ])[];
  /** `fail` throws its error or returns it. */
  readonly errors?: readonly (readonly [text: string, fail: (text: string) => unknown])[];
  /** What a node covers, if it is other than `here`. */
  readonly covers?: string;
}

export const SCRIPT = '[\r\n\t"é漢😀", here]';
export const BAD_SCRIPT = '[\r\n\t"é漢😀", 1 @]';
export const WORDS = "a\r\n\té漢😀 here";
export const BAD_WORDS = "a\r\n\té漢😀 @";
