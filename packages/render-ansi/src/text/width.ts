import { eastAsianWidth } from "get-east-asian-width";
import { clusterEnd } from "./clusters.js";

const NOT_PLAIN = /[^ -~]/;
const WIDE_EMOJI = /^\p{Emoji}\ufe0f|^\p{EBase}\p{EMod}|^\p{RI}|\u200d\p{ExtPict}/u;
const EMOJI_AS_TEXT = /^(?=[\0-\uffff])\p{EPres}\ufe0e/u;
const ZERO_WIDTH = /(?![\u0600-\u0605\u06dd])[\p{Mn}\p{Me}\p{Cf}\p{DI}]/u;
const HANGUL = /[\u1100-\u11ff\uac00-\ud7ff]/;

/** Whether every character is printable ASCII, and so one cell wide. */
export function isPlain(text: string): boolean {
  return !NOT_PLAIN.test(text);
}

/** How many terminal cells one grapheme cluster takes. */
export function clusterWidth(cluster: string): number {
  if (cluster.length > 1) {
    if (EMOJI_AS_TEXT.test(cluster)) return 1;
    if (WIDE_EMOJI.test(cluster)) return 2;
  }
  let width = 0;
  for (const character of cluster) {
    // What follows a joiner, and the later letters of a Hangul syllable, share the cells before.
    if (width > 0 && character === "\u200d") break;
    if (ZERO_WIDTH.test(character) || (width > 0 && HANGUL.test(character))) continue;
    width += eastAsianWidth(character.codePointAt(0) ?? 0);
  }
  return width;
}

/** How many terminal cells a printable text without tabs takes. */
export function textWidth(text: string): number {
  if (isPlain(text)) return text.length;
  let width = 0;
  for (let start = 0, end; start < text.length; start = end) {
    end = clusterEnd(text, start);
    width += clusterWidth(text.slice(start, end));
  }
  return width;
}
