import type { Glyphs, Theme } from "./theme.js";

const ASCII: Glyphs = {
  gutter: "|",
  pointer: "-->",
  otherFile: ":::",
  ellipsis: "...",
  primary: "^",
  secondary: "-",
  connector: "|",
};

const UNICODE: Glyphs = {
  gutter: "│",
  pointer: " ┌─",
  otherFile: " ├─",
  ellipsis: "…",
  primary: "━",
  secondary: "─",
  connector: "│",
};

/** Box drawing has shapes for where an underline meets a connector. Other glyphs stand as they are. */
export const JOINTS: Partial<Record<string, string>> = { "━": "┯", "─": "┬" };

/** Likewise for where a multi-line label turns up to its first or last character. */
export const TIPS: Partial<Record<string, string>> = { "━": "┛", "─": "┘" };

/** The rest of a multi-line label's outline, to go with its connector. */
export function bordersOf(
  connector: string,
): Record<"open" | "top" | "bottom" | "rule" | "elbow", string> {
  return connector === "│"
    ? { open: "┌", top: "┌", bottom: "└", rule: "─", elbow: "┘" }
    : { open: "/", top: " ", bottom: connector, rule: "_", elbow: connector };
}

export function glyphsFor(unicode: boolean | undefined, changes: Theme["glyphs"]): Glyphs {
  const base = unicode ? UNICODE : ASCII;
  if (!changes) return base;
  const given = Object.entries(changes).filter(([, glyph]) => glyph !== undefined);
  return { ...base, ...Object.fromEntries(given) };
}
