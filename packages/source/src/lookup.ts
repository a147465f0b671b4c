import type { Source } from "./source.js";

/** Finds a source by the name that a location gives it. */
export type Lookup = (file: string) => Source | undefined;

/** One source, several, or a look-up by name (a function, a `Map` or a `SourceSet`). */
export type Sources =
  Source | Iterable<Source> | { get(file: string): Source | undefined } | Lookup;

/**
 * Any form of `Sources` as one function. A loader is asked once for each name, and one that throws
 * counts as finding nothing. Of several sources with one name, the last is found.
 */
export function toLookup(sources: Sources = []): Lookup {
  const known = new Map<string, Source | undefined>();
  let load: Lookup | undefined;
  if (typeof sources === "function") load = sources;
  else if ("get" in sources) load = (file) => sources.get(file);
  else for (const source of "text" in sources ? [sources] : sources) known.set(source.name, source);

  return (file) => {
    if (load && !known.has(file)) {
      try {
        known.set(file, load(file));
      } catch {
        // A file that cannot be opened must not hide the problem that is being reported in it.
        known.set(file, undefined);
      }
    }
    return known.get(file);
  };
}
