import type { Role, TextStyle, Theme } from "./theme.js";

/** Wraps safe text in the escapes of its role. All colour comes from here. */
export type Paint = (role: Role, text: string) => string;

/** Turns colour on, and changes it. */
export interface ColorOptions {
  /** Whether to colour with ANSI escapes. Default: no. */
  readonly color?: boolean | undefined;
  readonly theme?: Theme | undefined;
}

const DEFAULT_CODES: Record<Role, string> = {
  fatal: "1;31",
  error: "1;31",
  warning: "1;33",
  info: "1;32",
  hint: "1;36",
  note: "1;32",
  help: "1;36",
  secondary: "1;34",
  gutter: "1;34",
  message: "1",
  added: "32",
  removed: "31",
  keyword: "35",
  string: "32",
  number: "33",
  comment: "90",
  type: "36",
  function: "34",
};

const COLOR_NAMES = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];

function codesOf({ color = "#", bold, dim, italic, underline }: TextStyle): string {
  const rgb = /^#(\w\w)(\w\w)(\w\w)$/.exec(color)?.slice(1);
  const named = color === "gray" ? 60 : COLOR_NAMES.indexOf(color);
  const foreground = rgb
    ? `38;2;${rgb.map((hex) => parseInt(hex, 16) || 0).join(";")}`
    : named >= 0 && 30 + named;
  return [bold && 1, dim && 2, italic && 3, underline && 4, foreground].filter(Boolean).join(";");
}

const unpainted: Paint = (_, text) => text;

export function paintFor({ color, theme }: ColorOptions): Paint {
  if (!color) return unpainted;
  return (role, text) => {
    const custom = theme?.colors?.[role];
    const codes = custom ? codesOf(custom) : DEFAULT_CODES[role];
    return codes && text ? `\x1b[${codes}m${text}\x1b[0m` : text;
  };
}
