// Arrays here are not readonly, so that these types are assignable to the protocol's own.

import type { JsonValue } from "@x/diag";
import type { LspRange, Unit } from "@x/span";
import type { PathOptions } from "../paths.js";

/** Options of the LSP writers. */
export interface LspOptions extends PathOptions {
  /** The negotiated `positionEncoding`. Default: `utf-16`. */
  readonly unit?: Unit | undefined;
  /**
   * Whether a source's byte order mark is a character. Set it where the sources are what the client
   * sent, and not where they were read from disk: an editor drops the mark there. Default: no.
   */
  readonly countBom?: boolean | undefined;
  /** The file at whose top diagnostics without a label are shown. Default: the root. */
  readonly defaultFile?: string | undefined;
}

/** Options of `toLspCodeActions`. */
export interface LspCodeActionOptions extends LspOptions {
  /** The parameters of a `textDocument/codeAction` request: only diagnostics there give actions. */
  readonly at?:
    { readonly textDocument: { readonly uri: string }; readonly range: LspRange } | undefined;
}

/** The parameters of one `textDocument/publishDiagnostics` notification. */
export interface LspFileDiagnostics {
  readonly uri: string;
  readonly diagnostics: LspDiagnostic[];
}

/** The protocol's `Diagnostic`. */
export interface LspDiagnostic {
  readonly range: LspRange;
  readonly severity: 1 | 2 | 3 | 4;
  readonly code?: string;
  readonly codeDescription?: { readonly href: string };
  readonly source?: string;
  readonly message: string;
  readonly tags?: (1 | 2)[];
  readonly relatedInformation?: {
    readonly location: { readonly uri: string; readonly range: LspRange };
    readonly message: string;
  }[];
  readonly data?: JsonValue;
}

/** The protocol's `CodeAction`, as a quick fix. */
export interface LspCodeAction {
  readonly title: string;
  readonly kind: "quickfix";
  readonly diagnostics: LspDiagnostic[];
  readonly isPreferred: boolean;
  readonly edit: {
    readonly changes: Record<string, { readonly range: LspRange; readonly newText: string }[]>;
  };
}
