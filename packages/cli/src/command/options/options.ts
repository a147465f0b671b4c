import { statSync } from "node:fs";
import type { Severity } from "@x/diag";
import { SEVERITIES } from "@x/diag/internal";
import type { Style } from "@x/render-ansi";
import { STYLE_NAMES } from "@x/render-ansi/internal";
import { compilePattern, REPORT_FORMATS, type ColumnUnit } from "@x/reports/internal";
import { reasonOf } from "@x/source/internal-node";
import { DATA_FORMATS, type DataFormat } from "../formats/formats.js";
import { CommandError } from "../io/command-error.js";
import { COLOR_MODES, Flags, type Flag } from "./flags.js";

type Job = "show" | "fix" | "run" | "help" | "version";

/** The command line, checked. */
export interface Options {
  readonly job: Job;
  /** `-` is standard input. */
  readonly reports: readonly string[];
  /** The tool to run, and its arguments. */
  readonly command: readonly string[];
  readonly from: string;
  readonly pattern: RegExp | undefined;
  readonly severity: Severity | undefined;
  readonly columns: ColumnUnit | undefined;
  /** The standard name of the code page for what is not Unicode, if one was given. */
  readonly encoding: string | undefined;
  readonly root: string;
  readonly base: string | undefined;
  readonly baseline: string | undefined;
  readonly since: string | undefined;
  readonly to: Style | DataFormat;
  /** Left undefined for the stream to decide. */
  readonly color: boolean | undefined;
  readonly unicode: boolean;
  readonly width: number | undefined;
  readonly context: number | undefined;
  readonly fixes: "diff" | "compact" | undefined;
  readonly max: number | undefined;
  readonly onlyDiagnostics: boolean;
  readonly details: boolean;
  readonly failOn: "error" | "warning" | "never";
  readonly unsafe: boolean;
  readonly diff: boolean;
}

/** Reads the command line, or throws a `CommandError` that says what would be right. */
export function parseOptions(args: readonly string[]): Options {
  const flags = new Flags(args);
  const verb = verbOf(flags);
  const words = [...flags.words, ...(verb === "run" ? [] : (flags.rest ?? []))];
  const named = verb === "show" ? words : words.slice(1);
  const reports = named.length > 0 || verb === "run" ? named : ["-"];
  if (!flags.has("help")) checkUsage(flags, verb, reports);

  const color = flags.choice("color", COLOR_MODES) ?? "auto";
  const to = flags.choice("to", [...STYLE_NAMES, ...Object.keys(DATA_FORMATS)]) ?? "rich";
  return {
    job: (["help", "version"] as const).find((flag) => flags.has(flag)) ?? verb,
    reports,
    command: flags.rest ?? [],
    from: flags.choice("from", REPORT_FORMATS) ?? "auto",
    pattern: toPattern(flags.text("pattern")),
    severity: flags.choice("severity", SEVERITIES),
    columns: flags.choice("columns", ["utf-8", "utf-16", "utf-32", "cells"]),
    encoding: toCodePage(flags.text("encoding")),
    root: flags.text("root") ?? ".",
    base: flags.text("base"),
    baseline: flags.text("baseline"),
    since: flags.text("since"),
    to: DATA_FORMATS[to] ?? (to as Style),
    color: color === "auto" ? undefined : color === "always",
    unicode: flags.has("unicode"),
    width: flags.integer("width", 1),
    context: flags.integer("context", 0),
    fixes: flags.choice("fixes", ["diff", "compact"]),
    max: flags.integer("max", 0),
    onlyDiagnostics: flags.has("only-diagnostics"),
    details: flags.has("details"),
    failOn: flags.choice("fail-on", ["error", "warning", "never"]) ?? "error",
    unsafe: flags.has("unsafe"),
    diff: flags.has("diff"),
  };
}

function verbOf({ words, rest }: Flags): "show" | "fix" | "run" {
  const first = words[0] ?? rest?.[0];
  if (first === "fix") return first;
  if (words[0] !== "run") return "show";
  // Without `--`, a report may be called `run`.
  return !rest && statSync("run", { throwIfNoEntry: false })?.isFile() ? "show" : "run";
}

function checkUsage(flags: Flags, verb: Job, reports: readonly string[]): void {
  const foreign: readonly Flag[] = verb === "fix" ? ["to", "max"] : ["diff", "unsafe"];
  const misplaced = foreign.find((flag) => flags.has(flag));
  if (misplaced) {
    throw new CommandError(
      `--${misplaced} ${verb === "fix" ? "does not go" : "goes only"} with \`xdiag fix\``,
    );
  }
  if (flags.has("details") && flags.text("to") !== "sarif") {
    throw new CommandError("--details goes only with `--to sarif`");
  }
  if (verb === "run" && (reports.length > 0 || !flags.rest?.length)) {
    throw new CommandError(
      "`xdiag run` takes its command after `--`, as in `xdiag run -- tsc --noEmit`",
    );
  }
  if ([...reports, flags.text("baseline")].filter((name) => name === "-").length > 1) {
    throw new CommandError("standard input can be read only once; name the other report's file");
  }
}

function toPattern(source: string | undefined): RegExp | undefined {
  try {
    return source === undefined ? undefined : compilePattern(source);
  } catch (error) {
    throw new CommandError(`--pattern: ${reasonOf(error)}`);
  }
}

/** The standard name of an encoding, or nothing for Unicode, which is found without being named. */
function toCodePage(label: string | undefined): string | undefined {
  if (label === undefined) return undefined;
  try {
    const { encoding } = new TextDecoder(label);
    return encoding.startsWith("utf-") ? undefined : encoding;
  } catch {
    const advice = "It takes a name such as shift_jis, gbk, euc-kr or windows-1251";
    throw new CommandError(`--encoding cannot be \`${label}\`\n  ${advice}`);
  }
}
