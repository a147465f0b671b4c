import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { parseJson } from "@x/render-json";
import { BIN, covered, folder, sourcesIn } from "./helpers.js";

export const json = (value: unknown) => JSON.stringify(value);

export const PORT = json({
  properties: { port: { type: "integer" } },
  additionalProperties: false,
});

/** Runs `xdiag check` in a new folder. It does not block, so that a server in the test can answer. */
export async function checkIn(files: Parameters<typeof folder>[0], args: string[], env = {}) {
  const { root, path } = folder(files);
  const options = { cwd: root, env: { XDG_CACHE_HOME: path(".cache"), ...env } };
  const { status, stdout, stderr } = await new Promise((resolve) => {
    const argv = [BIN, "check", "--to", "json", ...args];
    execFile(process.execPath, argv, options, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });
  const diagnostics = stdout.startsWith("{") ? parseJson(stdout).diagnostics : [];
  const marked = ({ labels: [anchor] }) => (anchor.span ? covered(anchor, sourcesIn(root)) : []);
  return {
    status,
    output: stdout + stderr,
    /** Each finding's code, and the text that it marks. */
    found: diagnostics.map((each) => [each.code, marked(each)].flat().join(" ")),
    messages: diagnostics.map(({ message }) => message),
    files: diagnostics.map(({ labels }) => labels[0].file),
    bytesOf: (name: string) => readFileSync(path(name)),
  };
}
