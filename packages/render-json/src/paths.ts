import { displayName } from "@x/source";

/** Options of the writers that name files as a repository or an editor does. */
export interface PathOptions {
  /** The absolute path or `file:` URI of the repository or workspace. Relative file names start from it. */
  readonly root?: string | undefined;
}

/** Stands for the file of a diagnostic that has none, in formats that demand one: the root. */
export const NO_FILE = ".";

/** A file's path from the root, with forward slashes and no `./`. Outside the root it is whole. */
export function relativePath(file: string, { root = "" }: PathOptions): string {
  // A report from Windows may be converted elsewhere. Only a network path needs its backslashes.
  const name = file.startsWith("\\\\") ? file : file.replaceAll("\\", "/");
  return displayName(name, root);
}

/** Whether a name is a URI: it has a scheme and a slash, or is an editor's unsaved document. */
export function isUri(name: string): boolean {
  return /^(?:[a-z][a-z\d+.-]+:\/|untitled:|vscode-notebook-cell:)/i.test(name);
}

/** Whether a name is a URI that leads to no file on a disk. */
export function isForeignUri(name: string): boolean {
  return isUri(name) && !/^file:/i.test(name);
}

/** A function of a file name that is worked out once for each name. */
export function perFile<T>(compute: (file: string) => T): (file: string) => T {
  const known = new Map<string, T>();
  return (file) => {
    const result = known.get(file) ?? compute(file);
    known.set(file, result);
    return result;
  };
}

/** A documentation link in its encoded form. Other schemes could run commands in an editor. */
export function webUrl(url: string | undefined): string | undefined {
  if (url === undefined || !/^https?:\/\//i.test(url) || !URL.canParse(url)) return undefined;
  return encodeStrictly(new URL(url).href);
}

/** Encodes what browsers leave alone in a URI but RFC 3986 does not allow. */
export function encodeStrictly(uri: string): string {
  const authority = /^[^/]*\/\/[^/]*\]/.exec(uri)?.[0] ?? "";
  const fragment = uri.indexOf("#") - authority.length;
  const rest = uri.slice(authority.length).replace(/\p{Cs}/gu, "\ufffd");
  return (
    authority +
    rest.replace(/%(?![\da-f]{2})|[^\w.~:/?@!$&'()*+,;=%-]/giu, (character, at: number) =>
      at === fragment ? character : encodeURIComponent(character),
    )
  );
}
