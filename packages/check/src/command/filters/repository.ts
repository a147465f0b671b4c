import { existsSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { ALL_NEW, changesSince, type Changes, type Hunk } from "./diff.js";
import { lineOf, type Git, type GitIn } from "./git.js";

/** A file's time is taken from a coarser clock than ours. In milliseconds. */
const CLOCK_SLACK = 20;

interface Origin {
  /** The top of the work tree, with symbolic links resolved. */
  readonly top: string;
  /** What the user named. */
  readonly ref: string;
  /** The commit to compare with. With none, everything is new. */
  readonly base: string | undefined;
}

/** A work tree, its changes since a commit, and the repositories inside it. */
export class Repository {
  readonly #origin: Origin;
  readonly #git: Git;
  readonly #gitIn: GitIn;
  readonly #byFolder = new Map<string, Repository>();
  #changes: Changes | undefined;
  #comparedAt = 0;

  constructor(origin: Origin, git: Git, gitIn: GitIn) {
    this.#origin = origin;
    this.#git = git;
    this.#gitIn = gitIn;
  }

  /** Compares the work tree as it is now. */
  compare(): void {
    const { base } = this.#origin;
    this.#comparedAt = Date.now();
    this.#changes = base === undefined ? undefined : changesSince(base, this.#git);
  }

  /** The innermost repository that holds a folder. */
  holderOf(folder: string): Repository {
    if (!folder.startsWith(this.#origin.top + sep)) return this;
    let holder = this.#byFolder.get(folder);
    if (!holder) {
      const outer = this.holderOf(dirname(folder));
      holder = existsSync(join(folder, ".git")) ? outer.#enter(folder) : outer;
      this.#byFolder.set(folder, holder);
    }
    return holder;
  }

  /** The hunks of a file, if it has changed. One that was saved since we compared is compared again. */
  hunksOf(path: string, savedAt: number): readonly Hunk[] | undefined {
    const isStale = savedAt > this.#comparedAt - CLOCK_SLACK && savedAt <= Date.now();
    try {
      if (isStale) this.compare();
    } catch {
      return ALL_NEW;
    }
    return this.#changes ? this.#changes.get(this.#nameOf(path)) : ALL_NEW;
  }

  /** Whether git turns a file into UTF-8 before it compares. */
  recodes(path: string): boolean {
    const answer = this.#ask(["check-attr", "working-tree-encoding", "--", path]);
    return /: utf-?16[\w-]*$/i.test(answer ?? "");
  }

  #enter(top: string): Repository {
    const { base, ref } = this.#origin;
    const entry = base && this.#ask(["ls-tree", "--full-tree", base, "--", this.#nameOf(top)]);
    const [, kind, recorded] = /^\d+ (\w+) (\w+)/.exec(entry ?? "") ?? [];
    // Its files were ours before it became a repository.
    if (kind === "tree" && !this.#isSubmodule(top)) return this;

    const git = this.#gitIn(top, { isNested: true });
    try {
      // One that we ignore is no part of our change, so only its own history can tell.
      const isIgnored = this.#ask(["check-ignore", "--", top]) !== undefined;
      const own = kind !== "commit" && isIgnored ? mergeBase(ref, git) : undefined;
      const inner = new Repository(
        { top, ref, base: kind === "commit" ? recorded : own },
        git,
        this.#gitIn,
      );
      inner.compare();
      return inner;
    } catch {
      // It lacks that commit, so nothing in it can be shown to be old.
      return new Repository({ top, ref, base: undefined }, git, this.#gitIn);
    }
  }

  #isSubmodule(folder: string): boolean {
    return this.#ask(["ls-files", "--stage", "--", folder])?.startsWith("160000") ?? false;
  }

  /** Git's answer, or nothing if it says no. */
  #ask(args: readonly string[]): string | undefined {
    try {
      return lineOf(this.#git.run(args));
    } catch {
      return undefined;
    }
  }

  #nameOf(path: string): string {
    return relative(this.#origin.top, path).replaceAll(sep, "/");
  }
}

/** The commit at which the current branch left another. */
export function mergeBase(ref: string, git: Git): string {
  return lineOf(git.run(["merge-base", "--end-of-options", ref, "HEAD"]));
}
