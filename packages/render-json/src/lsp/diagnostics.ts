import type { Diagnostic } from "@x/diag";
import type { Sources } from "@x/source";
import { stringify, stringifyList } from "../json-text.js";
import { storable, type Diagnostics } from "../storable.js";
import { webUrl } from "../paths.js";
import { fullMessage, relatedPlaces } from "../prose.js";
import type { LspDiagnostic, LspFileDiagnostics, LspOptions } from "./types.js";
import { ClientView } from "./client-view.js";

const SEVERITIES = { fatal: 1, error: 1, warning: 2, info: 3, hint: 4 } as const;
const TAGS = { unnecessary: 1, deprecated: 2 } as const;

/**
 * The parameters of `textDocument/publishDiagnostics` for each file that has diagnostics. A clean
 * file is not listed: send it an empty list to clear what it showed before.
 *
 * @example
 * const forEditor = toLspDiagnostics(diagnostics, source);
 */
export function toLspDiagnostics(
  diagnostics: Diagnostics,
  sources?: Sources,
  options: LspOptions = {},
): LspFileDiagnostics[] {
  const client = new ClientView(sources, options);
  const files = new Map<string, LspFileDiagnostics>();
  for (const diagnostic of storable(diagnostics)) {
    const uri = client.uriOf((diagnostic.labels?.[0] ?? client.defaultAnchor).file);
    const file = files.get(uri) ?? { uri, diagnostics: [] };
    files.set(uri, file);
    file.diagnostics.push(toLspDiagnostic(diagnostic, client));
  }
  return [...files.values()];
}

/** What `toLspDiagnostics` gives, as JSON text. */
export function formatLsp(
  diagnostics: Diagnostics,
  sources?: Sources,
  options: LspOptions = {},
): string {
  const files = toLspDiagnostics(diagnostics, sources, options).map(
    (file) => `{"uri":${stringify(file.uri)},"diagnostics":${stringifyList(file.diagnostics)}}`,
  );
  return `[${files.join(",\n")}]\n`;
}

/** One normalised diagnostic, as the protocol has it. */
export function toLspDiagnostic(diagnostic: Diagnostic, client: ClientView): LspDiagnostic {
  const { severity, code, tool, tags = [], labels, data } = diagnostic;
  const href = webUrl(diagnostic.url);
  const relatedInformation = relatedPlaces(diagnostic).map(({ label, message }) => ({
    location: { uri: client.uriOf(label.file), range: client.rangeOf(label) },
    message,
  }));
  return {
    range: client.rangeOf(labels?.[0] ?? client.defaultAnchor),
    severity: SEVERITIES[severity],
    ...(code !== undefined && { code }),
    ...(href !== undefined && { codeDescription: { href } }),
    ...(tool !== undefined && { source: tool }),
    message: fullMessage(diagnostic),
    ...(tags.length > 0 && { tags: tags.map((tag) => TAGS[tag]) }),
    ...(relatedInformation.length > 0 && { relatedInformation }),
    ...(data !== undefined && { data }),
  };
}
