import type { Diagnostic } from "@x/diag";
import { stableMessage } from "@x/diag/internal";

/** What makes two findings in one file the same, in any checkout. */
export interface Identity {
  /** The code and the message, without what changes from run to run. */
  readonly key: string;
  /** The absolute paths that were taken out of the message. One in this checkout starts with `ROOT`. */
  readonly paths: readonly string[];
}

/** Takes a code out of a message, where a tool writes it there. */
export type SplitCode = (finding: { readonly message: string }) => {
  readonly code?: string | undefined;
  readonly message: string;
};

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

export function identityOf(
  diagnostic: Pick<Diagnostic, "code" | "message">,
  root: string,
  splitCode: SplitCode,
): Identity {
  // An earlier release left some tools' codes in their messages.
  const { code = diagnostic.code, message } = splitCode({ message: diagnostic.message });
  // tsc lists a union in the order in which it met the types, and explains the first that fails.
  const isTsc = /^TS\d+$/.test(code ?? "");
  const whole = isTsc ? (message.split("\n", 1)[0] ?? "") : message;
  const head = stableMessage(whole.slice(0, COMPARED_LENGTH));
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
  return { key: `${code ?? ""} ${sorted}${whole.slice(COMPARED_LENGTH)}`, paths };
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
