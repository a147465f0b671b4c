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
  else if (typeof sources !== "object") refuse(`a ${typeof sources}`);
  else if ("get" in sources) load = (file) => sources.get(file);
  else if ("text" in sources) known.set(sources.name, sources);
  else if (Symbol.iterator in sources) for (const each of sources) known.set(each.name, each);
  else refuse("then" in sources ? "a promise" : "an object");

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

function refuse(found: string): never {
  throw new TypeError(`\`sources\` must be a Source, several, or a look-up by name, not ${found}`);
}
