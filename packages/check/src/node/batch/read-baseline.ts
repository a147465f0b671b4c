import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Diagnostic } from "@x/diag";
import { parseJson, parseJsonLines, ReportError } from "@x/render-json";
import { Source } from "@x/source";
import { readSourceSync } from "@x/source/node";
import { essence, type OldFinding } from "../../command/filters/old-finding.js";
import { CommandError } from "../../command/io/command-error.js";

/** Reads a report of `--to json` or `--to jsonl`, less the findings of files that this run leaves out. */
export function readBaseline(path: string, root: string, names: Iterable<string>): OldFinding[] {
  const checked = new Set(names);
  const isLeftOut = (file: string): boolean =>
    !checked.has(file) && existsSync(resolve(root, file));
  return parse(readSourceSync(path))
    .map(toOldFinding)
    .filter(({ file }) => !isLeftOut(file));
}

function parse({ name, text }: Source): readonly Diagnostic[] {
  try {
    return parseJsonLines(text).diagnostics;
  } catch {
    // It may be one document.
  }
  try {
    return parseJson(text).diagnostics;
  } catch (error) {
    if (!(error instanceof ReportError)) throw error;
    const advice = "A baseline is what `--to json` or `--to jsonl` printed";
    throw new CommandError(`cannot use ${name} as --baseline: ${error.message}\n  ${advice}`);
  }
}

function toOldFinding({ severity, code, message, labels }: Diagnostic): OldFinding {
  const { file = "", range, excerpt } = labels?.[0] ?? {};
  const { line = 0, column = 0 } = range?.start ?? {};
  const text =
    excerpt && new Source(file, excerpt.text, { firstLine: excerpt.line }).lineText(line);
  return {
    file,
    severity,
    code,
    message,
    occurrence: { line, column, text: essence(text), isExact: text !== undefined },
  };
}
