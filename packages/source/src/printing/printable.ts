import { HIDDEN_CONTROLS } from "@x/span/internal";

// Those, the C0 controls other than tab, and lone surrogates.
const UNPRINTABLE = /* @__PURE__ */ new RegExp(
  `[${HIDDEN_CONTROLS}\\0-\\x08\\n-\\x1f\\ud800-\\udfff]`,
  "gu",
);

/**
 * Makes untrusted text safe to print on one line: whatever could move a terminal's cursor or
 * reorder its line becomes a visible stand-in, such as `␛` or `<U+202E>`. Tabs stay.
 */
export function toPrintable(text: string): string {
  return text.replace(UNPRINTABLE, standIn);
}

function standIn(character: string): string {
  const code = character.charCodeAt(0);
  if (code < 0x20) return String.fromCharCode(0x2400 + code);
  return code === 0x7f ? "␡" : `<U+${code.toString(16).toUpperCase().padStart(4, "0")}>`;
}
