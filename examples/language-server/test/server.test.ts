import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import * as rpc from "vscode-jsonrpc/node.js";
import { TextDocument } from "vscode-languageserver-textdocument";

const bin = fileURLToPath(new URL("../dist/bin.js", import.meta.url));
const server = spawn(process.execPath, [bin, "--stdio"], { stdio: ["pipe", "pipe", "inherit"] });
const exited = once(server, "exit");
const client = rpc.createMessageConnection(
  new rpc.StreamMessageReader(server.stdout),
  new rpc.StreamMessageWriter(server.stdin),
);

/** Sends a notification about a document, and waits for the diagnostics that answer it. */
function notify(method: string, params: object) {
  return new Promise((resolve) => {
    client.onNotification("textDocument/publishDiagnostics", resolve);
    void client.sendNotification(`textDocument/${method}`, params);
  });
}

async function open(uri: string, text: string) {
  const textDocument = { uri, languageId: "javascript", version: 1, text };
  const published = await notify("didOpen", { textDocument });
  expect(published.uri).toBe(uri);
  return { document: TextDocument.create(uri, "", 1, text), diagnostics: published.diagnostics };
}

const actionsAt = (uri: string, range: object, only?: string[]) =>
  client.sendRequest("textDocument/codeAction", {
    textDocument: { uri },
    range,
    context: { diagnostics: [], only },
  });

beforeAll(async () => {
  client.listen();
  const { capabilities } = await client.sendRequest("initialize", {
    processId: process.pid,
    rootUri: null,
    capabilities: { general: { positionEncodings: ["utf-8", "utf-16"] } },
  });
  expect(capabilities.positionEncoding).toBe("utf-16");
  await client.sendNotification("initialized", {});
});

afterAll(async () => {
  await client.sendRequest("shutdown");
  await client.sendNotification("exit");
  expect(await exited).toEqual([0, null]);
  client.dispose();
});

test.each([
  ["file:///w/my%20app.js", 'const total = 1;\r\nconsole.log(\t"漢😀", totl);\r\n'],
  ["file:///d%3A/w/bom.js", "\uFEFFconst total = 1; console.log(totl);"],
  ["untitled:Untitled-1", "const total = 1; // \u2028\nconsole.log(totl);"],
])("in %s a diagnostic arrives, and its quick fix mends the text", async (uri, text) => {
  const { document, diagnostics } = await open(uri, text);
  const error = diagnostics.find(({ severity }) => severity === 1);
  expect(document.getText(error.range)).toBe("totl");
  expect(error.message).toContain("totl");

  const [action] = await actionsAt(uri, error.range);
  expect(action.diagnostics).toEqual([error]);
  const edits = action.edit.changes[uri];
  expect(TextDocument.applyEdits(document, edits)).toBe(text.replace("totl", "total"));
  expect(await actionsAt(uri, error.range, ["refactor"])).toEqual([]);

  const contentChanges = edits.map(({ range, newText }) => ({ range, text: newText }));
  expect(await notify("didChange", { textDocument: { uri, version: 2 }, contentChanges })).toEqual({
    uri,
    version: 2,
    diagnostics: [],
  });
  expect(await actionsAt(uri, error.range)).toEqual([]);
});

test("a wrong call points at its definition, and closing clears it", async () => {
  const uri = "file:///w/call.js";
  const { document, diagnostics } = await open(uri, "function add(a, b) {}\nadd(1, 2, 3);\n");
  const related = diagnostics[0].relatedInformation.map(({ location }) => location);
  expect(related.map(({ range }) => document.getText(range)).join()).toContain("add");
  expect(related).toContainEqual({
    uri,
    range: expect.objectContaining({ start: expect.objectContaining({ line: 0 }) }),
  });
  expect(await notify("didClose", { textDocument: { uri } })).toEqual({ uri, diagnostics: [] });
});
