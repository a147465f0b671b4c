// The prefixes that task runners put before each line. A log's own words can have the same shapes,
// so a prefix counts only where the workspace, the runner or the rest of the line bears it out.
import { severityOfLevel } from "../core/levels.js";
import { ROOT } from "./folders.js";
import type { Workspace } from "./workspace.js";

/** What a prefix says of where its task runs. With neither, it is a label that the user chose. */
export interface Owner {
  readonly package?: string;
  readonly folder?: string;
}

/** A prefix that was found before a line. */
export interface Prefix {
  /** The task's name, as in `web:build`. */
  readonly name: string;
  readonly owner: Owner;
  /** The line without the prefix. */
  readonly rest: string;
  /** Whether the rest is the task's command, which pnpm prints first. */
  readonly isCommand: boolean;
}

/** What is known when a line is looked at. */
export interface Clues {
  readonly workspace: Workspace;
  /** Whether a task of this name has been met, or a heading has announced it. */
  readonly isKnown: (name: string) => boolean;
  /** Whether labels in brackets are expected. */
  readonly hasLabels: boolean;
}

interface Shape {
  /** Has the group `name`, and may have `package` or `folder`. */
  readonly pattern: RegExp;
  /** Whether the prefix proves itself, whatever follows it. */
  readonly isSure: (name: string, owner: Owner, clues: Clues) => boolean;
}

export const PACKAGE = String.raw`(?:@[\w.-]{1,100}/)?[a-z\d_][\w.-]{0,100}`;
export const SCRIPT = String.raw`[A-Za-z_][\w:.-]{0,100}`;
const FOLDER = String.raw`[\w@.-]{1,100}(?:[\\/][\w@.-]{1,100}){0,12}`;

const isScoped = (owner: Owner): boolean => owner.package?.startsWith("@") ?? false;
const isMember = (owner: Owner, { workspace }: Clues): boolean =>
  workspace.globs.length > 0 && workspace.listedAs(owner.package ?? "").length > 0;

const SHAPES: readonly Shape[] = [
  // turbo: `@shop/web:check: `, and `//:check: ` for the root.
  {
    pattern: new RegExp(`^(?<name>(?<package>${PACKAGE}|//):${SCRIPT}):(?: |$)`),
    isSure: (_, owner, clues) =>
      isScoped(owner) || owner.package === "//" || isMember(owner, clues),
  },
  // Bun: `@shop/web check: `. A name with no scope has the shape of pnpm's folder.
  {
    pattern: new RegExp(`^(?<name>(?=@)(?<package>${PACKAGE}) ${SCRIPT}):(?: |$)`),
    isSure: () => true,
  },
  // pnpm: `packages/web check: `, after `packages/web check$ tsc`.
  {
    pattern: new RegExp(`^(?<name>(?<folder>${FOLDER}) ${SCRIPT})(?::(?: |$)|(?<dollar>\\$) )`),
    isSure: (_, { folder = ROOT }, { workspace }) =>
      folder.startsWith(".../") ||
      (workspace.globs.length > 0 &&
        (!!workspace.at(folder) || workspace.listedAs(folder).length > 0)),
  },
  // nx and Lerna: `@shop/web: `. Programs start their messages alike, so a member's name is no proof.
  {
    pattern: new RegExp(`^(?<name>(?<package>${PACKAGE})):(?: |$)`),
    isSure: () => false,
  },
  // Yarn: `[@shop/web]: `.
  {
    pattern: new RegExp(String.raw`^\[(?<name>(?<package>${PACKAGE}))\]:(?: |$)`),
    isSure: (_, owner, clues) => isScoped(owner) || isMember(owner, clues),
  },
  // concurrently and npm-run-all: `[0] `, `[web ] `.
  {
    pattern: /^\[(?<name>\d{1,2}|[A-Za-z@][\w@/:-]{0,60}) {0,60}\](?: |(?<!^\[\d+\])$)/,
    isSure: (name, _, { hasLabels }) => hasLabels || /^\d/.test(name),
  },
];

/** Most lines fail this at once, which spares them the shapes. */
const MAY_HAVE_PREFIX = /^(?:\[|[\w@./\\:-]{1,400}(?: [\w:.-]{1,101})?[:$](?: |$))/;
/** How a task starts: turbo's word on its cache, Yarn's greeting, or a script's banner. */
const OPENING = /^(?:cache (?:miss|hit|bypass), |Process started$|> \S{1,200}@\S{0,100} \S)/;
/** A place at the start of a line, or a path on its own, as linters print above their rows. */
const PLACE = /^[^\s:(]{1,1024}\.[a-z]\w{0,9}(?:[:(]\d)|^(?:[A-Z]:\\|\/)[^:]{1,1024}\.\w{1,9}$/i;
/** Words that loggers and bundlers put in the place of a task's name. */
const NO_TASK = /^(?:debug|trace|log|verbose|critical|failed|vite|plugin|rollup|webpack)$/i;

/** The prefix of a line, if it has one. */
export function prefixOf(line: string, clues: Clues): Prefix | undefined {
  if (!MAY_HAVE_PREFIX.test(line)) return undefined;
  for (const { pattern, isSure } of SHAPES) {
    const match = pattern.exec(line);
    if (!match?.groups) continue;
    const { name = "", dollar, ...owner } = match.groups;
    const rest = line.slice(match[0].length);
    const isPrefix =
      clues.isKnown(name) ||
      (!isLogWord(name) &&
        (isSure(name, owner, clues) || isBorneOut(name, owner, rest, dollar !== undefined, clues)));
    if (isPrefix) return { name, owner, rest, isCommand: dollar !== undefined };
  }
  return undefined;
}

function isLogWord(name: string): boolean {
  const words = name.split(/[: ]/);
  const isLevel = (word: string): boolean => severityOfLevel(word) !== undefined;
  // A script may be called `style`, and a package `vite`, but neither `error` or `warning`.
  if (words.length > 1)
    return words.some((word) => /^(?:error|warn(?:ing)?|fatal|note)$/i.test(word));
  return isLevel(name) || NO_TASK.test(name);
}

function isBorneOut(
  name: string,
  owner: Owner,
  rest: string,
  isCommand: boolean,
  clues: Clues,
): boolean {
  if (OPENING.test(rest)) return true;
  const { folder, package: packageName } = owner;
  if (folder !== undefined) {
    const isPath = folder === "." || /[\\/][^.\\/]+$/.test(folder);
    return (isPath && isCommand) || ((isPath || !folder.includes(".")) && PLACE.test(rest));
  }
  if (!PLACE.test(rest)) return false;
  const isOneWord = name === packageName;
  if (isOneWord) return isScoped(owner) || clues.workspace.named(name).length > 0;
  // `a.c:main: ` is a linker's place, and `[vite:css] ` a plugin.
  const [first = ""] = name.split(":");
  return !first.includes(".") && !NO_TASK.test(first);
}
