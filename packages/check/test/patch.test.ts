import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { applyFixes, type Diagnostic } from "@x/diag";
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from "vitest";
import {
  Output,
  ProjectFiles,
  rehearse,
  writePatch,
  type SharedOptions,
} from "../src/internal-node.js";

beforeEach(() => {
  for (const name of ["GITHUB_ACTIONS", "FORCE_COLOR", "NO_COLOR", "CI"])
    vi.stubEnv(name, undefined);
});
afterEach(() => void vi.unstubAllEnvs());

function projectOf(files: Record<string, string | Uint8Array>): ProjectFiles {
  const root = mkdtempSync(join(tmpdir(), "patch-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, data] of Object.entries(files)) writeFileSync(join(root, name), data);
  return new ProjectFiles({ root, base: undefined, encoding: undefined });
}

/** A finding whose fix puts a text at the start of some files. */
const inserting = (text: string, ...files: string[]): Diagnostic => ({
  severity: "warning",
  message: "m",
  fixes: [
    {
      message: "f",
      applicability: "unsafe",
      edits: files.map((file) => ({ file, span: { start: 0, end: 0 }, text })),
    },
  ],
});

const planOf = (project: ProjectFiles, ...findings: Diagnostic[]) =>
  applyFixes(findings, project.lookup, { unsafe: true });

describe("a patch", () => {
  async function patchOf(text: string | Uint8Array, color?: boolean, traits = {}): Promise<string> {
    const chunks: Buffer[] = [];
    const stream = Object.assign(new PassThrough(), traits).on("data", (chunk) =>
      chunks.push(chunk),
    );
    const { files } = planOf(projectOf({ é: text }), inserting("+", "é"));
    const output = new Output(stream as unknown as NodeJS.WriteStream);
    await writePatch(files, { color } as SharedOptions, output);
    return Buffer.concat(chunks).toString("latin1");
  }
  const utf8 = (text: string) => Buffer.from(text).toString("latin1");

  it("holds the file's own bytes, and its name in UTF-8", async () => {
    expect(await patchOf(Buffer.from("é\x07\n", "latin1"))).toBe(
      `${utf8("--- a/é\n+++ b/é\n")}@@ -1 +1 @@\n-é\x07\n++é\x07\n`,
    );
  });

  it("is made safe for a terminal, with or without colour", async () => {
    const shown = utf8("--- a/é\n+++ b/é\n@@ -1 +1 @@\n-a␇\n++a␇\n");
    expect(await patchOf("a\x07\n", false, { isTTY: true })).toBe(shown);
    const coloured = await patchOf("a\x07\n", true);
    expect(coloured).toContain("\x1b[");
    expect(coloured.replaceAll(/\x1b\[[\d;]*m/g, "")).toBe(shown);
    vi.stubEnv("FORCE_COLOR", "1");
    expect(await patchOf("a\x07\n")).toBe(coloured);
  });

  it.each(["::error::a\n", "a ##[error]\n"])(
    "gives GitHub's runner no command in %j",
    async (text) => {
      const plain = await patchOf(text);
      expect(plain).toMatch(/^--- /);
      vi.stubEnv("GITHUB_ACTIONS", "true");
      const [, token, inner] =
        /^::stop-commands::(.+)\n([^]*)::\1::\n$/.exec(await patchOf(text)) ?? [];
      expect([token, inner]).toEqual([expect.stringMatching(/^[\w-]{36}$/), plain]);
      expect(await patchOf("a: #\n")).toMatch(/^--- /);
    },
  );

  it("stays plain under GitHub Actions where it goes to a file", async () => {
    vi.stubEnv("GITHUB_ACTIONS", "true");
    const path = join(projectOf({}).root, "out");
    const fd = openSync(path, "w");
    const streamed = await patchOf("::error::a\n", false, { fd });
    closeSync(fd);
    expect(streamed + readFileSync(path, "utf8")).toMatch(/^--- /);
  });
});

describe("a rehearsal", () => {
  const FILES = { a: "a", b: Buffer.from("é", "latin1"), c: "c" };

  it("is the plan, if every file can be written", () => {
    const project = projectOf(FILES);
    const plan = planOf(project, inserting("ü", "a", "b"));
    expect(rehearse(plan, project)).toEqual({
      written: plan.files,
      applied: plan.applied,
      unwritten: [],
      warnings: [],
    });
  });

  it("drops the whole of a fix that one file's encoding cannot hold", () => {
    const project = projectOf(FILES);
    const possible = inserting("+", "c");
    const result = rehearse(planOf(project, inserting("漢", "a", "b"), possible), project);
    expect(result.written.map(({ text }) => text)).toEqual(["+c"]);
    expect(result.applied).toMatchObject([{ diagnostic: possible }]);
    expect(result.unwritten).toEqual([{ file: "b", reason: expect.stringContaining("U+6F22") }]);
  });
});
