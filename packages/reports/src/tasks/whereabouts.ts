import { inFolder, isBelow, ROOT } from "./folders.js";
import { headingsOf, type Heading } from "./headings.js";
import type { Owner } from "./prefixes.js";
import { routeOf } from "./route.js";
import type { Workspace } from "./workspace.js";

/** A stretch of a log that one script printed. */
export interface Section {
  readonly name: string | undefined;
  readonly folders: readonly string[];
}

/** What the line before has led us to expect. */
type Expected =
  | { readonly kind: "command"; readonly mark: string; readonly nameless?: string }
  | { readonly kind: "cache" };

/** Follows a task's headings and commands, to know the folders in which its tools may be running. */
export class Whereabouts {
  section: Section;
  /** Whether a runner that labels lines, as concurrently does, is known to be at work. */
  addsLabels = false;
  /** The packages that headings have named. */
  readonly announced = new Set<string>();
  readonly #workspace: Workspace;
  /** Folders that stay possible under any later heading. */
  readonly #lasting = new Set<string>();
  /** Folders of scripts that go on, with no heading, after the scripts that they have started. */
  readonly #resuming = new Set<string>();
  /** Where the prefix, the heading and the commands since then can have led, if any is known. */
  #reach: Set<string> | undefined;
  #mixesTasks = false;
  #yarnVisits = false;
  #expected: Expected | undefined;

  /** Without `folders`, this is a whole log, which is taken to start in the root. */
  constructor(workspace: Workspace, folders?: readonly string[]) {
    this.#workspace = workspace;
    this.#reach = folders && new Set(folders);
    this.section = { name: undefined, folders: folders ?? [ROOT] };
  }

  /** Takes note of the command whose output follows. */
  start(command: string | readonly string[], section = this.section): Section {
    const route = routeOf(command, section.folders, this.#workspace);
    this.addsLabels ||= route.addsLabels;
    this.#mixesTasks ||= route.mixesTasks;
    for (const folder of route.afterScripts) this.#resuming.add(folder);
    if (typeof command !== "string") this.#reach = new Set();
    for (const folder of route.folders) this.#reach?.add(folder);
    return { name: section.name, folders: [...route.folders] };
  }

  /** The section that a line starts, if it starts one. */
  sectionAfter(line: string): Section | undefined {
    const expected = this.#expected;
    this.#expected = undefined;
    if (expected?.kind === "command" && line.startsWith(expected.mark)) {
      const command = line.slice(expected.mark.length);
      const { nameless } = expected;
      const section = nameless === undefined ? this.section : this.#byScript(nameless, command);
      if (section) return this.start(command, section);
    }
    // Yarn may warn of a manifest before it prints the command.
    if (expected?.kind === "command" && line.startsWith("warning ")) this.#expected = expected;
    for (const heading of headingsOf(line) ?? []) {
      const section = this.#follow(heading, expected);
      if (section) return section;
    }
    return undefined;
  }

  #follow(heading: Heading, expected: Expected | undefined): Section | undefined {
    const workspace = this.#workspace;
    switch (heading.kind) {
      case "task": {
        if (!heading.isSure && workspace.listedAs(heading.package).length === 0) return undefined;
        this.announced.add(heading.package);
        this.#expected = { kind: "cache" };
        this.#reach = new Set(foldersOf(heading, workspace));
        return this.#enter(heading.name, [...this.#reach]);
      }
      case "banner":
        return this.#followBanner(heading);
      case "yarn":
        this.#yarnVisits ||= heading.visits;
        this.#expected = { kind: "command", mark: "$ " };
        return heading.visits && this.#isAtRoot
          ? this.#enter(undefined, workspace.everywhere)
          : undefined;
      case "cache":
        // With neither a heading nor a prefix, nothing tells turbo's tasks apart.
        if (expected?.kind === "cache" || !this.#isAtRoot) return undefined;
        this.#mixesTasks = true;
        return this.#enter(undefined, workspace.everywhere);
    }
  }

  #followBanner({
    script,
    package: name,
    folder,
  }: Heading & { kind: "banner" }): Section | undefined {
    const workspace = this.#workspace;
    if (name === undefined) {
      // Yarn 1 prints a package's name where npm prints a script's.
      const visited = this.#yarnVisits ? workspace.listedAs(script) : [];
      if (visited.length > 0) return this.#enter(script, visited);
      this.#expected = { kind: "command", mark: "> ", nameless: script };
      return undefined;
    }
    this.#expected = { kind: "command", mark: "> " };
    const stated = folder === undefined ? undefined : workspace.at(inFolder(folder, "."));
    const folders = stated ? [stated.folder] : foldersOf({ package: name }, workspace);
    // Of several packages with one name, it is the one that a prefix or a heading has led to.
    const narrowed = folders.filter((each) => this.section.folders.includes(each));
    return this.#enter(`${name} ${script}`, narrowed.length > 0 ? narrowed : folders);
  }

  /** The packages that npm would not name, and in which a script has this command. */
  #byScript(script: string, command: string): Section | undefined {
    const runsIt = (folder: string): boolean => {
      const { hasId = true, scripts = {} } = this.#workspace.at(folder) ?? {};
      const line = scripts[script];
      return !hasId && typeof line === "string" && command.startsWith(line.split("\n", 1)[0] ?? "");
    };
    const reached = [...(this.#reach ?? [])].filter(runsIt);
    const folders = reached.length > 0 ? reached : this.#workspace.everywhere.filter(runsIt);
    return folders.length > 0 ? this.#enter(script, folders) : undefined;
  }

  get #isAtRoot(): boolean {
    return this.section.folders.includes(ROOT);
  }

  #enter(name: string | undefined, folders: readonly string[]): Section {
    if (this.#mixesTasks) for (const folder of folders) this.#lasting.add(folder);
    const around = [...this.#resuming].filter((outer) =>
      folders.some((each) => isBelow(each, outer)),
    );
    return { name, folders: [...new Set([...folders, ...this.#lasting, ...around])] };
  }
}

/** The folders that a prefix or a heading may stand for. */
export function foldersOf({ package: name, folder }: Owner, workspace: Workspace): string[] {
  if (name === "//") return [ROOT];
  if (folder?.startsWith(".../")) {
    // pnpm cuts the start off a long folder.
    return workspace.everywhere.filter((each) => each.endsWith(folder.slice("...".length)));
  }
  if (folder !== undefined) {
    const path = inFolder(ROOT, folder);
    if (workspace.at(path) ?? (path === ROOT || path.includes("/"))) return [path];
  }
  // Bun's prefix has a name where pnpm's has a folder.
  const wanted = name ?? folder ?? "";
  const named = workspace.named(wanted);
  if (named.length > 0 || workspace.isLeaf) return named;
  return [...workspace.likelyFolders(wanted), ...(folder === undefined ? [] : [folder])];
}
