import type { Context } from "../core/context.js";
import { withoutBom } from "../places/lines.js";
import { expandGlobs, inFolder, ROOT, type FoldersIn } from "./folders.js";

/** A folder with a manifest. */
export interface Package {
  readonly folder: string;
  /** What its `package.json` and its `project.json` call it. */
  readonly names: readonly string[];
  /** Without a name and a version, npm's banner does not say which package it runs. */
  readonly hasId: boolean;
  readonly scripts: Fields;
}

type Fields = Readonly<Partial<Record<string, unknown>>>;

/** Where packages are looked for that no manifest lists, as nx's and those of `npm --prefix`. */
const UNLISTED = ["*", "*/*", "*/*/*"];
/** Where they are tried by name, if folders cannot be listed and no manifest has globs. */
const USUAL = ["packages/*", "apps/*", "libs/*", "*"];

/** The packages under the root. Each manifest is read once, and only when a log calls for it. */
export class Workspace {
  readonly #context: Context;
  readonly #foldersIn: FoldersIn | undefined;
  readonly #packages = new Map<string, Package | undefined>();
  readonly #guessed = new Set<string>();
  #globs: readonly string[] | undefined;
  #members: readonly Package[] | undefined;
  #unlisted: readonly Package[] | undefined;

  constructor(context: Context, foldersIn: FoldersIn | undefined) {
    this.#context = context;
    this.#foldersIn = foldersIn;
  }

  /** The packages that the manifests list, or else all that can be found. The root is not one. */
  get members(): readonly Package[] {
    return (this.#members ??= this.#find(this.globs.length > 0 ? this.globs : UNLISTED));
  }

  /** The root and the folders of all members. */
  get everywhere(): string[] {
    return [ROOT, ...this.members.map(({ folder }) => folder)];
  }

  /** Whether the root is one package with none below it, so that any other must lie outside. */
  get isLeaf(): boolean {
    const isNamed = (this.at(ROOT)?.names.length ?? 0) > 0;
    return isNamed && this.globs.length === 0 && this.members.length === 0;
  }

  /** What npm, Yarn, Bun, pnpm and Lerna are told about where the packages are. */
  get globs(): readonly string[] {
    if (this.#globs) return this.#globs;
    const { workspaces } = this.#json("package.json") ?? {};
    const lists = [
      workspaces,
      fieldsOf(workspaces)?.packages,
      pnpmGlobs(this.#text("pnpm-workspace.yaml") ?? ""),
      this.#json("lerna.json")?.packages,
    ];
    return (this.#globs = lists.flat().filter((glob) => typeof glob === "string"));
  }

  /** The package in a folder, which may be given by its absolute path. */
  at(folder: string): Package | undefined {
    if (!this.#packages.has(folder)) this.#packages.set(folder, this.#read(folder));
    return this.#packages.get(folder);
  }

  /** The folders of the root and the members that have a name. */
  listedAs(name: string): string[] {
    if (this.at(ROOT)?.names.includes(name)) return [ROOT];
    const candidates = this.#foldersIn ? this.members : this.#find(this.#globsFor(name));
    return foldersNamed(name, candidates);
  }

  /** The folders of the packages that have a name, listed or not. */
  named(name: string): string[] {
    const listed = this.listedAs(name);
    if (listed.length > 0 || this.globs.length === 0) return listed;
    return foldersNamed(name, (this.#unlisted ??= this.#find(UNLISTED)));
  }

  /** Where a package could be whose manifest cannot be found. */
  likelyFolders(name: string): string[] {
    const unclaimed = this.#globsFor(name).filter((folder) => !this.at(folder));
    for (const folder of unclaimed) this.#guessed.add(folder);
    return [...this.everywhere, ...unclaimed];
  }

  /** Whether nothing but its name speaks for a folder's being a package. */
  isGuessed(folder: string): boolean {
    return this.#guessed.has(folder);
  }

  /** Whether a folder is known to hold no folder of some name. */
  lacks(folder: string, name: string): boolean {
    return this.#foldersIn?.(folder).includes(name) === false;
  }

  /** The globs, with a package's name less its scope for each star. */
  #globsFor(name: string): string[] {
    const short = name.slice(name.lastIndexOf("/") + 1);
    const globs = this.globs.length > 0 ? this.globs : USUAL;
    return globs.map((glob) => glob.replace(/\*+/g, () => short));
  }

  #find(globs: readonly string[]): Package[] {
    const folders = expandGlobs(globs, this.#foldersIn ?? (() => []));
    return folders.flatMap((folder) => (folder === ROOT ? [] : (this.at(folder) ?? [])));
  }

  #read(given: string): Package | undefined {
    const manifest = this.#json(inFolder(given, "package.json"));
    const project = this.#json(inFolder(given, "project.json"));
    if (!manifest && !project) return undefined;
    const file = this.#context.nameOf(inFolder(given, manifest ? "package.json" : "project.json"));
    const names = [manifest?.name, project?.name, fieldsOf(manifest?.nx)?.name];
    return {
      folder: file.slice(0, Math.max(file.lastIndexOf("/"), 0)),
      names: names.filter((name) => typeof name === "string"),
      hasId: typeof manifest?.name === "string" && typeof manifest.version === "string",
      scripts: fieldsOf(manifest?.scripts) ?? {},
    };
  }

  #text(file: string): string | undefined {
    const source = this.#context.lookup(this.#context.nameOf(file));
    return source && withoutBom(source.text);
  }

  #json(file: string): Fields | undefined {
    const text = this.#text(file);
    try {
      return text === undefined ? undefined : fieldsOf(JSON.parse(text));
    } catch {
      // A broken manifest still marks a package, which has no name.
      return {};
    }
  }
}

function foldersNamed(name: string, packages: readonly Package[]): string[] {
  const folders = packages.filter(({ names }) => names.includes(name)).map(({ folder }) => folder);
  return [...new Set(folders)];
}

function fieldsOf(value: unknown): Fields | undefined {
  return typeof value === "object" && value !== null ? (value as Fields) : undefined;
}

/** The list under `packages`, in block or flow style. A YAML parser would double this package. */
function pnpmGlobs(yaml: string): string[] {
  const lines = yaml.split(/\r\n?|\n/).map((line) => line.replace(/(?:^|\s)#.*/, ""));
  const start = lines.findIndex((line) => /^["']?packages["']? ?:/.test(line));
  if (start < 0) return [];
  const end = lines.findIndex((line, index) => index > start && /^[\w"']/.test(line));
  const list = lines.slice(start, end < 0 ? undefined : end).join("\n");
  const items = list.slice(list.indexOf(":") + 1).matchAll(/"([^"\n]*)"|'([^'\n]*)'|[^\s,[\]]+/g);
  return [...items]
    .map(([plain, double, single]) => double ?? single ?? plain)
    .filter((item) => item !== "-");
}
