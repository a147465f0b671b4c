import { isAbsolute, relative, sep } from "node:path";

/** The path from a folder, with forward slashes. */
export function pathFrom(folder: string, path: string): string {
  // Most paths are below the folder, and `relative` is slow enough to show in a large project.
  const isBelow = path.startsWith(folder) && path[folder.length] === sep;
  const inner = isBelow ? path.slice(folder.length + 1) : relative(folder, path);
  return sep === "/" ? inner : inner.replaceAll(sep, "/");
}

/** Whether a path is a folder or lies in it. */
export function isInside(folder: string, path: string): boolean {
  const inner = pathFrom(folder, path);
  return inner !== ".." && !inner.startsWith("../") && !isAbsolute(inner);
}

/** What a file is called in findings: its path from the root, or outside that its whole path. */
export function nameIn(root: string, path: string): string {
  return isInside(root, path) ? pathFrom(root, path) : path;
}
