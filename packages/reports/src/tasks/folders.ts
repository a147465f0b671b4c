// Folders are named from the root, with forward slashes. The root itself is "".
import type { Source, Sources } from "@x/source";

/** The names of the folders in a folder. */
export type FoldersIn = (folder: string) => readonly string[];

export const ROOT = "";

/** A search ends here, so that a huge tree or a circle of links cannot stall a reader. */
const MOST_FOLDERS = 5000;
const DEEPEST = 5;

/** Whether a name means the same from any folder: `/a`, `C:\a`, `<stdin>`, `node:fs`. */
export function isAnchored(name: string): boolean {
  return /^(?:[\\/<]|[a-z][\w+.-]{0,30}:)/i.test(name);
}

/** A name that is given from a folder, as it is called from the root. */
export function inFolder(folder: string, name: string): string {
  if (isAnchored(name)) return name;
  const parts = folder === ROOT ? [] : folder.split("/");
  for (const part of name.split(/[\\/]/)) {
    const last = parts.at(-1);
    if (part === ".." && last && last !== "..") parts.pop();
    else if (part !== "." && part !== "") parts.push(part);
  }
  return parts.join("/");
}

/** Whether a name lies in a folder, at any depth. */
export function isBelow(name: string, folder: string): boolean {
  return folder === ROOT || name.startsWith(`${folder}/`);
}

/** The folders that a workspace's globs select. One that starts with `!` takes some out again. */
export function expandGlobs(globs: readonly string[], foldersIn: FoldersIn): string[] {
  const selected = new Set<string>();
  const excluded = new Set<string>();
  for (const glob of globs.flatMap(expandBraces)) {
    const parts = inFolder(ROOT, glob.replace(/^!/, "")).split("/");
    let folders = [ROOT];
    for (const part of parts) folders = stepInto(folders, part, foldersIn);
    for (const folder of folders) (glob.startsWith("!") ? excluded : selected).add(folder);
  }
  return [...selected].filter((folder) => !excluded.has(folder));
}

function expandBraces(glob: string): string[] {
  const [, before, choices, after = ""] = /^([^{]*)\{([^{}]*)\}(.*)$/.exec(glob) ?? [];
  return choices?.split(",").map((choice) => `${before ?? ""}${choice}${after}`) ?? [glob];
}

function stepInto(folders: readonly string[], part: string, foldersIn: FoldersIn): string[] {
  if (!part.includes("*")) return folders.map((folder) => inFolder(folder, part));
  const found = part === "**" ? [...folders] : [];
  let level = folders;
  for (let depth = part === "**" ? DEEPEST : 1; depth > 0 && found.length < MOST_FOLDERS; depth--) {
    level = level
      .flatMap((folder) =>
        foldersIn(folder)
          .filter((name) => !/^(?:\.|node_modules$)/.test(name) && matches(name, part))
          .map((name) => inFolder(folder, name)),
      )
      .slice(0, MOST_FOLDERS - found.length);
    found.push(...level);
  }
  return found;
}

/** Whether a name fits a pattern in which `*` stands for any text. */
function matches(name: string, pattern: string): boolean {
  const [first = "", ...rest] = pattern.split("*");
  const last = rest.pop() ?? "";
  let at = first.length;
  for (const piece of rest) {
    at = name.indexOf(piece, at);
    if (at < 0) return false;
    at += piece.length;
  }
  return name.startsWith(first) && name.slice(at).endsWith(last);
}

/** Lists the folders that the names of some sources imply, if they are a kind that can be listed. */
export function foldersOf(sources: Sources | undefined): FoldersIn | undefined {
  const isList = Array.isArray(sources) || sources instanceof Set;
  if (!isList && !(sources instanceof Map)) return undefined;
  let children: Map<string, Set<string>> | undefined;
  const names = (): Iterable<string> =>
    isList ? Array.from(sources as Iterable<Source>, ({ name }) => name) : sources.keys();
  return (folder) => [...((children ??= byParent(names())).get(folder) ?? [])];
}

function byParent(files: Iterable<string>): Map<string, Set<string>> {
  const children = new Map<string, Set<string>>();
  for (const file of files) {
    let parent = ROOT;
    for (const name of isAnchored(file) ? [] : inFolder(ROOT, file).split("/").slice(0, -1)) {
      children.set(parent, (children.get(parent) ?? new Set<string>()).add(name));
      parent = inFolder(parent, name);
    }
  }
  return children;
}
