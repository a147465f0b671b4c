import {
  copyFileSync,
  existsSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  statSync,
  utimesSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { isPrimary, type Diagnostic, type Label } from "@x/diag";
import { locate } from "@x/diag/internal";
import { reasonOf } from "@x/source/internal-node";
import { CommandError } from "../io/command-error.js";
import { loadSpawn } from "../io/programs.js";
import type { ProjectFiles } from "../io/project-files.js";

type Lines = readonly [first: number, last: number];
type Git = (args: string[], index?: string) => string;

const ALL: Lines = [1, Infinity];
const HUNK = /^@@ -\S+ \+(\d+)(?:,(\d+))? @@/;
/** These undo what a user's settings could change in a patch. */
const DIFF = [
  ...["diff", "--unified=0", "--inter-hunk-context=0", "--find-renames", "--text", "--no-color"],
  ...["--no-ext-diff", "--no-textconv", "--no-relative", "--src-prefix=a/", "--dst-prefix=b/"],
];

/** The lines that differ from the merge base with a commit, in the work tree as it is now. */
export class ChangedLines {
  readonly #byPath: ReadonlyMap<string, readonly Lines[]>;
  readonly #project: ProjectFiles;

  private constructor(byPath: ReadonlyMap<string, readonly Lines[]>, project: ProjectFiles) {
    this.#byPath = byPath;
    this.#project = project;
  }

  static async read(ref: string, project: ProjectFiles): Promise<ChangedLines> {
    const git = await gitIn(project.root);
    try {
      const top = realpathSync.native(git(["rev-parse", "--show-toplevel"]).trimEnd());
      const base = git(["merge-base", "--end-of-options", ref, "HEAD"]).trim();
      const changes = [...changesSince(base, git, project.root)];
      return new ChangedLines(
        new Map(changes.map(([name, lines]) => [join(top, name), lines])),
        project,
      );
    } catch (error) {
      throw new CommandError(`cannot use --since ${ref}: ${reasonOf(error)}`);
    }
  }

  /** Whether a finding is on a changed line, or has no line by which to tell. */
  keeps({ labels = [] }: Diagnostic): boolean {
    return (
      labels.length === 0 ||
      labels.some(
        (label, index) => (index === 0 || isPrimary(label, index)) && this.#touches(label),
      )
    );
  }

  #touches(label: Label): boolean {
    const file = this.#project.open(label.file);
    const { start, end = start, text } = locate(label, this.#project.lookup);
    const path = typeof file === "string" ? resolve(this.#project.root, label.file) : file.path;
    if (!start || !end || !existsSync(path)) return true;
    const changed = this.#byPath.get(path);
    // Git ends lines at LF alone, so after a lone CR its numbers are not ours.
    if (changed && text && /\r(?!\n)/.test(text.source.text)) return true;
    const last = end.column === 1 && end.line > start.line ? end.line - 1 : end.line;
    return changed?.some(([from, to]) => from <= last && start.line <= to) ?? false;
  }
}

async function gitIn(cwd: string): Promise<Git> {
  const spawn = await loadSpawn();
  return (args, index) => {
    const env = index === undefined ? process.env : { ...process.env, GIT_INDEX_FILE: index };
    const { status, stdout, stderr, error } = spawn.sync("git", args, {
      cwd,
      env,
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    });
    if (error) throw new Error(`git could not be run: ${reasonOf(error)}`);
    if (status === 0) return stdout;
    const silent = "it shares no history with HEAD; a shallow clone needs a deeper fetch";
    throw new Error(stderr.replace(/^fatal: /, "").trim() || silent);
  };
}

/** Untracked files go into a copy of the index, so that one that was only moved is seen as that. */
function changesSince(base: string, git: Git, cwd: string): Map<string, Lines[]> {
  const folder = mkdtempSync(join(tmpdir(), "xdiag-"));
  const index = join(folder, "index");
  try {
    const real = resolve(cwd, git(["rev-parse", "--git-path", "index"]).trimEnd());
    copyFileSync(real, index);
    // Git rereads the files that are as new as its index, so the copy must not seem newer.
    const { atime, mtime } = statSync(real);
    utimesSync(index, atime, mtime);
    git(["add", "--intent-to-add", "--ignore-removal", "--", ":/"], index);
    return parsePatch(git([...DIFF, base, "--"], index));
  } catch {
    // The repository may be read-only. Every line of an untracked file then counts as new.
    const changes = parsePatch(git([...DIFF, base, "--"]));
    const untracked = git([
      "ls-files",
      "--others",
      "--exclude-standard",
      "--full-name",
      "-z",
      ":/",
    ]);
    for (const name of untracked.split("\0")) changes.set(name, [ALL]);
    return changes;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function parsePatch(patch: string): Map<string, Lines[]> {
  const changes = new Map<string, Lines[]>();
  let lines: Lines[] = [];
  let isInHeader = false;
  for (const row of patch.split("\n")) {
    const hunk = HUNK.exec(row);
    if (row.startsWith("diff --git ")) {
      isInHeader = true;
    } else if (isInHeader && row.startsWith("+++ ")) {
      const spelt = row.slice("+++ ".length).replace(/\t$/, "");
      const name = spelt.startsWith('"') ? unquote(spelt.slice(1, -1)) : spelt;
      changes.set(name.slice("b/".length), (lines = []));
    } else if (hunk) {
      isInHeader = false;
      const [first, count] = [Number(hunk[1]), Number(hunk[2] ?? 1)];
      if (count > 0) lines.push([first, first + count - 1]);
    }
  }
  return changes;
}

/** Reads a path as git quotes it. Bytes outside ASCII come as octal escapes. */
function unquote(path: string): string {
  return path.replace(/(?:\\[0-7]{3}){1,4092}|\\(.)/g, (octal, letter: string | undefined) => {
    if (letter !== undefined) return letter === "n" ? "\n" : letter === "t" ? "\t" : letter;
    const bytes = octal.slice(1).split("\\");
    return new TextDecoder().decode(Uint8Array.from(bytes, (byte) => parseInt(byte, 8)));
  });
}
