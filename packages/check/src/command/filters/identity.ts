import { stableMessage } from "@x/diag/internal";

/** What makes two findings in one file the same, in any checkout. */
export interface Identity {
  readonly code: string;
  /** Without what changes from run to run. */
  readonly message: string;
  /** The absolute paths that were taken out of the message. One in this checkout starts with `ROOT`. */
  readonly paths: readonly string[];
}

/** What a finding says, with its code apart from its message. */
export interface Wording {
  readonly code?: string | undefined;
  readonly message: string;
}

/** Takes a code out of a message where a tool writes it there, and drops what varies between runs. */
export type ReadWording = (finding: Wording) => Wording;

const ROOT = "/\0";
const COMPARED_LENGTH = 4096;
const START = String.raw`(?:file://)?(?:/?[A-Za-z]:[\\/]|/(?=[^/\s]))`;
/** Only between quotes may a path hold blanks. */
const ABSOLUTE_PATH = new RegExp(
  String.raw`(?<=['"\x60‘])${START}[^'"\x60’\n]*|(?<![^\s(=[])${START}[^\s'"\x60’),;\]]*`,
  "g",
);
const MEMBER = String.raw`(?:"[^"]{0,200}"|\{[^{}]{0,400}\}|(?<![\w.$-])[\w.$-]+(?:<[^<>|]{0,200}>)?)(?:\[\])*`;
const UNION = new RegExp(String.raw`${MEMBER}(?: \| ${MEMBER})+`, "g");

/** tsc's `... 12 more ...` and `and 3 more`, which count what a message leaves out. */
const OMITTED = /\b\d{1,9} (?=more\b|others?\b)/g;

export function identityOf({ code, message: whole }: Wording, root: string): Identity {
  const head = stableMessage(whole.slice(0, COMPARED_LENGTH)).replace(OMITTED, "");
  const paths: string[] = [];
  const marked = root.length > 1 ? head.replaceAll(root, ROOT) : head;
  const pathless = marked.replace(ABSOLUTE_PATH, (path) => {
    paths.push(path.replaceAll("\\", "/").replace(/^file:\/\//, ""));
    return "/";
  });
  const sorted = pathless.replace(
    UNION,
    (union) => union.match(new RegExp(MEMBER, "g"))?.sort().join(" | ") ?? union,
  );
  return { code: code ?? "", message: sorted + whole.slice(COMPARED_LENGTH), paths };
}

/** Whether each path of an old message can be the path of a current one, in another checkout. */
export function hasSamePaths(old: readonly string[], current: readonly string[]): boolean {
  return current.every((path, index) => {
    const other = old[index] ?? "";
    const isElsewhere = path.startsWith(ROOT) && !other.startsWith(ROOT);
    return isElsewhere ? other.endsWith(path.slice(ROOT.length)) : other === path;
  });
}

/** The folder that another checkout was in: the one below which most of its files are here too. */
export function findOldRoot(
  files: Iterable<string>,
  exists: (name: string) => boolean,
): string | undefined {
  const votes = new Map<string, number>();
  for (const file of files) {
    if (!/^(?:[a-z]:)?\//i.test(file)) continue;
    for (const { index } of file.slice(0, COMPARED_LENGTH).matchAll(/\//g)) {
      const folder = file.slice(0, index + 1);
      if (exists(file.slice(index + 1))) votes.set(folder, (votes.get(folder) ?? 0) + 1);
    }
  }
  return [...votes].sort(([a, forA], [b, forB]) => forB - forA || a.length - b.length)[0]?.[0];
}
