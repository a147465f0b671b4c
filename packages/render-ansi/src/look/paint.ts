import type { Role, TextStyle, Theme } from "./theme.js";

/** Wraps safe text in the escapes of its role. All colour comes from here. */
export type Paint = (role: Role, text: string) => string;

/** Turns colour on, and changes it. */
export interface ColorOptions {
  /** Whether to colour with ANSI escapes. Default: no. */
  readonly color?: boolean | undefined;
  readonly theme?: Theme | undefined;
}

const DEFAULT_ESCAPES: Record<Role, string> = {
  fatal: "\x1b[1;31m",
  error: "\x1b[1;31m",
  warning: "\x1b[1;33m",
  info: "\x1b[1;32m",
  hint: "\x1b[1;36m",
  note: "\x1b[1;32m",
  help: "\x1b[1;36m",
  secondary: "\x1b[1;34m",
  gutter: "\x1b[1;34m",
  message: "\x1b[1m",
  added: "\x1b[32m",
  removed: "\x1b[31m",
  keyword: "\x1b[35m",
  string: "\x1b[32m",
  number: "\x1b[33m",
  comment: "\x1b[90m",
  type: "\x1b[36m",
  function: "\x1b[34m",
};

const COLOR_NAMES = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];

function escapeOf({ color = "#", bold, dim, italic, underline }: TextStyle): string {
  const rgb = /^#(\w\w)(\w\w)(\w\w)$/.exec(color)?.slice(1);
  const named = color === "gray" ? 60 : COLOR_NAMES.indexOf(color);
  const foreground = rgb
    ? `38;2;${rgb.map((hex) => parseInt(hex, 16) || 0).join(";")}`
    : named >= 0 && 30 + named;
  const codes = [bold && 1, dim && 2, italic && 3, underline && 4, foreground].filter(Boolean);
  return codes.length > 0 ? `\x1b[${codes.join(";")}m` : "";
}

const unpainted: Paint = (_, text) => text;

export function paintFor({ color, theme }: ColorOptions): Paint {
  if (!color) return unpainted;
  return (role, text) => {
    const custom = theme?.colors?.[role];
    const escape = custom ? escapeOf(custom) : DEFAULT_ESCAPES[role];
    return escape && text ? `${escape}${text}\x1b[0m` : text;
  };
}
