const MOST_LISTED = 12;

export function quote(value: unknown): string {
  if (typeof value === "object" || value === "") return `\`${JSON.stringify(value)}\``;
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- objects have returned above
  return `\`${String(value)}\``;
}

/** `a`, `a or b`, `a, b or c`, and a count in place of a long tail. */
export function listed(words: readonly string[], conjunction: "or" | "and"): string {
  const distinct = [...new Set(words)];
  const shown =
    distinct.length > MOST_LISTED
      ? [...distinct.slice(0, MOST_LISTED - 1), `${distinct.length - MOST_LISTED + 1} more`]
      : distinct;
  const last = shown.at(-1) ?? "";
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} ${conjunction} ${last}` : last;
}
