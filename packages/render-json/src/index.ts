export { fingerprints } from "./fingerprints.js";
export { formatGitLab } from "./gitlab.js";
export { hashText } from "./hash-text.js";
export { toLspCodeActions } from "./lsp/code-actions.js";
export { formatLsp, toLspDiagnostics } from "./lsp/diagnostics.js";
export type {
  LspCodeAction,
  LspCodeActionOptions,
  LspDiagnostic,
  LspFileDiagnostics,
  LspOptions,
} from "./lsp/types.js";
export { formatJson, formatJsonLines, type JsonOptions } from "./native/format.js";
export { parseJson, parseJsonLines } from "./native/parse.js";
export type { FileHash, ParseJsonLinesOptions, Report } from "./native/parse.js";
export type { Diagnostics } from "./storable.js";
export type { PathOptions } from "./paths.js";
export { formatRdjson } from "./rdjson.js";
export { ReportError } from "./report-error.js";
export { formatSarif, type SarifOptions } from "./sarif/format.js";
