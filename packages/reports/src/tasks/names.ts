import type { Diagnostic } from "@x/diag";
import type { Context } from "../core/context.js";
import { inFolder, isAnchored, isBelow, ROOT } from "./folders.js";
import type { Workspace } from "./workspace.js";

/**
 * What stands for the folder of a name that could mean several files. No file is found under such a
 * name, so nothing that gets the diagnostic later can draw it on the wrong one, or edit that.
 */
const SOME_FOLDER = "*/";
const MOST_LISTED = 4;

/** Turns the names that a tool gives from its own folder into names from the root. */
export class Names {
  readonly #context: Context;
  readonly #workspace: Workspace;
  /** The files that each ambiguous name could mean. */
  readonly #meanings = new Map<string, readonly string[]>();
  /** How the tool spelt the names that now have a folder before them. */
  readonly #spellings = new Map<string, string>();

  constructor(context: Context, workspace: Workspace) {
    this.#context = context;
    this.#workspace = workspace;
  }

  /** The name of a file that was named from one of some folders. None means one outside the root. */
  resolve(file: string, folders: readonly string[]): string {
    const { nameOf, lookup } = this.#context;
    const fromRoot = nameOf(file);
    const isAtRoot = folders.length === 1 && folders[0] === ROOT;
    if (isAtRoot || isAnchored(file) || file.startsWith(SOME_FOLDER)) return fromRoot;

    const names = folders.map((each) => (each === ROOT ? fromRoot : nameOf(inFolder(each, file))));
    const found = [...new Set(names)].filter((name) => lookup(name));
    // A folder that is only guessed at is enough for a doubt, but not for a frame.
    const only = found.length === 1 ? folders[names.indexOf(found[0] ?? "")] : undefined;
    if (only !== undefined && folders.length > 1 && this.#workspace.isGuessed(only))
      return fromRoot;
    const name = found.length > 0 ? found : this.#missing(file, folders, names);
    const resolved = name.length === 1 ? (name[0] ?? file) : ambiguousName(file);
    if (name.length !== 1) this.#meanings.set(resolved, found);
    if (resolved !== fromRoot) this.#spellings.set(resolved, fromRoot);
    return resolved;
  }

  /** The name that a file would have, had its tool run in the root. */
  spellingOf(name: string): string | undefined {
    return this.#spellings.get(name);
  }

  /** Says which files a finding could be in, if that is in doubt. */
  doubtAbout({ labels }: Diagnostic): string | undefined {
    const name = labels?.[0]?.file ?? "";
    if (!name.startsWith(SOME_FOLDER)) return undefined;
    const files = this.#meanings.get(name);
    const doubt = `the log does not say in which folder ${name.slice(SOME_FOLDER.length)} is`;
    if (!files?.length) return doubt;
    const more = files.length > MOST_LISTED ? `, or ${files.length - MOST_LISTED} more` : "";
    return `${doubt}; it could be ${files.slice(0, MOST_LISTED).join(" or ")}${more}`;
  }

  /** The one name for a file that is in none of the folders, or none if that would be a guess. */
  #missing(file: string, folders: readonly string[], names: readonly string[]): string[] {
    const fromRoot = this.#context.nameOf(file);
    if (folders.some((folder) => folder !== ROOT && isBelow(fromRoot, folder))) return [fromRoot];
    if (!this.#context.lookup(fromRoot)) return folders.length === 1 ? [...names] : [fromRoot];
    // nx and cargo name files from the top. That shows where the name makes no sense from the task.
    const [top = "", ...below] = inFolder(ROOT, file).split("/");
    const isFromTop =
      below.length > 0 &&
      folders.length > 0 &&
      folders.every((folder) => this.#workspace.lacks(folder, top));
    return isFromTop ? [fromRoot] : [];
  }
}

/** What a file is called whose name could mean several. */
export function ambiguousName(file: string): string {
  return SOME_FOLDER + inFolder(ROOT, file);
}
