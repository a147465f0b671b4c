import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { applyContentChanges, Source, toFileUri } from "@x/source";
import { expect, onTestFinished, test, vi } from "vitest";
import { createMessageConnection } from "vscode-jsonrpc/node.js";
import type { CodeAction, PublishDiagnosticsParams } from "vscode-languageserver";
import { BIN } from "./build-calc.js";
import { project } from "./project.js";

/** An editor with one document open, which talks to the real command through VS Code's own library. */
async function edit(
  name: string,
  text: string,
  { files = {}, args = [] as string[], hasRoot = true } = {},
) {
  const folder = project(files);
  const server = spawn(process.execPath, [BIN, ...args, "--lsp", "--stdio"]);
  const client = createMessageConnection(server.stdout, server.stdin);
  onTestFinished(() => {
    client.dispose();
    server.kill();
  });
  const uri = name.includes(":") ? name : toFileUri(join(folder.root, name));
  const history: PublishDiagnosticsParams[] = [];
  client.onNotification(
    "textDocument/publishDiagnostics",
    (params: PublishDiagnosticsParams) => void history.push(params),
  );
  client.listen();
  const workspaceFolders = hasRoot ? [{ uri: toFileUri(folder.root), name: "" }] : null;
  await client.sendRequest("initialize", { processId: null, capabilities: {}, workspaceFolders });
  await client.sendNotification("textDocument/didOpen", {
    textDocument: { uri, languageId: "calc", version: 1, text },
  });

  let read = 0;
  const next = async () => {
    await vi.waitUntil(() => history.length > read, { timeout: 60_000 });
    return history[read++] as PublishDiagnosticsParams;
  };
  return {
    ...folder,
    client,
    server,
    uri,
    next,
    codes: async () =>
      (await next()).diagnostics.map(({ code, severity }) => `${code} ${severity}`),
    change: (version: number, ...contentChanges: object[]) =>
      client.sendNotification("textDocument/didChange", {
        textDocument: { uri, version },
        contentChanges,
      }),
    /** The text that each action at a place would leave, by its title. */
    async actions(line: number, character: number, only?: string[]) {
      const range = { start: { line, character }, end: { line, character } };
      const request = { textDocument: { uri }, range, context: { diagnostics: [], only } };
      const actions = await client.sendRequest<CodeAction[]>("textDocument/codeAction", request);
      const after = (action: CodeAction): string => {
        const changes = action.edit?.changes?.[uri]?.map(({ range, newText }) => ({
          range,
          text: newText,
        }));
        return applyContentChanges(new Source(uri, text), changes?.toReversed() ?? []).text;
      };
      return Object.fromEntries(actions.map((action) => [action.title, after(action)]));
    },
  };
}

test("publishes findings as the text changes, clears them on closing, and exits", async () => {
  const { next, change, client, server, uri } = await edit("a b.calc", "😀 bad chatter");
  const range = { start: { line: 0, character: 3 }, end: { line: 0, character: 6 } };
  expect(await next()).toMatchObject({
    uri,
    version: 1,
    diagnostics: [{ code: "no-bad", source: "calc", range }],
  });
  await change(2, { range, text: "\r\n?" });
  expect(await next()).toMatchObject({
    version: 2,
    diagnostics: [{ code: "syntax", range: { start: { line: 1 } } }],
  });
  await client.sendNotification("textDocument/didClose", { textDocument: { uri } });
  expect(await next()).toEqual({ uri, diagnostics: [] });
  await client.sendRequest("shutdown");
  await client.sendNotification("exit");
  expect(await once(server, "exit")).toEqual([0, null]);
});

test("drops the result for a text that changed during its check", async () => {
  const { next, change, server } = await edit("a.calc", "chatter slow slow slow slow slow bad");
  await once(server.stderr, "data");
  await change(2, { text: "old" });
  expect(await next()).toMatchObject({ version: 2, diagnostics: [{ code: "no-old" }] });
});

test("offers a quick fix, a comment, and all safe fixes", async () => {
  const { actions } = await edit("a.calc", "\ufeffold teh\r\n\tworse\r\n");
  const fixAll = { "apply all safe fixes of calc": "\ufeffnew teh\r\n\tgood\r\n" };
  expect(await actions(1, 2)).toEqual({
    "write `bad`": "\ufeffold teh\r\n\tbad\r\n",
    "ignore `no-bad` on this line": "\ufeffold teh\r\n\t# calc-ignore no-bad\r\n\tworse\r\n",
    ...fixAll,
  });
  expect(await actions(1, 2, ["source.fixAll"])).toEqual(fixAll);
  expect(await actions(1, 2, ["refactor"])).toEqual({});
});

test("serves a client that names no folder", async () => {
  const { actions } = await edit("a.calc", "teh", { hasRoot: false });
  expect(await actions(0, 0)).toMatchObject({ "write `the`": "the" });
});

test("writes the comment inside a quoted fence", async () => {
  const { actions } = await edit("a.md", "> ```calc\n> todo\n> ```");
  expect(Object.values(await actions(1, 3))).toEqual([
    "> ```calc\n> # calc-ignore no-todo\n> todo\n> ```",
  ]);
});

test.each([
  ["a comment that would land in a string", '"\n" todo'],
  ["a comment for a syntax error", "\n?"],
  ["fixes that undo each other", "ping\n\n"],
])("does not offer %s", async (_, text) => {
  expect(await (await edit("a.calc", text)).actions(1, text.length - 2)).toEqual({});
});

test("has the command's levels, and reads them again when their file changes", async () => {
  const { codes, next, write } = await edit("d/a.calc", "bad old", {
    files: { "calc.json": '{ "rules": { "no-bad": "warning" } }' },
    args: ["--rule=no-old=hint"],
  });
  expect(await codes()).toEqual(["no-bad 2", "no-old 4"]);
  write("d/calc.json", '{ "rules": { "no-bad": "off" } }');
  expect(await codes()).toEqual(["no-old 4"]);
  write("d/calc.json", '{ "rules": { "no-bda": "off" } } ');
  expect((await next()).diagnostics[0]).toMatchObject({
    message: expect.stringMatching(/^d\/calc\.json: unknown code `no-bda`/),
    relatedInformation: [{ location: { range: { start: { character: 13 } } } }],
  });
  write("d/calc.json", '{ "ignore": ["a.calc"] }');
  expect(await codes()).toEqual([]);
});

test.each([
  ["untitled:One", ["no-bad 1"]],
  ["script", ["no-bad 1"]],
  ["a.txt", []],
])("in %s it finds %j", async (name, expected) => {
  expect(await (await edit(name, "bad")).codes()).toEqual(expected);
});

test("shows a bug in the checker, and goes on", async () => {
  const { next, codes, change } = await edit("a.calc", "crash");
  expect((await next()).diagnostics[0]?.message).toContain("calc crashed while checking a.calc");
  await change(2, { text: "bad" });
  expect(await codes()).toEqual(["no-bad 1"]);
});

test("shows a program's own failure on the document", async () => {
  const { next } = await edit("a.txt", "", { args: ["words", "--list=?"] });
  expect((await next()).diagnostics).toMatchObject([
    {
      message: expect.stringContaining("the list is broken"),
      relatedInformation: [{ message: "listed here" }],
    },
  ]);
});
