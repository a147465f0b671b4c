// What the programs that run other programs say for themselves.

/** A wrapper's word that something it ran has failed. */
export interface Echo {
  readonly kind: "echo";
  /** The exit code that it repeats. */
  readonly code: number | undefined;
  /** The packages that it blames, each with its script if it names one. */
  readonly subjects: readonly string[];
  /** make's depth. Two failures at one depth are two steps. */
  readonly depth: string | undefined;
}

/** What a wrapper's line means. */
export type WrapperLine =
  | Echo
  /** A task starts. */
  | { readonly kind: "start" }
  /** The task behind the line's prefix has succeeded. */
  | { readonly kind: "success" }
  /** Anything else that it says in an ordinary run. */
  | { readonly kind: "chatter" };

const MAKE = String.raw`(?:\w*make|mingw32-make)(?:\.exe)?(?<depth>\[\d+\]|)`;
const NPM = String.raw`npm (?:error|ERR!)`;
const PACKAGE = String.raw`(?<subject>@?[^\s@]+)@\S*`;
const TASK = String.raw`[^\s#,]+#[^\s,]+`;

const ECHOES = [
  String.raw`${MAKE}: \*\*\* \[.+\] Error (?<code>\d+)`,
  String.raw`${NPM} +(?:code|errno|Exit status) (?<code>\d+)`,
  String.raw`${NPM} +(?:in )?workspace:? ${PACKAGE}`,
  // pnpm
  String.raw`\[?ELIFECYCLE\]?\s+Command failed with exit code (?<code>\d+)\.`,
  String.raw`\[?(?:ERR_PNPM_RECURSIVE_RUN_FIRST_FAIL|ERROR)\]?\s+${PACKAGE} \S+: \x60.*\x60`,
  String.raw`\[?ERR_PNPM_RECURSIVE_EXEC_FIRST_FAIL\]?\s+Command failed with exit code (?<code>\d+): .*`,
  String.raw`Exit status (?<code>\d+)`,
  // turbo
  String.raw`Failed: +(?<subject>${TASK}(?:, ${TASK})*)`,
  String.raw`(?:(?<subject>${TASK}): +|::error::)?(?:ERROR:? +)?(?:command finished with error: )?command \(.+ exited \((?<code>\d+)\)`,
  String.raw`(?<subject>${TASK}): +WARNING +command finished with error, but continuing\.\.\.`,
  // Yarn, Bun, npm-run-all, concurrently and just
  String.raw`error Command failed with exit code (?<code>\d+)\.`,
  String.raw`Exit code: (?<code>\d+)`,
  String.raw`The command failed in workspace ${PACKAGE} with exit code (?<code>\d+)`,
  String.raw`Failed with errors in [\dhms ]+`,
  String.raw`Process exited \(exit code (?<code>[1-9]\d*)\), completed in .*`,
  String.raw`error: script "[^"]+" exited with code (?<code>\d+)`,
  String.raw`ERROR: "[^"]+" exited with (?<code>\d+)\.`,
  String.raw`error: Recipe \x60[^\x60]+\x60 failed (?:on line \d+ )?with exit code (?<code>\d+)`,
];
/** These count only behind a task's prefix, since any program could say as much. */
const PREFIXED_ECHOES = [
  "Failed",
  String.raw`.+ exited with code (?<code>[1-9]\d*)`,
  String.raw`[Ee]xited with code (?<code>[1-9]\d*)`,
];
const PREFIXED_SUCCESS = /^(?:Done|(?:.+ e|E)xited with code 0|Process exited \(exit code 0\).*)$/;

const STARTS = [
  // npm, pnpm and Yarn name the script, and then its command.
  String.raw`[>$] \S.*`,
  String.raw`[\w@./\\-]+ [\w:.-]+\$ .*`,
  String.raw`::group::\S+ > .*`,
  String.raw`yarn run v[\d.]+`,
  String.raw`cache (?:miss|hit|bypass)\b.*`,
  String.raw`(?:::group::)?(?:(?:@[\w.-]+/)?[\w.-]+|//):[\w:.-]+`,
  "Process started",
];

const CHATTER = [
  String.raw`${MAKE}: (?:(?:Entering|Leaving) directory .*|Nothing to be done for .*|.* is up to date\.)`,
  String.raw`${MAKE.replace("?<depth>", "?:")}: (?:\*\*\* Waiting for unfinished jobs\.+|Target .* not remade because of errors\.)`,
  String.raw`${NPM}(?: +(?:Lifecycle script \x60.*\x60 failed with error:|(?:Error: )?command (?:failed|(?:sh|\S*cmd(?:\.exe)?) .*)|(?:path|(?:at )?location:?) .*|A complete log of this run .*))?`,
  String.raw`npm (?:warn|WARN|notice)\b.*`,
  // pnpm
  String.raw`Scope: (?:all )?\d+ (?:of \d+ )?workspace projects`,
  String.raw`\[?WARN\]?\s+(?:Local package\.json exists, but node_modules missing|Unsupported engine).*`,
  String.raw`\[?ERR_PNPM_RECURSIVE_FAIL\]?`,
  String.raw`Summary: \d+ fails, \d+ passes`,
  String.raw`(?:/|[A-Z]:\\)[^:]*:`,
  // turbo
  String.raw`(?:• )?turbo [\d.]+\S*`,
  String.raw`• (?:Packages in scope: |Running |Remote caching |Using ).*`,
  String.raw`Tasks: +\d+ successful, \d+ total|Cached: +\d+ cached, \d+ total|Time: +[\d.]+\w+.*`,
  String.raw`WARNING +(?:No locally installed \x60turbo\x60|no output files found for task ).*`,
  String.raw`(?:WARNING +)?command finished with error, but continuing\.\.\.`,
  String.raw`ERROR +run failed: command +exited \([1-9]\d?\)`,
  String.raw`Attention:|Turborepo now collects .*|This information is used to shape .*|You can learn more, including how to opt-out .*|https://turbo\S+/telemetry`,
  String.raw`WARNING +An issue occurred while attempting to parse .*|[x×] Could not resolve workspaces?\.|\S+ Lockfile not found at .*`,
  // nx and Lerna. The list under the last is read by its caller.
  String.raw`(?:>  )?(?:NX|Lerna \(powered by Nx\)) +Running targets? .*|lerna (?:notice|info) .*`,
  String.raw`Hint: run the command with --verbose for more details\.|Failed tasks:`,
  // Yarn
  String.raw`yarn workspaces? v[\d.]+|error Command failed\.|(?:Command|Arguments|Directory): \S*[\\/].*|Output:`,
  String.raw`info Visit https://yarnpkg\.com/\S+ for documentation about this command\.`,
  String.raw`warning \S*package\.json: No license field`,
  // Node
  String.raw`\(node:\d+\) (?:\[\w+\] )?\w*Warning: .*|\(Use \x60node --trace-\w+ \.\.\.\x60 .*`,
];

/** What tools say as they start or go along. It accounts for a line that may have come first. */
const PROGRESS =
  /^(?:\s*(?:Check|Checking|Compiling|Downloading|Downloaded|Updating|Locking|Blocking|Inspecting|Linting:?|Finding:|Scanning|Analy[sz]ing) \S.*|\S+ v?\d+\.\d+\.\d+(?: .*)?|\+ \S.*|Browserslist: .*| {2}npx update-browserslist-db@latest| {2}Why you should do it regularly: .*|transforming\.\.\.|✓ \d+ modules transformed\.)$/;
/** A command as make prints it: a program, and then a flag or a file. */
const COMMAND = /^[\w./-]+(?: [^\s:]+)*? (?:--?[a-zA-Z]|[\w./*-]+\.\w|\.$)/;

/** The echoes that a dialect could take for a finding, or for more of one. */
const MAY_BE_ECHO =
  /^\s{0,4}(?:\[?E(?:LIFECYCLE|RR_PNPM|RROR)|::error::command |error:? (?:Command|script|Recipe) |npm |\S{0,20}make\S{0,12}: \*)/;

const whole = (pattern: string): RegExp => new RegExp(`^(?:${pattern})$`);
let compiled: Record<"echoes" | "prefixed" | "starts" | "chatter", RegExp[]> | undefined;

/** What a line means, if a wrapper wrote it. */
export function wrapperLineOf(text: string, hasPrefix: boolean): WrapperLine | undefined {
  compiled ??= {
    echoes: ECHOES.map(whole),
    prefixed: PREFIXED_ECHOES.map(whole),
    starts: STARTS.map(whole),
    chatter: CHATTER.map(whole),
  };
  const line = text.trim();
  const matches = (pattern: RegExp): boolean => pattern.test(line);
  const echo =
    compiled.echoes.find(matches) ?? (hasPrefix ? compiled.prefixed.find(matches) : undefined);
  if (echo) {
    const { code, subject, depth } = echo.exec(line)?.groups ?? {};
    const subjects = subject?.split(", ") ?? [];
    return { kind: "echo", code: code === undefined ? undefined : Number(code), subjects, depth };
  }
  if (hasPrefix && matches(PREFIXED_SUCCESS)) return { kind: "success" };
  if (compiled.chatter.some(matches)) return { kind: "chatter" };
  return compiled.starts.some(matches) ? { kind: "start" } : undefined;
}

/** Whether a line is a wrapper's word of a failure. Most lines are ruled out at a glance. */
export function isEcho(text: string): boolean {
  return MAY_BE_ECHO.test(text) && wrapperLineOf(text, false)?.kind === "echo";
}

/** Whether a line is a tool's word on its progress, or with `isUnderMake`, one of make's commands. */
export function isProgress(text: string, isUnderMake: boolean): boolean {
  return PROGRESS.test(text) || (isUnderMake && COMMAND.test(text));
}
