import { resolveName } from "../names/names.js";
import { pathKey } from "../names/paths.js";
import type { Source } from "../source/source.js";

/** Where a `SourceSet` finds files. */
export interface SourceSetOptions {
  /** The folder that relative names start from, as a path or a `file:` URI. */
  readonly root?: string | undefined;
  /** Asked once for a file that is not in the set, with its name resolved against `root`. */
  readonly load?: ((path: string) => Source | undefined) | undefined;
}

/**
 * Sources by name, loaded on demand and kept. Relative and absolute paths and `file:` URIs of one
 * file all find the same source.
 */
export class SourceSet implements Iterable<Source> {
  readonly #root: string;
  readonly #load: SourceSetOptions["load"];
  /** Also holds the files that the loader did not find. */
  readonly #entries = new Map<string, Source | undefined>();

  constructor(options?: SourceSetOptions) {
    this.#root = options?.root ?? "";
    this.#load = options?.load;
  }

  /** Adds a source under its name, in place of any earlier one. */
  add(source: Source): this {
    this.#entries.set(pathKey(resolveName(source.name, this.#root)), source);
    return this;
  }

  /** The source of that name, loading it if need be. What the loader throws is passed on. */
  get(file: string): Source | undefined {
    const path = resolveName(file, this.#root);
    const key = pathKey(path);
    if (this.#load && !this.#entries.has(key)) this.#entries.set(key, this.#load(path));
    return this.#entries.get(key);
  }

  /** Forgets a file, so that it is loaded afresh. Tells whether the set knew anything of it. */
  delete(file: string): boolean {
    return this.#entries.delete(pathKey(resolveName(file, this.#root)));
  }

  /** Forgets every file. */
  clear(): void {
    this.#entries.clear();
  }

  /** The sources added or loaded so far. */
  *[Symbol.iterator](): Iterator<Source> {
    for (const source of this.#entries.values()) if (source) yield source;
  }
}
