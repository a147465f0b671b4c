const SPACES = "                                                                ";

/** Filled in as they are asked for. */
const runs = /* @__PURE__ */ new Array<string | undefined>(65);

/** So many spaces. `repeat` builds a tree of strings, which costs more to flatten than a slice. */
export function spaces(count: number): string {
  if (count > SPACES.length) return " ".repeat(count);
  return (runs[count] ??= SPACES.slice(0, count));
}
