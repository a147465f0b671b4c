import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { decodeText } from "@x/source";
import { reasonOf } from "@x/source/internal-node";
import ignore, { type Ignore } from "ignore";
import { CommandError } from "../../command/io/command-error.js";
import { isInside, pathFrom } from "./paths.js";

/** The rules of one file, and the folder that they start from. */
interface Layer {
  readonly folder: string;
  readonly rules: Ignore;
}

/** The .gitignore files that hold in one folder. */
export class GitIgnores {
  /** The outermost first. */
  readonly #layers: readonly Layer[];

  private constructor(layers: readonly Layer[]) {
    this.#layers = layers;
  }

  /** For a folder where a walk starts. Outside a work tree, no file above `root` counts. */
  static at(folder: string, root: string): GitIgnores {
    const above: string[] = [];
    for (let at = folder; above.at(-1) !== at; at = dirname(at)) above.push(at);
    const top = above.findIndex((each) => existsSync(join(each, ".git")));
    const holding =
      top >= 0 ? above.slice(1, top + 1) : above.slice(1).filter((each) => isInside(root, each));
    return [folder, ...holding].reduceRight(
      (outer, each) => outer.enter(each, (name) => existsSync(join(each, name))),
      new GitIgnores([]),
    );
  }

  /** For a folder in this one. `has` says whether it has an entry of some name. */
  enter(folder: string, has: (name: string) => boolean): GitIgnores {
    const isWorkTree = has(".git");
    const outer = isWorkTree ? [] : this.#layers.map((layer) => opened(layer, folder));
    const own = [
      ...(isWorkTree ? readLayer(folder, ".git/info/exclude") : []),
      ...(has(".gitignore") ? readLayer(folder, ".gitignore") : []),
    ];
    return new GitIgnores([...outer, ...own]);
  }

  /** Whether an entry of this folder is ignored. The innermost file that speaks of it decides. */
  ignores(path: string, isFolder: boolean): boolean {
    for (const { folder, rules } of this.#layers.toReversed()) {
      const { ignored, unignored } = rules.test(pathFrom(folder, path) + (isFolder ? "/" : ""));
      if (ignored || unignored) return ignored;
    }
    return false;
  }
}

/** `ignore` refuses odd names such as `...` unless it is told to allow relative paths. */
function noRules(): Ignore {
  return ignore({ ignorecase: false, allowRelativePaths: true });
}

/**
 * A layer for use inside a folder. It may ignore the folder, which was named or let back in by a later
 * file, and that must not hide all that is in it. The copy also drops the paths that `ignore` remembers.
 */
function opened({ folder: base, rules }: Layer, folder: string): Layer {
  const copy = noRules().add(rules);
  const path = `${pathFrom(base, folder)}/`;
  if (copy.ignores(path)) copy.add(`!/${path.replace(/[\\*?[\]]/g, "\\$&")}`);
  return { folder: base, rules: copy };
}

function readLayer(folder: string, name: string): Layer[] {
  const path = join(folder, name);
  try {
    return [
      { folder, rules: noRules().add(decodeText(readFileSync(path)).replace(/^\ufeff/, "")) },
    ];
  } catch (error) {
    const { code = "" } = error as NodeJS.ErrnoException;
    if (["ENOENT", "ENOTDIR", "EISDIR"].includes(code)) return [];
    // Without its rules, `--fix` would reach files that it was told to leave.
    throw new CommandError(`cannot read ${path}: ${reasonOf(error)}`);
  }
}
