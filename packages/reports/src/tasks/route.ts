// What a command line says about the folders in which its tools run.
import { inFolder, ROOT } from "./folders.js";
import type { Workspace } from "./workspace.js";

/** Where a command leads. */
export interface Route {
  /** Every folder in which one of its tools may run. */
  readonly folders: Set<string>;
  /** Those in which it goes on after a package's script, with no banner to say that it is back. */
  readonly afterScripts: Set<string>;
  /** Whether it runs several scripts at once, and mixes their lines without prefixes. */
  mixesTasks: boolean;
  /** Whether it puts labels such as `[0]` before lines. */
  addsLabels: boolean;
}

/** A word with its quotes, or what ends a command. */
const TOKEN = /(?:[^\s"';&|()]|"[^"]*"|'[^']*')+|[;&|()]+/g;
const SEPARATOR = /^[;&|()]+$/;
const LAUNCHER = /^(?:\w+=.*|npx|bunx|env|cross-env|corepack|time|exec|-.*)$/;
const SHELL = /^(?:ba|da|z)?sh$/;
const MANAGER = /^(?:npm|pnpm|yarn|bun)$/;
const MULTIPLEXER = /^(?:concurrently|conc|run-p|npm-run-all2?)$/;
const ORCHESTRATOR = /^(?:turbo|nx|lerna|rush|wsrun|lage|moon)$/;
const SILENT = /^(?:echo|printf|true|exit|rm|rimraf|cp|mv|mkdir|touch|\d+)$/;

const TO_EVERY_PACKAGE = /^(?:--workspaces(?:=true)?|--?ws|-r|--recursive|--parallel|workspaces)$/;
const TO_PACKAGE = /^(?:-w|--workspace|workspace|-F|--filter)$/;
const TO_FOLDER = /^(?:-C|--dir|--prefix|--cwd)$/;
const WITHOUT_PREFIXES = /--log-prefix[= ]none|without-prefixes|--no-prefix|hide-prefix/;
const LONGEST_COMMAND = 8192;
const MOST_NESTED = 3;

/** Follows a shell's command line, or a program with its arguments, from some folders. */
export function routeOf(
  command: string | readonly string[],
  from: readonly string[],
  workspace: Workspace,
): Route {
  const route: Route = {
    folders: new Set(),
    afterScripts: new Set(),
    mixesTasks: false,
    addsLabels: false,
  };
  let hasRunScript = false;

  const followLine = (line: string, start: readonly string[], depth: number): void => {
    let here = start;
    let outside = start;
    let words: string[] = [];
    for (const token of [...(line.slice(0, LONGEST_COMMAND).match(TOKEN) ?? []), ";"]) {
      if (!SEPARATOR.test(token)) {
        words.push(token.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
        continue;
      }
      if (words[0] === "cd") here = moved(here, words[1]);
      else if (words.length > 0) followWords(words, here, depth);
      if (token.includes(")")) here = outside;
      if (token.includes("(")) outside = here;
      words = [];
    }
  };

  const followWords = (words: readonly string[], here: readonly string[], depth: number): void => {
    const [program, args] = programIn(words);
    const isMultiplexer = MULTIPLEXER.test(program);
    const inner = isMultiplexer || SHELL.test(program) ? args.filter((arg) => /\s/.test(arg)) : [];
    route.addsLabels ||= isMultiplexer;
    route.mixesTasks ||= mixesTasks(program, args);
    if (inner.length > 0 && depth < MOST_NESTED) {
      for (const line of inner) followLine(line, here, depth + 1);
      // A command of one word, such as `tsc`, cannot be told from the value of a flag.
      if (!isMultiplexer) return;
    }
    if (SILENT.test(program)) return;
    const runsScripts = isMultiplexer || MANAGER.test(program) || ORCHESTRATOR.test(program);
    for (const folder of destinations(program, args, here, workspace)) {
      route.folders.add(folder);
      if (hasRunScript && !runsScripts) route.afterScripts.add(folder);
    }
    hasRunScript ||= runsScripts;
  };

  if (typeof command === "string") followLine(command, from, 0);
  else followWords(command, from, 0);
  if (route.folders.size === 0) for (const folder of from) route.folders.add(folder);
  return route;
}

/** Looks past `npx` and its like, and past `pnpm` in `pnpm turbo run`. */
function programIn(words: readonly string[]): [program: string, args: string[]] {
  const names = words.map((word) =>
    word.replace(/^.*[\\/]/, "").replace(/(?:\.(?:cmd|exe|[cm]?js)|@[\w.^~-]+)$/, ""),
  );
  const first = names.findIndex((name, at) => !LAUNCHER.test(words[at] ?? name));
  const isLaunched = (name: string): boolean => ORCHESTRATOR.test(name) || MULTIPLEXER.test(name);
  const launched = MANAGER.test(names[first] ?? "") ? names.findIndex(isLaunched) : -1;
  const at = launched > first ? launched : first;
  return [names[at] ?? "", words.slice(at + 1)];
}

function mixesTasks(program: string, args: readonly string[]): boolean {
  const has = (flag: RegExp): boolean => args.some((arg) => flag.test(arg));
  if (/^conc/.test(program)) return has(/^(?:-r|--raw|--prefix=none)$/);
  if (MULTIPLEXER.test(program)) {
    const isParallel = program === "run-p" || has(/^(?:-p|--parallel)$/);
    return isParallel && !has(/^(?:-[a-z]*l[a-z]*|--print-label|--aggregate-output)$/);
  }
  return WITHOUT_PREFIXES.test(args.join(" "));
}

function destinations(
  program: string,
  args: readonly string[],
  here: readonly string[],
  workspace: Workspace,
): readonly string[] {
  if (ORCHESTRATOR.test(program)) return [...here, ...workspace.everywhere];
  if (!MANAGER.test(program)) return here;
  // What follows `--` belongs to the script.
  const own = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  const words = own.flatMap((arg) => (arg.startsWith("-") ? arg.split("=", 2) : arg));
  const chosen: string[] = [];
  let start = here;
  let isEverywhere = false;
  for (const [at, word] of words.entries()) {
    // So does all after pnpm's `exec`. There, `-w` means the root, and takes no value.
    if (program === "pnpm" && word === "exec") break;
    const value = words[at + 1] ?? "";
    const isOwnFlag =
      word === "workspace" ? program === "yarn" : word !== "-w" || program === "npm";
    if (TO_FOLDER.test(word)) start = moved(start, value);
    else if (TO_EVERY_PACKAGE.test(word)) isEverywhere = true;
    else if (TO_PACKAGE.test(word) && isOwnFlag) chosen.push(...selected(value, workspace));
  }
  if (chosen.length > 0) return chosen;
  return isEverywhere ? [...start, ...workspace.everywhere] : start;
}

/** The packages that a filter selects. One that is more than a name or a folder may select any. */
function selected(filter: string, workspace: Workspace): string[] {
  const named = workspace.listedAs(filter);
  const folder = named.length > 0 ? undefined : workspace.at(inFolder(ROOT, filter))?.folder;
  if (folder !== undefined) return [folder];
  return named.length > 0 ? named : workspace.everywhere;
}

function moved(from: readonly string[], to: string | undefined): readonly string[] {
  const isKnown = to !== undefined && !/^[~-]|[$%`]/.test(to);
  return isKnown ? from.map((folder) => inFolder(folder, to)) : from;
}
