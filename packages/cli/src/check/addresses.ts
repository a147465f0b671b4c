import { resolve } from "node:path";
import { pathToFileURL } from "node:url";

export const isLocal = (url: URL): boolean => url.protocol === "file:";
export const isRemote = (url: URL): boolean => /^https?:$/.test(url.protocol);

/** One letter before the colon is a drive of Windows. */
export const hasScheme = (address: string): boolean => /^[a-z][a-z\d+.-]+:/i.test(address);

/** A URL, or a path from a folder. Either may end in a pointer, as in `all.json#/$defs/job`. */
export function toUrl(address: string, folder: string): URL {
  if (hasScheme(address) && URL.canParse(address)) return new URL(address);
  const pointerAt = address.search(/#(?:\/|$)/);
  if (pointerAt < 0) return pathToFileURL(resolve(folder, address));
  return new URL(
    address.slice(pointerAt),
    pathToFileURL(resolve(folder, address.slice(0, pointerAt))),
  );
}

export const withoutFragment = (address: string): string => address.replace(/#.*/s, "");
