import { Console } from "node:console";
import { dirname, resolve } from "node:path";
import { applyContentChanges, fromFileUri, Source } from "@x/source";
import {
  createConnection,
  TextDocumentSyncKind,
  type Connection,
  type InitializeParams,
} from "vscode-languageserver/node.js";
import type { Rules } from "../../checker/levels.js";
import type { Session } from "../project/session.js";
import { codeActions, fixAllKind } from "./code-actions.js";
import { OpenDocument } from "./document.js";
import { SettingsWatcher } from "./settings-watcher.js";
import { published, viewOf } from "./view.js";
import { Workspace } from "./workspace.js";

/** Serves an editor on the standard streams. It never settles: the protocol's `exit` ends the process. */
export function serve(session: Session, rules: Rules): Promise<never> {
  // A rule's `console.log` would land in the middle of the protocol.
  globalThis.console = new Console(process.stderr);
  const connection = createConnection(process.stdin, process.stdout);
  const { definition } = session.checker;
  connection.onInitialize((client) => {
    handleDocuments(connection, new Workspace(definition, rootOf(client), rules), session);
    return {
      serverInfo: { name: definition.name, version: definition.version },
      capabilities: {
        positionEncoding: "utf-16",
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
        codeActionProvider: { codeActionKinds: ["quickfix", fixAllKind(definition.name)] },
      },
    };
  });
  connection.listen();
  return new Promise(() => undefined);
}

function rootOf(client: InitializeParams): string {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- Older clients send nothing else.
  const uri = client.workspaceFolders?.[0]?.uri ?? client.rootUri;
  return resolve((uri && fromFileUri(uri)) ?? ".");
}

function handleDocuments(connection: Connection, workspace: Workspace, session: Session): void {
  const documents = new Map<string, OpenDocument>();
  const refreshAll = (): void => {
    session.refresh?.();
    for (const document of documents.values()) document.refresh();
  };
  const watcher = new SettingsWatcher(workspace.definition, refreshAll);
  const watchSettings = (): void => {
    const paths = [...documents.keys()].map((uri) => fromFileUri(uri));
    watcher.follow(paths.map((path) => (path === undefined ? workspace.root : dirname(path))));
  };

  connection.onDidOpenTextDocument(({ textDocument: { uri, text, version } }) => {
    const document = new OpenDocument(
      { source: new Source(workspace.nameOf(uri), text), version },
      (source) => workspace.check(uri, source),
      ({ inspection }, checkedVersion) => {
        const diagnostics = published(viewOf(inspection, workspace));
        void connection.sendDiagnostics({ uri, version: checkedVersion, diagnostics });
      },
    );
    documents.get(uri)?.close();
    documents.set(uri, document);
    watchSettings();
    document.refresh();
  });

  connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) => {
    const document = documents.get(uri);
    if (!document) return;
    document.source = applyContentChanges(document.source, contentChanges);
    document.version = version;
    document.refresh();
  });

  connection.onDidCloseTextDocument(({ textDocument: { uri } }) => {
    documents.get(uri)?.close();
    documents.delete(uri);
    watchSettings();
    void connection.sendDiagnostics({ uri, diagnostics: [] });
  });

  // A check may have read the file that was saved.
  connection.onDidSaveTextDocument(refreshAll);
  connection.onDidChangeWatchedFiles(refreshAll);

  connection.onCodeAction(async (request) => {
    const document = documents.get(request.textDocument.uri);
    const checked = await document?.checked();
    const actions = checked ? await codeActions(request, checked, workspace) : [];
    // Edits for a text that has changed meanwhile would damage it.
    return document?.source === checked?.inspection.source ? actions : [];
  });
}
