// Runs the command without a process of its own, which is many times as fast.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { Output } from "@x/check/internal-node";
import { vi } from "vitest";
import { fix } from "../src/command/fix/fix.js";
import { parseOptions, type Options } from "../src/command/options/options.js";
import { show } from "../src/command/show/show.js";

/** `xdiag` or `xdiag fix` in a root, on reports that are named among the arguments. */
export async function xdiagIn(root: string, args: string[]) {
  const seen = { stdout: "", stderr: "" };
  const stream = new PassThrough().on("data", (data) => (seen.stdout += String(data)));
  const spy = vi.spyOn(process.stderr, "write").mockImplementation((data) => {
    seen.stderr += String(data);
    return true;
  });
  try {
    const options = parseOptions([...args, "--root", root, "--no-color"]) as Options;
    const output = new Output(stream as unknown as NodeJS.WriteStream);
    const status = await (options.job === "fix" ? fix : show)(options, output);
    return { status, ...seen };
  } finally {
    spy.mockRestore();
  }
}

/** The same, on a report that has just been saved, or that comes through a pipe. */
export async function xdiagOn(
  root: string,
  args: string[],
  report: string,
  { isPiped = false } = {},
) {
  const scratch = mkdtempSync(join(tmpdir(), "report-"));
  const [file, pipe] = [join(scratch, "file"), join(scratch, "pipe")];
  try {
    writeFileSync(file, report);
    if (!isPiped) return await xdiagIn(root, [...args, file]);
    execFileSync("mkfifo", [pipe]);
    const written = once(spawn("sh", ["-c", 'cat "$0" > "$1"', file, pipe]), "close");
    const result = await xdiagIn(root, [...args, pipe]);
    await written;
    return result;
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
