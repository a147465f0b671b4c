import { spawn, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Diagnostic } from "@x/diag";
import { resolvePlace, type Lookup } from "@x/source";
import { readSourceSync } from "@x/source/node";
import type { Location } from "@x/span";
import { onTestFinished } from "vitest";

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

export const BIN = here("../node_modules/.cache/command/bin.mjs");
export const PROJECT = here("../../reports/test/fixtures/compilers/project");
export const REPORTS = here("../../reports/test/fixtures/compilers/outputs");
export const ESLINT = here("../../../node_modules/eslint/bin/eslint.js");
export const TSC = here("../../../node_modules/typescript/bin/tsc");

/** What a tool printed about the programs in PROJECT. */
export const recorded = (name: string) => fs.readFileSync(join(REPORTS, name), "utf8");

/** The sources of a folder. The recordings know theirs as /project. */
export function sourcesIn(root: string): Lookup {
  const cache = new Map();
  return (name) => {
    const path = join(root, name.replace(/^\/project\//, "").replace(root, ""));
    if (!cache.has(name) && fs.existsSync(path)) cache.set(name, readSourceSync(path, { name }));
    return cache.get(name);
  };
}

/** The text that a place covers. */
export function covered(place: Location | undefined, lookup: Lookup): string | undefined {
  const source = place && lookup(place.file);
  if (!source) return undefined;
  const { start, end } = resolvePlace(place, source).span;
  return source.text.slice(start, end);
}

/** The text that each diagnostic points at. */
export const anchors = (diagnostics: readonly Diagnostic[], lookup: Lookup) =>
  diagnostics.map(({ labels }) => covered(labels?.[0], lookup));

// The tests decide on colour and CI for themselves. Stryker names its mutant in a variable.
const { PATH, SystemRoot, __STRYKER_ACTIVE_MUTANT__ } = process.env;
const ENV = { PATH, SystemRoot, __STRYKER_ACTIVE_MUTANT__ };

/** A scratch folder that lasts for one test, and ways to run programs in it. */
export function folder(files: Record<string, string | Uint8Array> = {}) {
  const root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "xdiag-")));
  onTestFinished(() => fs.rmSync(root, { recursive: true }));
  const path = (name: string) => join(root, name);
  const write = (name: string, data: string | Uint8Array) => {
    fs.mkdirSync(dirname(path(name)), { recursive: true });
    fs.writeFileSync(path(name), data);
  };
  for (const [name, data] of Object.entries(files)) write(name, data);

  const node = (args: string[], input: string | Uint8Array = "", env = {}) => {
    const options = { cwd: root, input, env: { ...ENV, ...env }, maxBuffer: 2 ** 28 };
    const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
    return { status, bytes: stdout, stdout: stdout.toString(), stderr: stderr.toString() };
  };
  return {
    root,
    path,
    write,
    node,
    read: (name: string) => fs.readFileSync(path(name), "utf8"),
    xdiag: (args: string[], input?: string | Uint8Array, env?: object) =>
      node([BIN, ...args], input, env),

    /** Starts xdiag with its input left open. */
    start(args: string[]) {
      const child = spawn(process.execPath, [BIN, ...args], { cwd: root, env: ENV });
      onTestFinished(() => void child.kill());
      const seen = { stdout: "", stderr: "" };
      child.stdout.setEncoding("utf8").on("data", (text) => (seen.stdout += text));
      child.stderr.setEncoding("utf8").on("data", (text) => (seen.stderr += text));
      const exit = new Promise((resolve) => child.on("close", resolve));
      const until = async (text: string) => {
        while (!seen.stdout.includes(text))
          await new Promise((go) => child.stdout.once("data", go));
      };
      return { child, seen, exit, until };
    },
  };
}

/** A scratch copy of PROJECT. */
export function project() {
  const copy = folder();
  fs.cpSync(PROJECT, copy.root, { recursive: true });
  return copy;
}

/** A native report. */
export const native = (...diagnostics: object[]) =>
  JSON.stringify({ schema: "x.diagnostics/v1", diagnostics });

/** A warning with one safe fix. */
export const fixable = (...edits: [file: string, start: number, end: number, text: string][]) => ({
  severity: "warning",
  message: "mend this",
  fixes: [
    {
      message: "mend it",
      applicability: "safe",
      edits: edits.map(([file, start, end, text]) => ({ file, span: { start, end }, text })),
    },
  ],
});
