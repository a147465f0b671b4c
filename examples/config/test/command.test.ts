import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, describe, expect, test } from "vitest";

const bin = fileURLToPath(new URL("../dist/bin.js", import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), "config-"));
afterAll(() => rmSync(cwd, { recursive: true }));

const sample = (name: string) =>
  readFileSync(new URL(`../samples/${name}`, import.meta.url), "utf8");

function run(name: string, content?: string | Buffer, ...flags: string[]) {
  if (content !== undefined) writeFileSync(join(cwd, name), content);
  const options = { cwd, env: {}, encoding: "utf8" } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...flags, name], options);
  return { status, stdout, stderr };
}

test("prints frames in source order, then a count", () => {
  const { status, stdout } = run("service.yaml", sample("service.yaml"));
  expect(status).toBe(1);
  expect(stdout).toMatchInlineSnapshot(`
    "error[wrong-value]: \`logLevel\` must be \`debug\`, \`info\`, \`warning\` or \`error\`
     --> service.yaml:3:11
      |
    3 | logLevel: warnign
      |           ^^^^^^^
      |           |
      |           found \`warnign\`
      |           help: did you mean \`warning\`?

    error[unknown-key]: unknown key \`hots\`
     --> service.yaml:5:3
      |
    5 |   hots: example.org
      |   ^^^^ help: did you mean \`host\`?

    error[wrong-value]: \`port\` must be a number
     --> service.yaml:6:9
      |
    6 |   port: "8080"
      |         ^^^^^^
      |         |
      |         found a string
      |         help: remove the quotes: \`8080\`

    error[missing-key]: item 2 of \`routes\` needs the key \`path\`
     --> service.yaml:9:5
      |
    9 |   - method: POST
      |     ^^^^^^^^^^^^

    error[invalid-value]: \`timeout\` must be more than 0
      --> service.yaml:10:14
       |
    10 |     timeout: 0
       |              ^
       |
       = note: \`timeout\`: Seconds to wait for an answer

    5 errors
    "
  `);
});

describe.each(["service.yaml", "service.json"])("%s gives the same frames", (name) => {
  const text = sample(name);

  test("with a BOM and CRLF, in UTF-16 and in Windows-1252", () => {
    const clean = run(name, text);
    const windows = `\ufeff${text.replaceAll("\n", "\r\n")}`;
    expect(clean.stdout).toContain("did you mean");
    expect(run(name, windows)).toEqual(clean);
    expect(run(name, Buffer.from(windows, "utf16le"))).toEqual(clean);
    expect(run(name, Buffer.from(text, "latin1"))).toEqual(clean);
  });
});

test("a syntax error in a file that is not Unicode says how it was read", () => {
  const shiftJis = Buffer.from('{ "name": "\x95\x5c" }', "latin1");
  expect(run("legacy.json", shiftJis).stdout).toContain("note: the file was read as Windows-1252");
});

test("a valid file exits 0", () => {
  const { status, stdout } = run("valid.yml", "name: a\nserver: { port: 80 }");
  expect([status, stdout]).toEqual([0, "no problems found\n"]);
});

test("a missing file gets one line and exit 2", () => {
  expect(run("missing.yaml")).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(/^error: cannot read missing\.yaml: .*\n$/),
  });
});

test.each([
  "http://json-schema.org/draft-04/schema#",
  "https://json-schema.org/draft/2020-12/schema",
])("--schema takes a JSON Schema of %s", ($schema) => {
  const properties = { port: { type: "integer" } };
  const schema = { $schema, properties, required: ["port"], additionalProperties: false };
  writeFileSync(join(cwd, "schema.json"), JSON.stringify(schema));
  const { status, stdout } = run("a.toml", "prot = 5\n", "--schema", "schema.json");
  expect(status).toBe(1);
  expect(stdout).toMatch(/unknown key `prot`[^]*did you mean `port`[^]*1 error/);
  expect(run("a.toml", "port = 5\n", "--schema", "schema.json").status).toBe(0);
});
