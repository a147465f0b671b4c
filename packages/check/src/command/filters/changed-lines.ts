import { existsSync, realpathSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { isPrimary, type Diagnostic, type Label } from "@x/diag";
import { locate } from "@x/diag/internal";
import { reasonOf } from "@x/source/internal-node";
import { CommandError } from "../io/command-error.js";
import type { ProjectFiles } from "../io/project-files.js";
import type { Hunk } from "./diff.js";
import { lineOf, loadGit } from "./git.js";
import { isInHunks, toOurLines } from "./line-numbers.js";
import { mergeBase, Repository } from "./repository.js";

/** The changed lines of one version of a file, by our count. An unchanged file has no list. */
interface FileChanges {
  readonly version: bigint | undefined;
  readonly lines: readonly Hunk[] | undefined;
}

/** The lines that differ from the merge base with a commit, in the work tree as it is now. */
export class ChangedLines {
  readonly #repository: Repository;
  readonly #project: ProjectFiles;
  readonly #files = new Map<string, FileChanges>();

  private constructor(repository: Repository, project: ProjectFiles) {
    this.#repository = repository;
    this.#project = project;
  }

  static async read(ref: string, project: ProjectFiles): Promise<ChangedLines> {
    const gitIn = await loadGit();
    const git = gitIn(project.root);
    try {
      const top = realpathSync.native(lineOf(git.run(["rev-parse", "--show-toplevel"])));
      const repository = new Repository({ top, ref, base: mergeBase(ref, git) }, git, gitIn);
      repository.compare();
      return new ChangedLines(repository, project);
    } catch (error) {
      throw new CommandError(`cannot use --since ${ref}: ${reasonOf(error)}`);
    }
  }

  /**
   * Whether a finding is on a changed line, or has no line by which to tell. With `isFileWide`, any
   * change to its file will do.
   */
  keeps({ labels = [] }: Diagnostic, isFileWide: boolean): boolean {
    const main = labels.filter((label, index) => index === 0 || isPrimary(label, index));
    return main.length === 0 || main.some((label) => this.#touches(label, isFileWide));
  }

  #touches(label: Label, isFileWide: boolean): boolean {
    const { start, lastLine } = locate(label, this.#project.lookup);
    const changes = start && this.#changesOf(label.file);
    if (!start || !changes) return true;
    if (!changes.lines) return false;
    return isFileWide || isInHunks(changes.lines, start.line, lastLine ?? start.line);
  }

  /** Nothing can be told of a file that is not there. */
  #changesOf(name: string): FileChanges | undefined {
    const opened = this.#project.open(name);
    const file = typeof opened === "string" ? undefined : opened;
    const known = this.#files.get(name);
    if (known && known.version === file?.stats.ctimeNs) return known;
    const given = resolve(this.#project.root, name);
    if (!file && !existsSync(given)) return undefined;

    const path = file?.path ?? realpathSync.native(given);
    const holder = this.#repository.holderOf(dirname(path));
    const hunks = holder.hunksOf(path, Number(file?.stats.ctimeMs ?? 0));
    const source = hunks && this.#project.lookup(name);
    const isUtf16 = !!source?.encoding.startsWith("utf-16") && !holder.recodes(path);
    const lines = source ? toOurLines(hunks, source, isUtf16) : hunks;
    const changes = { version: file?.stats.ctimeNs, lines };
    this.#files.set(name, changes);
    return changes;
  }
}
