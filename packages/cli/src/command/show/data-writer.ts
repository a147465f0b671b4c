import { limitDiagnostics, type Diagnostic } from "@x/diag";
import {
  formatGitLab,
  formatJson,
  formatJsonLines,
  formatLsp,
  formatRdjson,
  formatSarif,
} from "@x/render-json";
import manifest from "../../../package.json" with { type: "json" };
import type { DataFormat, Options } from "../options.js";
import type { Output } from "../output.js";
import type { Workspace } from "../workspace.js";
import { tellOmitted, type Writer } from "./writer.js";

/** With its source lines, a report can be drawn elsewhere, and serve as a baseline after edits. */
const NATIVE = { excerpts: true };

/** Writes one of the JSON formats. Only JSON Lines can be written before the input has ended. */
export function dataWriter(
  format: DataFormat,
  options: Options,
  workspace: Workspace,
  output: Output,
): Writer {
  const { max = Infinity } = options;
  const all: Diagnostic[] = [];
  let count = 0;
  return {
    isLive: format === "jsonl",
    showsLogs: false,

    async write(entry) {
      if (entry.kind !== "diagnostic") return;
      if (format !== "jsonl") all.push(entry.diagnostic);
      else if (++count <= max)
        await output.write(formatJsonLines(entry.diagnostic, workspace.lookup, NATIVE));
    },

    async end() {
      if (format === "jsonl") {
        tellOmitted(count - max);
        return;
      }
      const { diagnostics, omitted } = limitDiagnostics(all, max);
      await output.write(formatDocument(format, diagnostics, workspace, options));
      tellOmitted(omitted);
    },
  };
}

function formatDocument(
  format: Exclude<DataFormat, "jsonl">,
  diagnostics: readonly Diagnostic[],
  { root, lookup }: Workspace,
  { details }: Options,
): string {
  switch (format) {
    case "json":
      return formatJson(diagnostics, lookup, NATIVE);
    case "sarif":
      // The driver stays `xdiag`. GitHub closes alerts by that name, and a clean report names no tool.
      return formatSarif(diagnostics, lookup, {
        root,
        details,
        tool: { name: "xdiag", version: manifest.version },
      });
    case "lsp":
      return formatLsp(diagnostics, lookup, { root });
    case "gitlab":
      return formatGitLab(diagnostics, lookup, { root });
    case "rdjson":
      return formatRdjson(diagnostics, lookup, { root });
  }
}
