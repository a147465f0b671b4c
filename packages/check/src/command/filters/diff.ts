// Asks git which lines of a work tree differ from a commit.
import { copyFileSync, mkdtempSync, rmSync, statSync, utimesSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { lineOf, type Git } from "./git.js";

/** Some lines that are new, as git counts them. Where lines were only deleted, `last` is `first - 1`. */
export type Hunk = readonly [first: number, last: number];

/** The hunks of each changed file, in order, by its path from the top of the work tree. */
export type Changes = Map<string, readonly Hunk[]>;

export const ALL_NEW: readonly Hunk[] = [[1, Infinity]];

const HUNK = /^@@ -\S+ \+(\d+)(?:,(\d+))? @@/;
/** These undo what a user's settings could change in a patch. */
const DIFF = [
  ...["diff", "--unified=0", "--inter-hunk-context=0", "--find-renames", "--text", "--no-color"],
  ...["--no-ext-diff", "--no-textconv", "--no-relative", "--src-prefix=a/", "--dst-prefix=b/"],
  "--ignore-submodules=all",
];
const LIST_UNTRACKED = ["ls-files", "--others", "--exclude-standard", "--full-name", "-z", ":/"];
/** Enough for a header with a long path, all in escapes. */
const LONGEST_ROW = 2 ** 15;

/** Untracked files go into a copy of the index, so that one that was only moved is seen as that. */
export function changesSince(base: string, git: Git): Changes {
  const folder = mkdtempSync(join(tmpdir(), "xdiag-"));
  const index = join(folder, "index");
  try {
    const real = resolve(git.folder, lineOf(git.run(["rev-parse", "--git-path", "index"])));
    copyFileSync(real, index);
    // Git rereads the files that are as new as its index, so the copy must not seem newer.
    const { atime, mtime } = statSync(real);
    utimesSync(index, atime, mtime);
    git.run(["add", "--intent-to-add", "--ignore-removal", "--", ":/"], index);
    return parsePatch(git.run([...DIFF, base, "--"], index));
  } catch {
    // The repository may be read-only. Every line of an untracked file then counts as new.
    const changes = parsePatch(git.run([...DIFF, base, "--"]));
    for (const name of git.run(LIST_UNTRACKED).toString().split("\0")) changes.set(name, ALL_NEW);
    return changes;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function parsePatch(patch: Buffer): Changes {
  const changes: Changes = new Map();
  let hunks: Hunk[] = [];
  let isInHeader = false;
  for (const row of rowsOf(patch)) {
    const hunk = HUNK.exec(row);
    if (row.startsWith("diff --git ")) {
      isInHeader = true;
    } else if (isInHeader && row.startsWith("+++ ")) {
      const spelt = row.slice("+++ ".length).replace(/\t$/, "");
      const name = spelt.startsWith('"') ? unquote(spelt.slice(1, -1)) : spelt;
      changes.set(name.slice("b/".length), (hunks = []));
    } else if (hunk) {
      isInHeader = false;
      const [at, count] = [Number(hunk[1]), Number(hunk[2] ?? 1)];
      hunks.push(count > 0 ? [at, at + count - 1] : [at + 1, at]);
    }
  }
  return changes;
}

/** The start of each row. A patch with binary files in it may be longer than any string. */
function* rowsOf(patch: Buffer): Iterable<string> {
  for (let start = 0, end; (end = patch.indexOf("\n", start)) >= 0; start = end + 1) {
    yield patch.toString("utf8", start, Math.min(end, start + LONGEST_ROW));
  }
}

/** Reads a path as git quotes it. Bytes outside ASCII come as octal escapes. */
function unquote(path: string): string {
  return path.replace(/(?:\\[0-7]{3}){1,4092}|\\(.)/g, (octal, letter: string | undefined) => {
    if (letter !== undefined) return letter === "n" ? "\n" : letter === "t" ? "\t" : letter;
    const bytes = octal.slice(1).split("\\");
    return new TextDecoder().decode(Uint8Array.from(bytes, (byte) => parseInt(byte, 8)));
  });
}
