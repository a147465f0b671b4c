import { statSync } from "node:fs";
import {
  CommandError,
  Flags,
  readSharedOptions,
  SHARED_FLAGS,
  TEXT,
  TOGGLE,
  type SharedOptions,
} from "@x/check/internal-node";
import type { Severity } from "@x/diag";
import { SEVERITIES } from "@x/diag/internal";
import { compilePattern, REPORT_FORMATS, type ColumnUnit } from "@x/reports/internal";
import { reasonOf } from "@x/source/internal-node";

const FLAGS = {
  ...SHARED_FLAGS,
  from: TEXT,
  pattern: TEXT,
  severity: TEXT,
  columns: TEXT,
  "only-diagnostics": TOGGLE,
  "allow-line": TEXT,
} as const;

type Flag = keyof typeof FLAGS;
type Job = "show" | "fix" | "run" | "help" | "version";

/** The command line, checked. */
export interface Options extends SharedOptions {
  readonly job: Job;
  /** `-` is standard input. */
  readonly reports: readonly string[];
  /** The tool to run, and its arguments. */
  readonly command: readonly string[];
  readonly from: string;
  readonly pattern: RegExp | undefined;
  readonly severity: Severity | undefined;
  readonly columns: ColumnUnit | undefined;
  readonly onlyDiagnostics: boolean;
  /** The lines that need not keep a failed run from passing. */
  readonly allowLine: readonly RegExp[];
}

/** Reads the command line, or throws a `CommandError` that says what would be right. */
export function parseOptions(args: readonly string[]): Options {
  const flags = new Flags(args, FLAGS, "xdiag");
  const verb = verbOf(flags);
  const words = [...flags.words, ...(verb === "run" ? [] : (flags.rest ?? []))];
  const named = verb === "show" ? words : words.slice(1);
  const reports = named.length > 0 || verb === "run" ? named : ["-"];
  if (!flags.has("help")) checkUsage(flags, verb, reports);

  return {
    ...readSharedOptions(flags),
    job: (["help", "version"] as const).find((flag) => flags.has(flag)) ?? verb,
    reports,
    command: flags.rest ?? [],
    from: flags.choice("from", REPORT_FORMATS) ?? "auto",
    pattern: toPattern(flags.text("pattern")),
    severity: flags.choice("severity", SEVERITIES),
    columns: flags.choice("columns", ["utf-8", "utf-16", "utf-32", "cells"]),
    onlyDiagnostics: flags.has("only-diagnostics"),
    allowLine: flags.all("allow-line").map(toAllowedLine),
  };
}

function verbOf({ words, rest }: Flags<Flag>): "show" | "fix" | "run" {
  const first = words[0] ?? rest?.[0];
  if (first === "fix") return first;
  if (words[0] !== "run") return "show";
  // Without `--`, a report may be called `run`.
  return !rest && statSync("run", { throwIfNoEntry: false })?.isFile() ? "show" : "run";
}

function checkUsage(flags: Flags<Flag>, verb: Job, reports: readonly string[]): void {
  const foreign: readonly Flag[] = verb === "fix" ? ["to", "max"] : ["diff", "unsafe"];
  const misplaced = foreign.find((flag) => flags.has(flag));
  if (misplaced) {
    throw new CommandError(
      `--${misplaced} ${verb === "fix" ? "does not go" : "goes only"} with \`xdiag fix\``,
    );
  }
  if (verb !== "run" && flags.has("allow-line")) {
    throw new CommandError("--allow-line goes only with `xdiag run`");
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

function toAllowedLine(source: string): RegExp {
  try {
    return new RegExp(source);
  } catch (error) {
    throw new CommandError(`--allow-line: ${reasonOf(error)}`);
  }
}
