import { realpathSync, statSync } from "node:fs";
import { fromFileUriOrName } from "../names/file-uri.js";

/**
 * Whether two paths or `file:` URIs lead to one file on disk, through symbolic links, hard links
 * or another case. A name that leads to no file is the same as no other, and not as itself.
 */
export function isSameFile(a: string | URL, b: string | URL): boolean {
  const identity = identityOf(a);
  return identity !== undefined && identity === identityOf(b);
}

function identityOf(file: string | URL): string | undefined {
  try {
    const path = fromFileUriOrName(String(file));
    // An inode number can be too large for a double, and some file systems give every file 0.
    const { dev, ino } = statSync(path, { bigint: true });
    return ino === 0n ? realpathSync.native(path) : `${dev}:${ino}`;
  } catch {
    return undefined;
  }
}
