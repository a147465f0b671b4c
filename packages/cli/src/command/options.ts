import { parseArgs } from "node:util";
import { didYouMean } from "@x/suggest";
import { REPORT_FORMATS, type ColumnUnit, type ReportFormat } from "@x/reports/internal";
import { CommandError } from "./command-error.js";

const STYLES = ["rich", "short", "quote", "narrated", "github"] as const;
const DATA_FORMATS = ["json", "jsonl", "sarif", "lsp", "gitlab", "rdjson"] as const;
const COLOR_MODES = ["auto", "always", "never"] as const;

/** A value of `--to` that is text for people. */
export type Style = (typeof STYLES)[number];
/** A value of `--to` that is data for programs. */
export type DataFormat = (typeof DATA_FORMATS)[number];

/** The command line, checked. */
export interface Options {
  readonly job: "show" | "fix" | "help" | "version";
  /** `-` is standard input. */
  readonly reports: readonly string[];
  readonly from: ReportFormat;
  readonly columns: ColumnUnit | undefined;
  /** For what is not Unicode. Left undefined for Windows-1252. */
  readonly encoding: string | undefined;
  readonly root: string;
  readonly baseline: string | undefined;
  readonly to: Style | DataFormat;
  /** Left undefined for the stream to decide. */
  readonly color: boolean | undefined;
  readonly unicode: boolean;
  readonly width: number | undefined;
  readonly context: number | undefined;
  readonly max: number | undefined;
  readonly onlyDiagnostics: boolean;
  readonly details: boolean;
  readonly failOn: "error" | "warning" | "never";
  readonly unsafe: boolean;
  readonly diff: boolean;
}

const FLAGS = {
  from: { type: "string" },
  columns: { type: "string" },
  encoding: { type: "string" },
  root: { type: "string" },
  baseline: { type: "string" },
  to: { type: "string" },
  color: { type: "string" },
  unicode: { type: "boolean" },
  width: { type: "string" },
  context: { type: "string" },
  max: { type: "string" },
  "only-diagnostics": { type: "boolean" },
  details: { type: "boolean" },
  "fail-on": { type: "string" },
  unsafe: { type: "boolean" },
  diff: { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

type Flag = keyof typeof FLAGS;

/** Whether a value of `--to` is a style of text. */
export function isStyle(to: Style | DataFormat): to is Style {
  return STYLES.some((style) => style === to);
}

/** Reads the command line, or throws a `CommandError` that says what would be right. */
export function parseOptions(args: readonly string[]): Options {
  const { values, positionals } = readFlags(args);
  const choice = <T extends string>(flag: Flag, allowed: readonly T[]) => {
    const value = values.get(flag);
    const found = allowed.find((each) => each === value);
    if (value === undefined || found) return found;
    const problem = `--${flag} cannot be \`${value}\`${guess(value, allowed)}`;
    throw new CommandError(`${problem}\n  It takes one of: ${allowed.join(", ")}`);
  };
  const integer = (flag: Flag, least: number): number | undefined => {
    const value = values.get(flag);
    if (value === undefined) return undefined;
    if (/^\d{1,9}$/.test(value) && Number(value) >= least) return Number(value);
    throw new CommandError(`--${flag} takes a whole number from ${least}, not \`${value}\``);
  };

  const isFix = positionals[0] === "fix";
  const job = values.has("help")
    ? "help"
    : values.has("version")
      ? "version"
      : isFix
        ? "fix"
        : "show";
  const misplaced = (isFix ? (["to", "max"] as const) : (["diff", "unsafe"] as const)).find(
    (flag) => values.has(flag),
  );
  if (misplaced && job !== "help") {
    throw new CommandError(
      `--${misplaced} ${isFix ? "does not go" : "goes only"} with \`xdiag fix\``,
    );
  }

  if (values.has("details") && values.get("to") !== "sarif" && job !== "help") {
    throw new CommandError("--details goes only with `--to sarif`");
  }

  const named = positionals.slice(isFix ? 1 : 0);
  const reports = named.length > 0 ? named : ["-"];
  const baseline = values.get("baseline");
  if ([...reports, baseline].filter((name) => name === "-").length > 1) {
    throw new CommandError("standard input can be read only once; name the other report's file");
  }
  const color = choice("color", COLOR_MODES) ?? "auto";
  return {
    job,
    reports,
    from: choice("from", REPORT_FORMATS) ?? "auto",
    columns: choice("columns", ["utf-8", "utf-16", "utf-32", "cells"]),
    encoding: toCodePage(values.get("encoding")),
    root: values.get("root") ?? ".",
    baseline,
    to: choice("to", [...STYLES, ...DATA_FORMATS]) ?? "rich",
    color: color === "auto" ? undefined : color === "always",
    unicode: values.has("unicode"),
    width: integer("width", 1),
    context: integer("context", 0),
    max: integer("max", 0),
    onlyDiagnostics: values.has("only-diagnostics"),
    details: values.has("details"),
    failOn: choice("fail-on", ["error", "warning", "never"]) ?? "error",
    unsafe: values.has("unsafe"),
    diff: values.has("diff"),
  };
}

/** The standard name of an encoding, or nothing for one that is found without being named. */
function toCodePage(label: string | undefined): string | undefined {
  if (label === undefined) return undefined;
  try {
    const { encoding } = new TextDecoder(label);
    return encoding.startsWith("utf-") || encoding === "windows-1252" ? undefined : encoding;
  } catch {
    throw new CommandError(
      `--encoding cannot be \`${label}\`\n  It takes a name such as shift_jis, gbk, euc-kr or windows-1251`,
    );
  }
}

function readFlags(args: readonly string[]) {
  // Not strict, as Node's own messages have no "did you mean".
  const { tokens, positionals } = parseArgs({
    args: spellOutColor(args),
    options: FLAGS,
    strict: false,
    tokens: true,
  });
  const values = new Map<Flag, string>();
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    if (!isFlag(name)) {
      const known = [...Object.keys(FLAGS), "no-color"].map((flag) => `--${flag}`);
      const hint = guess(rawName, known) || "; see `xdiag --help`";
      throw new CommandError(`unknown option \`${rawName}\`${hint}`);
    }
    if (FLAGS[name].type === "boolean") {
      if (value !== undefined) throw new CommandError(`${rawName} takes no value`);
    } else if (!value || (!inlineValue && value.startsWith("--"))) {
      throw new CommandError(`${rawName} needs a value; see \`xdiag --help\``);
    }
    values.set(name, value ?? "");
  }
  return { values, positionals };
}

function isFlag(name: string): name is Flag {
  return Object.hasOwn(FLAGS, name);
}

/** `parseArgs` knows neither optional values nor, on Node 20, `--no-`. */
function spellOutColor(args: readonly string[]): string[] {
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  return args.map((arg, index) => {
    if (index >= end) return arg;
    if (arg === "--no-color") return "--color=never";
    const hasValue = COLOR_MODES.some((mode) => mode === args[index + 1]);
    return arg === "--color" && !hasValue ? "--color=always" : arg;
  });
}

/** `; did you mean ...?`, or nothing. */
export function guess(word: string, candidates: readonly string[]): string {
  const hint = didYouMean(word, candidates);
  return hint === undefined ? "" : `; ${hint}`;
}
