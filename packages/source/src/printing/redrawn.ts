import { HIDDEN_CONTROLS } from "@x/span/internal";

/** What each tool draws in its own way when it quotes a line: blanks, and all that is invisible. */
export const REDRAWN: RegExp = /* @__PURE__ */ new RegExp(
  `<U\\+[\\dA-F]{4,6}>|[\\s\\0-\\x1f\\u200b-\\u200f\\u2060-\\u2065${HIDDEN_CONTROLS}]`,
  "g",
);
