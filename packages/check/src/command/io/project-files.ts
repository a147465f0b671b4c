import { existsSync, readdirSync, realpathSync, statSync, type BigIntStats } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { decodeSource, fromFileUri, type Source } from "@x/source";
import { strayBytes } from "@x/source/internal";
import { reasonOf } from "@x/source/internal-node";
import { readSourceSync } from "@x/source/node";
import { CommandError } from "./command-error.js";

/** How much text is kept. Past this, the files read longest ago are read again when needed. */
const CACHE_LENGTH = 2 ** 26;
const MAX_PATH = 4096;

/** A file under the root, as it was when it was read. */
export interface OpenFile {
  /** With symbolic links resolved. */
  readonly path: string;
  readonly stats: BigIntStats;
}

interface ProjectOptions {
  readonly root: string;
  readonly base: string | undefined;
  readonly encoding: string | undefined;
}

/** The only way from a name in a report to the disk: regular files under the root, and no others. */
export class ProjectFiles {
  /** With symbolic links resolved. */
  readonly root: string;
  /** Where the paths for GitHub and GitLab start. */
  readonly base: string;
  /** What was assumed in order to read a file, by its name. */
  readonly guesses = new Map<string, string>();
  /** Texts that `lookup` gives in place of the disk's: those that a checker's findings are about. */
  readonly held = new Map<string, Source>();
  readonly #givenRoot: string;
  readonly #codePage: string | undefined;
  readonly #names = new Map<string, string>();
  /** A string says why the file is not read. */
  readonly #files = new Map<string, OpenFile | string>();
  readonly #sources = new Map<string, Source>();
  /** Files that have been compared with the disk since the last `refresh`. */
  readonly #checked = new Set<string>();
  #cachedLength = 0;

  constructor({ root, base, encoding }: ProjectOptions) {
    this.#codePage = encoding;
    this.#givenRoot = resolve(root);
    this.root = realFolder(root, "--root");
    this.base =
      base === undefined ? (workTreeOf(this.root) ?? this.root) : realFolder(base, "--base");
  }

  /** The path from the base, for a name that `nameOf` gave. A name that is no path stays as it is. */
  nameFromBase(name: string): string {
    if (/^<|^[a-z][\w+.-]+:/i.test(name)) return name;
    const path = resolve(this.root, name);
    return within(this.base, path) ?? path;
  }

  /** The path from the root, with forward slashes. A name that leads elsewhere stays as it is. */
  readonly nameOf = (file: string): string => {
    let name = this.#names.get(file);
    if (name === undefined) this.#names.set(file, (name = this.#findName(file)));
    return name;
  };

  /** The source for a name that `nameOf` gave. */
  readonly lookup = (name: string): Source | undefined => {
    const held = this.held.get(name);
    if (held) return held;
    const file = this.open(name);
    if (typeof file === "string") return undefined;
    return this.#sources.get(name) ?? this.#read(name, file);
  };

  /** The names of the folders in a folder under the root, or in the root for `""`. Links count. */
  readonly foldersIn = (folder: string): string[] => {
    const path = this.#realPath(resolve(this.root, folder));
    if (path === undefined || (path !== this.root && !within(this.root, path))) return [];
    const isLinkToFolder = (name: string): boolean => {
      const target = this.#realPath(join(path, name));
      return target !== undefined && statSync(target).isDirectory();
    };
    try {
      return readdirSync(path, { withFileTypes: true })
        .filter((each) => (each.isSymbolicLink() ? isLinkToFolder(each.name) : each.isDirectory()))
        .map(({ name }) => name);
    } catch {
      return [];
    }
  };

  /** The file for a name that `nameOf` gave, or the reason why it may not be touched. */
  open(name: string): OpenFile | string {
    const known = this.#files.get(name);
    if (known !== undefined && this.#checked.has(name)) return known;
    const file = this.#inspect(name);
    const isSame =
      typeof known === "object" &&
      typeof file === "object" &&
      isSameVersion(known.stats, file.stats);
    if (!isSame) this.#forget(name);
    this.#files.set(name, file);
    this.#checked.add(name);
    return file;
  }

  /** From now on, a file that has been saved since it was read is read again. */
  refresh(): void {
    this.#checked.clear();
    this.#names.clear();
  }

  /** Whether a file is still the one that was read, at the same place. */
  isUnchanged(file: OpenFile): boolean {
    const now = this.#inspect(file.path);
    return (
      typeof now === "object" && now.path === file.path && isSameVersion(now.stats, file.stats)
    );
  }

  #findName(file: string): string {
    const plain = /^file:\//i.test(file) ? (fromFileUri(file) ?? file) : file;
    const path = resolve(this.root, plain);
    // A report from Windows has backslashes.
    const real =
      this.#realPath(path) ?? this.#realPath(resolve(this.root, plain.replaceAll("\\", "/")));
    if (real !== undefined) return within(this.root, real) ?? plain;
    // A report for GitHub or GitLab names files from the top of the repository.
    const fromBase =
      this.base === this.root ? undefined : this.#realPath(resolve(this.base, plain));
    const inRoot = fromBase && within(this.root, fromBase);
    if (inRoot) return inRoot;
    // A name that is no file, such as `<stdin>` or a URL, is not ours to tidy.
    if (!isAbsolute(plain)) return plain.replace(/^\.\//, "");
    return within(this.root, path) ?? within(this.#givenRoot, path) ?? plain;
  }

  #realPath(path: string): string | undefined {
    // On Windows, merely looking at a share's path would contact its host.
    const isRemote = path.startsWith("\\\\") && within(this.root, path) === undefined;
    if (isRemote || path.length > MAX_PATH) return undefined;
    try {
      // A missing file is common, and an exception for each would be slow.
      return statSync(path, { throwIfNoEntry: false }) && realpathSync.native(path);
    } catch {
      return undefined;
    }
  }

  #inspect(name: string): OpenFile | string {
    const path = this.#realPath(resolve(this.root, name));
    if (path === undefined) return "it cannot be found";
    if (within(this.root, path) === undefined) return "it is outside --root";
    try {
      const stats = statSync(path, { bigint: true });
      return stats.isFile() ? { path, stats } : "it is not a regular file";
    } catch (error) {
      return reasonOf(error);
    }
  }

  #read(name: string, file: OpenFile): Source | undefined {
    try {
      const source = this.decode(name, file.path);
      if (!isSameVersion(file.stats, statSync(file.path, { bigint: true }))) {
        throw new Error("it was saved while xdiag ran");
      }
      for (const oldest of this.#sources.keys()) {
        if (this.#cachedLength + source.text.length <= CACHE_LENGTH) break;
        this.#forget(oldest);
      }
      this.#sources.set(name, source);
      this.#cachedLength += source.text.length;
      return source;
    } catch (error) {
      this.#files.set(name, reasonOf(error).replace(`cannot read ${name}: `, ""));
      return undefined;
    }
  }

  /**
   * Reads any path, unless its bytes are given, and keeps nothing. Only what is not Unicode is read in the code page, as a project
   * often has both.
   */
  decode(name: string, path: string, bytes?: Uint8Array): Source {
    const read = (encoding?: string): Source =>
      bytes ? decodeSource(name, bytes, { encoding }) : readSourceSync(path, { name, encoding });
    const source = read();
    const encoding = this.#codePage;
    if (encoding && source.encoding === "windows-1252") return read(encoding);
    if (encoding && strayBytes.has(source)) {
      try {
        return read(encoding);
      } catch {
        // It is not valid in the code page, so it is UTF-8 after all.
      }
    }
    const guess = describeGuess(source);
    if (guess) this.guesses.set(name, `${name} ${guess}`);
    return source;
  }

  #forget(name: string): void {
    this.#cachedLength -= this.#sources.get(name)?.text.length ?? 0;
    this.#sources.delete(name);
  }
}

function describeGuess(source: Source): string | undefined {
  const [firstStray] = strayBytes.get(source)?.keys() ?? [];
  if (firstStray !== undefined) {
    return `was read as UTF-8, though a stray byte on line ${source.lineAt(firstStray)} is not valid in it`;
  }
  if (source.encoding === "utf-8" || source.text.startsWith("\ufeff")) return undefined;
  return `is not UTF-8, and its encoding was guessed to be ${source.encoding}; --encoding names a code page`;
}

function realFolder(path: string, flag: string): string {
  try {
    const real = realpathSync.native(path);
    if (!statSync(real).isDirectory()) throw new Error("it is not a directory");
    return real;
  } catch (error) {
    throw new CommandError(`cannot use ${path} as ${flag}: ${reasonOf(error)}`);
  }
}

/** The top of the git work tree that a folder is in. Asking git would double the time to start. */
function workTreeOf(folder: string): string | undefined {
  if (existsSync(join(folder, ".git"))) return folder;
  return dirname(folder) === folder ? undefined : workTreeOf(dirname(folder));
}

function within(root: string, path: string): string | undefined {
  const inner = relative(root, path);
  const isOutside =
    inner === "" || inner === ".." || inner.startsWith(`..${sep}`) || isAbsolute(inner);
  return isOutside ? undefined : inner.replaceAll(sep, "/");
}

function isSameVersion(a: BigIntStats, b: BigIntStats): boolean {
  return a.ino === b.ino && a.size === b.size && a.mtimeNs === b.mtimeNs && a.ctimeNs === b.ctimeNs;
}
