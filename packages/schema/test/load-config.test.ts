import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { inspect } from "node:util";
import { render } from "@x/render-ansi";
import { Source } from "@x/source";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { parseConfig } from "../src/internal-parse.js";
import { checkSyntax, languageOf, validate } from "../src/internal.js";
import { loadConfig } from "../src/node.js";

const folder = mkdtempSync(join(tmpdir(), "config-"));
afterAll(() => rmSync(folder, { recursive: true }));

const port = z.object({ port: z.number().default(80) });

function load(name, content, schema, options?) {
  const file = join(folder, name);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
  return loadConfig(file, schema, options);
}
const failureOf = (loading) =>
  loading.then(
    () => expect.unreachable(),
    (error) => error,
  );
const messagesOf = async (loading) =>
  (await failureOf(loading)).diagnostics.map(({ message }) => message);

describe("warnings", () => {
  test("go to `onWarning`, ready to draw", async () => {
    const warnings = [];
    expect(
      await load("a.yaml", "prot: 1", port, { onWarning: (each) => warnings.push(each) }),
    ).toEqual({ port: 80 });
    expect(render(warnings)).toMatch(/^warning\[unknown-key\][^]*1 \| prot: 1/);
  });

  test("go to the process by default", async () => {
    const emit = vi.spyOn(process, "emitWarning").mockImplementation(() => undefined);
    onTestFinished(() => emit.mockRestore());
    await load("a.yaml", "prot: x\nb: 9007199254740993\nc: !d", port);
    const file = join(folder, "a.yaml");
    expect(emit.mock.calls).toEqual([
      [
        `${file}:1:1: unknown key \`prot\`; did you mean \`port\`?`,
        { type: "ConfigWarning", code: "unknown-key" },
      ],
      [
        expect.stringMatching(/:2:4: .* rounded$/),
        { type: "ConfigWarning", code: "rounded-number" },
      ],
      [
        expect.stringMatching(/:3:4: .*; put it in quotes$/),
        { type: "ConfigWarning", code: "unknown-tag" },
      ],
    ]);
  });

  test("are errors with `strict`", async () => {
    const onWarning = vi.fn();
    const schema = port.extend({ b: z.string().optional() });
    const { diagnostics } = await failureOf(
      load("a.yaml", "prot: 1\nb: []", schema, { strict: true, onWarning }),
    );
    expect(diagnostics.map(({ severity, code }) => `${severity} ${code}`)).toEqual([
      "error unknown-key",
      "error wrong-value",
    ]);
    expect(await messagesOf(load("a.yaml", "prot: 1", port, { strict: true }))).toHaveLength(1);
    expect(onWarning).not.toHaveBeenCalled();
  });

  test("do not come for a tag that has a meaning", async () => {
    const options = { strict: true, tags: { "!twice": (text) => text * 2 } };
    expect(await load("a.yaml", "port: !twice 4", port, options)).toEqual({ port: 8 });
  });
});

test.each([
  "a: hunter2",
  "b: 1 # hunter2\na: x\nc: hunter2",
  "a: !hunter2",
  "a: *hunter2",
  "a: {b:hunter2}",
  "a: 'x' hunter2",
  "a: |hunter2\n  x",
  "a: x\n- hunter2",
  "a: !x!hunter2 y",
  'a: "\\hunter2"',
])("`excerpts: false` keeps the text of %j out of the error", async (text) => {
  const schema = z.strictObject({ a: z.union([z.enum(["hunter"]), z.strictObject({})]) });
  const error = await failureOf(load("a.yaml", text, schema, { excerpts: false, strict: true }));
  expect(inspect(error, { showHidden: true, depth: null })).not.toContain("hunter2");
  expect(error.message).toMatch(/a\.yaml:\d:\d+: \S/);
});

test("`excerpts: false` keeps keys, signs and advice", async () => {
  const told = async (name, text) =>
    (await failureOf(load(name, text, port, { excerpts: false, strict: true }))).diagnostics.map(
      ({ message, labels, notes }) => [
        message,
        labels[0].message,
        ...notes.map((note) => note.message),
      ],
    );
  expect(await told("a.yaml", "port: '1'")).toEqual([
    ["`port` must be a number", "found a string", "remove the quotes"],
  ]);
  expect(await told("a.json", '{"a": 1 "b": 2}')).toEqual([["expected `,`", undefined]]);
  expect((await told("a.yaml", "port: 1\nport: 2"))[0][0]).toBe("duplicate key `port`");
});

describe("`at`", () => {
  const strict = (at) => ({ at, strict: true });
  test("validates one key, and minds nothing outside it", async () => {
    const text = '{"id": 9007199254740993, "prot": 1, "my.tool": {"a": {"port": 1}}}';
    expect(await load("package.json", text, port, strict("my.tool.a"))).toEqual({ port: 1 });
    expect(await load("package.json", text, port, strict(["my.tool", "a"]))).toEqual({ port: 1 });
    expect(
      await messagesOf(load("a.yaml", "a: !x 1\ntool: {b: !y 1}\nc: !z 1", port, strict("tool"))),
    ).toEqual([expect.stringContaining("!y")]);
  });

  test("names and mends what is in it", async () => {
    const schema = z.object({ name: z.string(), server: z.object({}) });
    expect(
      await messagesOf(load("a.toml", "[tool.x]\nname = 'a'", schema, strict("tool.x"))),
    ).toEqual(["`x` needs the key `server`"]);
    const { diagnostics } = await failureOf(
      load("a.toml", "[tool.x]\n[tool.x.server]\nname = 'a'", schema, strict("tool.x")),
    );
    expect(diagnostics).toMatchObject([{ message: "`name` belongs under `tool.x`", fixes: [{}] }]);
  });

  test("reports an absent key, unless the schema has a default", async () => {
    expect(await messagesOf(load("a.yaml", "tool: {}", port, strict("tool.x.y")))).toEqual([
      "`tool` needs the key `x`",
    ]);
    expect(await messagesOf(load("a.yaml", "tolo: {}", port, strict("tool")))).toEqual([
      "unknown key `tolo`",
    ]);
    expect(await messagesOf(load("a.yaml", "tolo: {}", port.optional(), strict("tool")))).toEqual([
      "unknown key `tolo`",
    ]);
    expect(await load("a.yaml", "b: 1", port.prefault({}), strict(["tool"]))).toEqual({ port: 80 });
    expect(await messagesOf(load("a.yaml", "[", port, strict("tool")))).toEqual([
      "this `[` is not closed",
    ]);
  });
});

test("`language` reads a file whatever its name", async () => {
  expect(await load(".toolrc", "port = 1", port, { language: "toml" })).toEqual({ port: 1 });
  expect(await load("a.json", "port: 1", port, { language: "yaml" })).toEqual({ port: 1 });
  await expect(load("a.json", "{}", port, { language: "ini" })).rejects.toThrow(TypeError);
});

test.each([
  ["tsconfig.json", "jsonc"],
  ["a/tsconfig.build.json", "jsonc"],
  ["C:\\a\\JSConfig.json", "jsonc"],
  ["a/.vscode/tasks.json", "jsonc"],
  [".devcontainer.json", "jsonc"],
  ["mytsconfig.json", "json"],
  ["tsconfig.d/a.json", "json"],
  ["tsconfig.json.yml", "yaml"],
  ["a.yaml/b", undefined],
  ["json", undefined],
])("the language of %s is %s", (name, language) => {
  expect(languageOf(name)).toBe(language);
});

test("only JSONC may have trailing commas", async () => {
  expect(await load("tsconfig.json", '{"port": 1,}', port)).toEqual({ port: 1 });
  expect(await messagesOf(load("a.json", '{"port": 1,}', port))).toHaveLength(1);
});

test("a guessed encoding is named beside a syntax error", async () => {
  const notesOf = async (content) =>
    (await failureOf(load("a.yaml", content, port))).diagnostics[0].notes;
  expect(await notesOf(Buffer.from("a: [caf\xe9", "latin1"))).toMatchObject([
    { message: expect.stringContaining("Windows-1252") },
  ]);
  expect(await notesOf("a: [café")).toBeUndefined();
});

test("a stream has a map for each document that is written, whose fixes keep to it", async () => {
  const source = new Source("a.yaml", "# one\nb: !x 1\n---\n---\nport:1 # two\n---\n");
  const { maps, comments } = await parseConfig(source);
  expect(comments.map(({ start, end }) => source.text.slice(start, end))).toEqual([
    "# one",
    "# two",
  ]);
  expect(maps.map((map) => checkSyntax(map).warnings.length)).toEqual([1, 0]);
  expect(validate(maps[1], port).diagnostics[0].fixes[0].edits).toMatchObject([
    { span: { start: 27 }, text: " " },
  ]);
  expect((await parseConfig(new Source("a.yaml", ""))).maps).toHaveLength(1);
});
