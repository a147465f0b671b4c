// Paths are handled by their spelling and not by the platform, so that a report written on Windows
// reads the same anywhere.

/** Whether a path starts with a drive or a UNC host. */
export function isWindowsPath(path: string): boolean {
  return /^(?:[a-z]:[\\/]|\\\\)/i.test(path);
}

/** Whether a name is a URI of something other than a file, such as `https://example.com/a.js`. */
export function isUrl(name: string): boolean {
  return /^[a-z][a-z\d+.-]+:\/\//i.test(name);
}

/** A path taken from a root, without `.`, `..` or doubled separators. Links are not followed. */
export function joinPath(root: string, path: string): string {
  if (isWindowsPath(path)) return normalize(path);
  if (isWindowsPath(root))
    return normalize(`${/^[\\/]/.test(path) ? split(root)[0] : root}\\${path}`);
  return normalize(path.startsWith("/") || root === "" ? path : `${root}/${path}`);
}

/** What all spellings of a joined path share. Windows ignores letter case. */
export function pathKey(path: string): string {
  return isWindowsPath(path) ? path.toLowerCase() : path;
}

/** The part that `..` cannot leave (empty in a relative path), and the names after it. */
export function split(path: string): [anchor: string, names: string[]] {
  if (!isWindowsPath(path))
    return [path.startsWith("/") ? "/" : "", path.split("/").filter(Boolean)];
  const plain = path.replace(/^\\\\\?\\(UNC\\)?/, (_, unc) => (unc ? "\\\\" : ""));
  const names = plain.split(/[\\/]/).filter(Boolean);
  if (plain.startsWith("\\")) return [`\\\\${names.splice(0, 2).join("\\")}\\`, names];
  return [`${names.shift()?.toUpperCase() ?? ""}\\`, names];
}

function normalize(path: string): string {
  const [anchor, names] = split(path);
  const kept: string[] = [];
  for (const name of names) {
    if (name === ".") continue;
    if (name !== "..") kept.push(name);
    else if (kept.length > 0 && kept.at(-1) !== "..") kept.pop();
    else if (anchor === "") kept.push(name);
  }
  return anchor + kept.join(isWindowsPath(path) ? "\\" : "/") || ".";
}
