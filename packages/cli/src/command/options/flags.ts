import { parseArgs } from "node:util";
import { CommandError, guess } from "../io/command-error.js";

const text = { type: "string" } as const;
const toggle = { type: "boolean" } as const;
const FLAGS = {
  from: text,
  pattern: text,
  severity: text,
  columns: text,
  encoding: text,
  root: text,
  baseline: text,
  since: text,
  to: text,
  base: text,
  color: text,
  unicode: toggle,
  width: text,
  context: text,
  fixes: text,
  max: text,
  "only-diagnostics": toggle,
  details: toggle,
  "fail-on": text,
  unsafe: toggle,
  diff: toggle,
  help: { ...toggle, short: "h" },
  version: { ...toggle, short: "v" },
} as const;

export type Flag = keyof typeof FLAGS;
export const COLOR_MODES = ["auto", "always", "never"] as const;

/** The flags of a command line. Each method throws a `CommandError` that says what would be right. */
export class Flags {
  /** The words that are no flag, before any `--`. */
  readonly words: string[] = [];
  /** The words after `--`, if there is one. */
  readonly rest: readonly string[] | undefined;
  readonly #values = new Map<Flag, string>();

  constructor(args: readonly string[]) {
    const end = args.indexOf("--");
    this.rest = end < 0 ? undefined : args.slice(end + 1);
    // Not strict, as Node's own messages have no "did you mean".
    const own = spellOutColor(end < 0 ? args : args.slice(0, end));
    for (const token of parseArgs({ args: own, options: FLAGS, strict: false, tokens: true })
      .tokens) {
      if (token.kind === "positional") this.words.push(token.value);
      if (token.kind !== "option") continue;
      const { name, rawName, value, inlineValue } = token;
      if (!isFlag(name)) {
        const known = [...Object.keys(FLAGS), "no-color"].map((flag) => `--${flag}`);
        throw new CommandError(
          `unknown option \`${rawName}\`${guess(rawName, known) || "; see `xdiag --help`"}`,
        );
      }
      if (FLAGS[name].type === "boolean") {
        if (value !== undefined) throw new CommandError(`${rawName} takes no value`);
      } else if (!value || (!inlineValue && value.startsWith("--"))) {
        throw new CommandError(`${rawName} needs a value; see \`xdiag --help\``);
      }
      this.#values.set(name, value ?? "");
    }
  }

  has(flag: Flag): boolean {
    return this.#values.has(flag);
  }

  text(flag: Flag): string | undefined {
    return this.#values.get(flag);
  }

  choice<T extends string>(flag: Flag, allowed: readonly T[]): T | undefined {
    const value = this.text(flag);
    const found = allowed.find((each) => each === value);
    if (value === undefined || found) return found;
    const problem = `--${flag} cannot be \`${value}\`${guess(value, allowed)}`;
    throw new CommandError(`${problem}\n  It takes one of: ${allowed.join(", ")}`);
  }

  integer(flag: Flag, least: number): number | undefined {
    const value = this.text(flag);
    if (value === undefined) return undefined;
    if (/^\d{1,9}$/.test(value) && Number(value) >= least) return Number(value);
    throw new CommandError(`--${flag} takes a whole number from ${least}, not \`${value}\``);
  }
}

function isFlag(name: string): name is Flag {
  return Object.hasOwn(FLAGS, name);
}

/** `parseArgs` knows neither optional values nor, on Node 20, `--no-`. */
function spellOutColor(args: readonly string[]): string[] {
  return args.map((arg, index) => {
    if (arg === "--no-color") return "--color=never";
    const hasValue = COLOR_MODES.some((mode) => mode === args[index + 1]);
    return arg === "--color" && !hasValue ? "--color=always" : arg;
  });
}
