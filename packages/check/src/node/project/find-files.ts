import { readdirSync, realpathSync, statSync, type Dirent, type Stats } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { reasonOf } from "@x/source/internal-node";
import picomatch from "picomatch/posix.js";
import { guess } from "../../command/io/command-error.js";
import { GitIgnores } from "./git-ignores.js";
import { NameList } from "./name-list.js";
import { isInside, nameIn, pathFrom } from "./paths.js";
import type { SettingsFiles } from "./settings-files.js";

const SKIPPED = new Set(["node_modules", ".git"]);
/** Emacs marks a file that it is editing with a link of such a name, which leads nowhere. */
const EDITOR_LOCK = ".#";

/** What a search needs to know. */
export interface Search {
  /** With symbolic links resolved. */
  readonly root: string;
  readonly settings: SettingsFiles;
  /** Whether the checker takes a file of this name. */
  readonly isCheckable: (name: string) => boolean;
}

/** What a search found. */
export interface Found {
  /** The names of the files, sorted, each file once. */
  readonly names: NameList;
  /** Those that the user named. */
  readonly named: ReadonlySet<string>;
  /** What could not be searched. Each fails the run. */
  readonly problems: readonly string[];
  readonly remarks: readonly string[];
}

/** The files that some paths and globs mean. */
export async function findFiles(words: readonly string[], search: Search): Promise<Found> {
  const finder = new Finder(search);
  for (const word of words) await finder.take(word);
  return finder.finish();
}

/** One walk through a folder. */
interface Walk {
  readonly start: string;
  readonly wants: (path: string) => boolean;
  /** The real paths of the folders that it has been in. */
  readonly visited: Set<string>;
  matches: number;
}

class Finder {
  readonly #search: Search;
  /** The name of each file, by the name of what it is a link to, or else its own. */
  readonly #files = new Map<string, string>();
  readonly #named = new Set<string>();
  readonly #problems = new Set<string>();
  readonly #remarks = new Set<string>();

  constructor(search: Search) {
    this.#search = search;
  }

  async take(word: string): Promise<void> {
    try {
      const stats = statOf(word);
      if (stats?.isDirectory()) await this.#walkFrom(realpathSync.native(word), () => true);
      else if (stats) this.#takeNamed(word);
      else await this.#takeGlob(word);
    } catch (error) {
      if (!(error instanceof Error && "syscall" in error)) throw error;
      this.#problems.add(`cannot read ${word}: ${reasonOf(error)}`);
    }
  }

  finish(): Found {
    return {
      names: new NameList([...this.#files.values()].sort()),
      named: new Set([...this.#named].map((real) => this.#files.get(real) ?? real)),
      problems: [...this.#problems],
      remarks: [...this.#remarks],
    };
  }

  #takeNamed(word: string): void {
    const real = realpathSync.native(word);
    const path = join(realpathSync.native(dirname(word)), basename(word));
    // Where names ignore case, the real path has the file's own spelling.
    this.#add(path.toLowerCase() === real.toLowerCase() ? real : path, real);
    this.#named.add(nameIn(this.#search.root, real));
  }

  async #takeGlob(word: string): Promise<void> {
    const { base, glob, isGlob, negated } = picomatch.scan(word.replaceAll(sep, "/"));
    if (negated) {
      this.#problems.add(
        `cannot use ${word}: to leave files out, list them under "ignore" in the settings`,
      );
      return;
    }
    if (!isGlob) {
      const hint = guess(basename(word), namesIn(dirname(resolve(word))));
      this.#problems.add(`cannot read ${word}: no such file or directory${hint}`);
      return;
    }
    const folder = base || ".";
    if (statOf(folder)?.isDirectory()) {
      const start = realpathSync.native(folder);
      const pattern = glob.replace(/\/$/, "");
      // A folder that matches stands for all that is in it, as it does once a shell has expanded it.
      const test = picomatch([pattern, `${pattern}/**`], { dot: true });
      const matches = await this.#walkFrom(start, (path) => test(pathFrom(start, path)));
      if (matches > 0) return;
    }
    this.#problems.add(`no file to check matches ${word}`);
  }

  async #walkFrom(start: string, wants: Walk["wants"]): Promise<number> {
    const walk: Walk = { start, wants, visited: new Set(), matches: 0 };
    await this.#walk(start, undefined, walk);
    return walk.matches;
  }

  async #walk(folder: string, outer: GitIgnores | undefined, walk: Walk): Promise<void> {
    const { root, settings, isCheckable } = this.#search;
    if (walk.visited.has(folder)) return;
    walk.visited.add(folder);
    const entries = this.#list(folder);
    const has = (name: string): boolean => entries.some((entry) => entry.name === name);
    const git = outer?.enter(folder, has) ?? GitIgnores.at(folder, root);
    const own = await settings.of(folder);

    for (const entry of entries) {
      if (SKIPPED.has(entry.name)) continue;
      const path = join(folder, entry.name);
      const isLink = entry.isSymbolicLink();
      const kind = isLink ? targetOf(path) : entry;
      const isFolder = kind?.isDirectory() ?? false;
      // A link that leads nowhere is kept, so that reading it fails aloud.
      const isFile = kind ? kind.isFile() : !entry.name.startsWith(EDITOR_LOCK);
      const isWanted = isFolder || (isFile && isCheckable(nameIn(root, path)) && walk.wants(path));
      if (!isWanted || git.ignores(path, isFolder && !isLink) || own.ignores(path, isFolder))
        continue;

      const real = isLink && kind ? realpathSync.native(path) : path;
      if (real !== path && !isInside(root, real) && !isInside(walk.start, real)) {
        this.#remarks.add(
          `${nameIn(root, path)} is a link to elsewhere; name it to have it checked`,
        );
      } else if (!isFolder) {
        this.#add(path, real);
        walk.matches++;
      } else if (!isLink) {
        await this.#walk(path, git, walk);
      } else if (!isInside(walk.start, real) && !isInside(real, walk.start)) {
        // What lies in the walk's own folder is reached by its own name, or is ignored there.
        await this.#walk(real, undefined, walk);
      }
    }
  }

  #list(folder: string): Dirent[] {
    try {
      return readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      const name = nameIn(this.#search.root, folder) || ".";
      this.#problems.add(`cannot read ${name}: ${reasonOf(error)}`);
      return [];
    }
  }

  /** A file's own name wins over a link's, and of two links the first in order. */
  #add(path: string, real: string): void {
    const name = nameIn(this.#search.root, path);
    const key = path === real ? name : nameIn(this.#search.root, real);
    const known = this.#files.get(key);
    const isBetter = known === undefined || name === key || (known !== key && name < known);
    if (isBetter) this.#files.set(key, name);
  }
}

function statOf(path: string): Stats | undefined {
  return statSync(path, { throwIfNoEntry: false });
}

function targetOf(link: string): Stats | undefined {
  try {
    return statSync(link);
  } catch {
    return undefined;
  }
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}
