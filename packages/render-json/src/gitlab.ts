import type { Label, Severity } from "@x/diag";
import { locate } from "@x/diag/internal";
import { toLookup, type Lookup, type Sources } from "@x/source";
import { fingerprintAll } from "./fingerprints.js";
import { stringifyList } from "./json-text.js";
import { storable, type Diagnostics } from "./storable.js";
import { NO_FILE, perFile, relativePath, type PathOptions } from "./paths.js";
import { UNCODED } from "./prose.js";

const SEVERITIES: Readonly<Record<Severity, string>> = {
  fatal: "blocker",
  error: "major",
  warning: "minor",
  info: "info",
  hint: "info",
};

/** A GitLab Code Quality report. */
export function formatGitLab(
  diagnostics: Diagnostics,
  sources?: Sources,
  options: PathOptions = {},
): string {
  const lookup = toLookup(sources);
  const pathOf = perFile((file) => relativePath(file, options));
  const all = [...storable(diagnostics)];
  const ids = fingerprintAll(all, lookup, options);
  const list = stringifyList(all.entries(), ([index, { message, code, severity, labels }]) => {
    const anchor = labels?.[0] ?? { file: NO_FILE };
    return {
      description: message || severity,
      check_name: code || UNCODED,
      fingerprint: ids[index],
      severity: SEVERITIES[severity],
      location: { path: pathOf(anchor.file), lines: linesOf(anchor, lookup) },
    };
  });
  return `${list}\n`;
}

function linesOf(label: Label, lookup: Lookup): { begin: number; end: number } {
  const { start = { line: 1 }, end = start, lastLine = start.line } = locate(label, lookup);
  // Without a text, nothing has put the ends in order.
  return { begin: Math.min(start.line, end.line), end: lastLine };
}
