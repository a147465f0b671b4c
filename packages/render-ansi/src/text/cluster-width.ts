/** Made on first use, since their Unicode tables take milliseconds to load. The bundler lets
 * a pattern wait until then only if it has a `\p` outside a class. */
const makePatterns = () => ({
  // East Asian Wide and Fullwidth. Emoji and unassigned gaps join the blocks into a few ranges, a
  // tenth the size of the full table, against which a test checks every character.
  wide: /\p{EPres}|[\u1100-\u115f\u2329\u232a\u2630-\u2637\u268a-\u268f\u2e80-\u303e\u3041-\u3247\u3250-\ua4c6\ua960-\ua97c\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe6b\uff01-\uff60\uffe0-\uffe6\u{16fe0}-\u{1b2ff}\u{1d300}-\u{1d376}\u{1f1ae}-\u{1f265}\u{1f6d5}-\u{1f6df}\u{1f7da}\u{1fa70}-\u{1faff}\u{20000}-\u{3fffd}]/u,
  wideEmoji: /^\p{Emoji}\ufe0f|^\p{EBase}\p{EMod}|^\p{RI}|\u200d\p{ExtPict}/u,
  emojiAsText: /^(?=[\0-\uffff])\p{EPres}\ufe0e/u,
  zeroWidth: /(?![\u0600-\u0605\u06dd])(?:\p{Mn}|\p{Me}|\p{Cf}|\p{DI})/u,
});
let patterns: ReturnType<typeof makePatterns> | undefined;
const HANGUL = /[\u1100-\u11ff\uac00-\ud7ff]/;

/** How many terminal cells one grapheme cluster takes. */
export function clusterWidth(cluster: string): number {
  const { wide, wideEmoji, emojiAsText, zeroWidth } = (patterns ??= makePatterns());
  if (cluster.length > 1) {
    if (emojiAsText.test(cluster)) return 1;
    if (wideEmoji.test(cluster)) return 2;
  }
  let width = 0;
  for (const character of cluster) {
    // What follows a joiner, and the later letters of a Hangul syllable, share the cells before.
    if (width > 0 && character === "\u200d") break;
    if (zeroWidth.test(character) || (width > 0 && HANGUL.test(character))) continue;
    width += wide.test(character) ? 2 : 1;
  }
  return width;
}
