import { parseArgs } from "node:util";
import { CommandError, guess } from "../io/command-error.js";

/** The flags that a command takes, by their long names. */
export type FlagTable<Flag extends string = string> = Readonly<
  Record<Flag, { readonly type: "string" | "boolean"; readonly short?: string }>
>;

export const TEXT = { type: "string" } as const;
export const TOGGLE = { type: "boolean" } as const;
export const COLOR_MODES = ["auto", "always", "never"] as const;

/** The flags of a command line. Each method throws a `CommandError` that says what would be right. */
export class Flags<Flag extends string> {
  /** The words that are no flag, before any `--`. */
  readonly words: string[] = [];
  /** The words after `--`, if there is one. */
  readonly rest: readonly string[] | undefined;
  readonly #values = new Map<string, string[]>();

  /** `command` is what the user typed to get here, such as `xdiag`. */
  constructor(args: readonly string[], table: FlagTable<Flag>, command: string) {
    const isFlag = (name: string): name is Flag => Object.hasOwn(table, name);
    const seeHelp = `; see \`${command} --help\``;
    const end = args.indexOf("--");
    this.rest = end < 0 ? undefined : args.slice(end + 1);
    // Not strict, as Node's own messages have no "did you mean".
    const own = spellOutColor(end < 0 ? args : args.slice(0, end));
    for (const token of parseArgs({
      args: own,
      options: table as FlagTable,
      strict: false,
      tokens: true,
    }).tokens) {
      if (token.kind === "positional") this.words.push(token.value);
      if (token.kind !== "option") continue;
      const { name, rawName, value, inlineValue } = token;
      if (!isFlag(name)) {
        const known = [...Object.keys(table), "no-color"].map((flag) => `--${flag}`);
        throw new CommandError(`unknown option \`${rawName}\`${guess(rawName, known) || seeHelp}`);
      }
      if (table[name].type === "boolean") {
        if (value !== undefined) throw new CommandError(`${rawName} takes no value`);
      } else if (!value || (!inlineValue && value.startsWith("--"))) {
        throw new CommandError(`${rawName} needs a value${seeHelp}`);
      }
      this.#values.set(name, [...this.all(name), value ?? ""]);
    }
  }

  has(flag: Flag): boolean {
    return this.#values.has(flag);
  }

  /** Every value of a flag that may be repeated. */
  all(flag: Flag): readonly string[] {
    return this.#values.get(flag) ?? [];
  }

  /** The last value that was given. */
  text(flag: Flag): string | undefined {
    return this.all(flag).at(-1);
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

/** `parseArgs` knows neither optional values nor, on Node 20, `--no-`. */
function spellOutColor(args: readonly string[]): string[] {
  return args.map((arg, index) => {
    if (arg === "--no-color") return "--color=never";
    const hasValue = COLOR_MODES.some((mode) => mode === args[index + 1]);
    return arg === "--color" && !hasValue ? "--color=always" : arg;
  });
}
