import { fromFileUriOrName } from "./file-uri.js";
import { isUrl, joinPath, pathKey, split } from "./paths.js";

/** The last part of a path or a `file:` URI. Both kinds of slash end a folder's name. */
export function baseName(name: string): string {
  return fromFileUriOrName(name).split(/[\\/]/).findLast(Boolean) ?? "";
}

/**
 * A path or a `file:` URI as a reader wants to see it: relative to `root` and with forward slashes
 * if it lies under it, and otherwise as a whole path.
 */
export function displayName(name: string, root: string): string {
  const path = resolveName(name, root);
  const [anchor, names] = split(path);
  const [rootAnchor, rootNames] = split(resolveName(".", root));
  const base = rootNames.filter((part) => part !== ".");
  const rest = names.slice(base.length);
  const head = (start: string, parts: string[]): string => pathKey(start + parts.join("/"));
  const isInside = head(anchor, names.slice(0, base.length)) === head(rootAnchor, base);
  if (!isInside || isUrl(path)) return path;
  return rest.join("/") || ".";
}

/** The one spelling of a path or a `file:` URI. Other URIs stay as they are. */
export function resolveName(name: string, root: string): string {
  const path = fromFileUriOrName(name);
  return isUrl(path) ? path : joinPath(fromFileUriOrName(root), path);
}
