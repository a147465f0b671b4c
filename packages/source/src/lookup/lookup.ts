import type { Source } from "../source/source.js";

/** Finds a source by the name that a location gives it. */
export type Lookup = (file: string) => Source | undefined;

/** One source, several, or a look-up by name (a function, a `Map` or a `SourceSet`). */
export type Sources =
  Source | Iterable<Source> | { get(file: string): Source | undefined } | Lookup;

/** A shorter array is quicker to read than to remember. */
const LONG_ARRAY = 32;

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
  else if (isLongArray(sources)) load = (file) => findInArray(sources, file);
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

function isLongArray(sources: object): sources is readonly Source[] {
  return Array.isArray(sources) && sources.length > LONG_ARRAY;
}

/** Where the names were in the first `length` items of an array, when it was last looked at. */
interface ArrayIndex {
  readonly byName: Map<string, number>;
  length: number;
}

const indexes = /* @__PURE__ */ new WeakMap<readonly Source[], ArrayIndex>();

/** Callers pass one array with each of many diagnostics, so its index is kept, and checked. */
function findInArray(sources: readonly Source[], file: string): Source | undefined {
  const index = indexes.get(sources) ?? { byName: new Map<string, number>(), length: 0 };
  indexes.set(sources, index);
  for (; index.length < sources.length; index.length++) {
    index.byName.set(sources[index.length]?.name ?? "", index.length);
  }
  const remembered = sources[index.byName.get(file) ?? -1];
  if (remembered?.name === file) return remembered;
  const found = sources.findLast(({ name }) => name === file);
  // The array was rearranged since.
  if (found) indexes.delete(sources);
  return found;
}

function refuse(found: string): never {
  throw new TypeError(`\`sources\` must be a Source, several, or a look-up by name, not ${found}`);
}
