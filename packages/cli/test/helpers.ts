import { spawn, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import { PROJECT } from "../../reports/test/helpers.js";

export {
  anchors,
  covered,
  ESLINT,
  PROJECT,
  recorded,
  REPORTS,
  sourcesIn,
  TSC,
} from "../../reports/test/helpers.js";

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

export const BIN = here("../node_modules/.cache/command/bin.mjs");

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
