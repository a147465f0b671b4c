// Apart from their table, so that a checker which writes text need not load the formats.

/** The values of `--to` that are a file for a program or a browser. */
export const FORMAT_NAMES = [
  "json",
  "jsonl",
  "sarif",
  "lsp",
  "gitlab",
  "rdjson",
  "markdown",
  "html",
] as const;

export type FormatName = (typeof FORMAT_NAMES)[number];

export function isFormatName(to: string): to is FormatName {
  return FORMAT_NAMES.some((name) => name === to);
}
