import { isWindowsPath, joinPath } from "./paths.js";

/** How to turn a path into a URI. */
export interface FileUriOptions {
  /** The folder that a relative path starts from. */
  readonly root?: string | undefined;
}

/**
 * A POSIX or Windows path as a percent-encoded `file:` URI, on any platform. A relative path with no
 * `root` gives a relative reference, such as `src/a%20b.ts`.
 */
export function toFileUri(path: string, options?: FileUriOptions): string {
  const root = options?.root;
  const whole = root === undefined ? path : joinPath(fromFileUriOrName(root), path);
  if (!isWindowsPath(whole)) return (whole.startsWith("/") ? "file://" : "") + encodePath(whole);
  const slashed = whole
    .replaceAll("\\", "/")
    .replace(/^\/\/\?\/(UNC\/)?/, (_, unc) => (unc ? "//" : ""));
  if (slashed.startsWith("//")) return `file:${encodePath(slashed)}`;
  return `file:///${slashed.charAt(0).toUpperCase()}:${encodePath(slashed.slice(2))}`;
}

/**
 * The path of a `file:` URI or of a relative reference, or nothing for another scheme. A drive or
 * a host gives a Windows path, with backslashes and an upper-case drive letter.
 */
export function fromFileUri(uri: string): string | undefined {
  const scheme = /^[a-z][a-z\d+.-]+:/i.exec(uri)?.[0] ?? "";
  if (scheme && scheme.toLowerCase() !== "file:") return undefined;
  const reference = uri.slice(scheme.length).split(/[?#]/, 1)[0] ?? "";
  const path = decodePath(reference.replace(/^\/\/(?:localhost)?(?=\/)/i, ""));
  const drive = /^\/{0,2}([a-z])[:|](?=[\\/]|$)/i.exec(path);
  if (drive?.[1]) {
    const rest = path.slice(drive[0].length) || "/";
    return `${drive[1].toUpperCase()}:${rest.replaceAll("/", "\\")}`;
  }
  return path.startsWith("//") ? path.replaceAll("/", "\\") : path;
}

/** A name that may be a `file:` URI, as a path. */
export function fromFileUriOrName(name: string): string {
  return (/^file:\//i.test(name) ? fromFileUri(name) : undefined) ?? name;
}

function encodePath(path: string): string {
  return encodeURIComponent(path.replace(/\p{Cs}/gu, "\ufffd")).replaceAll("%2F", "/");
}

function decodePath(path: string): string {
  // A character at a time, so that a stray percent sign stays and spoils no escape beside it.
  return path.replace(/%[0-7][\da-f]|%[c-f][\da-f](?:%[89ab][\da-f]){1,3}/gi, (escaped) => {
    try {
      return decodeURIComponent(escaped);
    } catch {
      return escaped;
    }
  });
}
