import type { Diagnostic } from "@x/diag";
import { toLspCodeActions, toLspDiagnostics } from "@x/render-json";
import { Source } from "@x/source";
import { check } from "example-checker";
import { TextDocuments, TextDocumentSyncKind, type Connection } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";

interface Checked {
  readonly source: Source;
  readonly diagnostics: readonly Diagnostic[];
}

/** Checks each open document as it changes, and offers the fixes of its last check. */
export function serve(connection: Connection): void {
  const documents = new TextDocuments(TextDocument);
  const checked = new Map<string, Checked>();

  connection.onInitialize(() => ({
    capabilities: {
      // Every client has it, and `TextDocument` applies changes in no other.
      positionEncoding: "utf-16",
      textDocumentSync: TextDocumentSyncKind.Incremental,
      codeActionProvider: { codeActionKinds: ["quickfix"] },
    },
  }));

  documents.onDidChangeContent(({ document }) => {
    const { uri, version } = document;
    const source = new Source(uri, document.getText());
    const diagnostics = check(source);
    checked.set(uri, { source, diagnostics });
    const [file] = toLspDiagnostics(diagnostics, source, { defaultFile: uri, countBom: true });
    void connection.sendDiagnostics({ uri, version, diagnostics: file?.diagnostics ?? [] });
  });

  documents.onDidClose(({ document: { uri } }) => {
    checked.delete(uri);
    void connection.sendDiagnostics({ uri, diagnostics: [] });
  });

  connection.onCodeAction((request) => {
    const last = checked.get(request.textDocument.uri);
    if (!last || request.context.only?.includes("quickfix") === false) return [];
    return toLspCodeActions(last.diagnostics, last.source, { at: request, countBom: true });
  });

  documents.listen(connection);
  connection.listen();
}
