import type { RenderOptions } from "@x/render-ansi";
import type { Source } from "@x/source";
import { tokenize, type Token } from "./tokens.js";

// A line cannot be read alone, since it may be inside a comment or a template.
const tokensBySource = new WeakMap<Source, readonly Token[]>();

/** The renderer's highlighting hook: the coloured tokens of one line. */
export const highlight: NonNullable<RenderOptions["highlight"]> = function* (source, line) {
  const tokens = tokensBySource.get(source) ?? tokenize(source);
  tokensBySource.set(source, tokens);
  for (let index = firstEndingAfter(tokens, line.start); ; index++) {
    const token = tokens[index];
    if (!token || token.start >= line.end) return;
    if (token.kind !== "other")
      yield { ...token, kind: token.kind === "regexp" ? "string" : token.kind };
  }
};

function firstEndingAfter(tokens: readonly Token[], offset: number): number {
  let [low, high] = [0, tokens.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((tokens[middle]?.end ?? Infinity) > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}
