import { resolve } from "node:path";
import type { Diagnostic } from "@x/diag";
import { toLspDiagnostics, type LspDiagnostic, type LspOptions } from "@x/render-json";
import { toLookup, type Lookup } from "@x/source";
import { readSourceSync } from "@x/source/node";
import type { Inspection } from "../../checker/inspect.js";
import type { Workspace } from "./workspace.js";

/** A checked document as the protocol's writers take it. */
export interface View {
  /** Each is anchored in the document. */
  readonly diagnostics: readonly Diagnostic[];
  readonly lookup: Lookup;
  readonly options: LspOptions;
}

export function viewOf(
  { source, diagnostics, failures, included }: Inspection,
  workspace: Workspace,
): View {
  const { root, definition } = workspace;
  const known = toLookup([...included, source]);
  return {
    diagnostics: [...failures, ...diagnostics].map((each) => ({
      tool: definition.name,
      ...anchoredIn(source.name, each),
    })),
    lookup: toLookup((file) => known(file) ?? readSourceSync(resolve(root, file), { name: file })),
    options: { root, countBom: true },
  };
}

/** What `textDocument/publishDiagnostics` says of the document. */
export function published({ diagnostics, lookup, options }: View): LspDiagnostic[] {
  return toLspDiagnostics(diagnostics, lookup, options).flatMap((file) => file.diagnostics);
}

/** What lies in another file is shown at the top of this one, with a link to its place. */
function anchoredIn(file: string, diagnostic: Diagnostic): Diagnostic {
  const { labels = [], message } = diagnostic;
  const other = labels[0]?.file;
  if (other === file) return diagnostic;
  return {
    ...diagnostic,
    message: other === undefined ? message : `${other}: ${message}`,
    labels: [{ file }, ...labels.map((label) => ({ ...label, message: label.message ?? message }))],
  };
}
