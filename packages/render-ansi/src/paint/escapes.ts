import type { Role, TextStyle } from "../look/theme.js";

export const RESET = "\x1b[0m";

/** The colours of the code are never bold, so that the labels stand out. */
const CODE_ESCAPES = {
  added: "\x1b[32m",
  removed: "\x1b[31m",
  keyword: "\x1b[35m",
  string: "\x1b[32m",
  number: "\x1b[33m",
  comment: "\x1b[90m",
  type: "\x1b[36m",
  function: "\x1b[34m",
};

/** The roles of every frame are compared one by one, which V8 does faster than it reads a table. */
export function defaultEscape(role: Role): string {
  switch (role) {
    case "gutter":
    case "secondary":
      return "\x1b[1;34m";
    case "message":
      return "\x1b[1m";
    case "error":
    case "fatal":
      return "\x1b[1;31m";
    case "warning":
      return "\x1b[1;33m";
    case "info":
    case "note":
      return "\x1b[1;32m";
    case "hint":
    case "help":
      return "\x1b[1;36m";
    default:
      return CODE_ESCAPES[role];
  }
}

const COLOR_NAMES = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];

export function escapeOf({ color = "#", bold, dim, italic, underline }: TextStyle): string {
  const rgb = /^#(\w\w)(\w\w)(\w\w)$/.exec(color)?.slice(1);
  const named = color === "gray" ? 60 : COLOR_NAMES.indexOf(color);
  const foreground = rgb
    ? `38;2;${rgb.map((hex) => parseInt(hex, 16) || 0).join(";")}`
    : named >= 0 && 30 + named;
  const codes = [bold && 1, dim && 2, italic && 3, underline && 4, foreground].filter(Boolean);
  return codes.length > 0 ? `\x1b[${codes.join(";")}m` : "";
}

const LONGEST_URL = 2083;

/**
 * Makes text an OSC 8 link. Terminals take only printable ASCII there, so the rest is
 * percent-encoded, which also keeps a URL from ending the escape.
 */
export function linked(url: string, text: string): string {
  if (url.length > LONGEST_URL || /\p{Cs}/u.test(url)) return text;
  const target = url.replace(/[^!-~]+|#(?=#)/g, encodeURIComponent);
  return target.length > LONGEST_URL ? text : `\x1b]8;;${target}\x1b\\${text}\x1b]8;;\x1b\\`;
}
