// How all built code is spelt, so that it starts quickly.

/** A literal with `\p` loads its Unicode tables when it is parsed, a `new RegExp` when it runs. */
export const SYNTAX = {
  target: "es2022",
  supported: { "regexp-unicode-property-escapes": false },
} as const;

/**
 * One character outside ASCII makes V8 keep a whole file in UTF-16. esbuild escapes those of strings,
 * but not those of regular expressions.
 */
export function toAscii(code: string): string {
  const escape = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return code.replace(/[^\0-\x7f]/g, escape);
}
