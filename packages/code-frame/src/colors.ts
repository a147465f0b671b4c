/** Wraps a text in the escapes of one colour. */
export type Paint = (text: string) => string;

function paintOf(open: string, close = "\x1b[39m"): Paint {
  return (text) => open + text + close;
}

/** Babel's colours, in the same escapes, so that coloured snapshots still match. */
export const PAINTS = {
  keyword: paintOf("\x1b[36m"),
  /** Punctuation, capitalised names and the names of tags. */
  sign: paintOf("\x1b[33m"),
  /** Numbers and regular expressions. */
  number: paintOf("\x1b[35m"),
  string: paintOf("\x1b[32m"),
  comment: paintOf("\x1b[90m"),
  invalid: paintOf("\x1b[37m\x1b[41m\x1b[1m", "\x1b[22m\x1b[49m\x1b[39m"),
  gutter: paintOf("\x1b[90m"),
  marker: paintOf("\x1b[31m\x1b[1m", "\x1b[22m\x1b[39m"),
  frame: paintOf("\x1b[0m", "\x1b[0m"),
} satisfies Record<string, Paint>;

/** Whether Babel would colour here. Unlike Node, it takes any CI job and Windows for a terminal. */
export function takesColor(): boolean {
  // A browser has no `process`, and a bundler's stand-in has only parts of it.
  const host = (globalThis.process as Partial<NodeJS.Process> | undefined) ?? {};
  const { env = {}, argv = [] } = host;
  const isRefused = env.FORCE_COLOR === "0" || env.FORCE_COLOR === "false";
  if (isRefused || env.NO_COLOR || argv.includes("--no-color")) return false;
  if (env.FORCE_COLOR || env.CI || argv.includes("--color")) return true;
  return host.platform === "win32" || (host.stdout?.isTTY === true && env.TERM !== "dumb");
}
