const SPACES = "                                                                ";

/** So many spaces. `repeat` builds a tree of strings, which costs more to flatten than a slice. */
export function spaces(count: number): string {
  return count <= SPACES.length ? SPACES.slice(0, count) : " ".repeat(count);
}
