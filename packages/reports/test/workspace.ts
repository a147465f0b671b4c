// Runs real task runners in a copy of fixtures/tasks/project, for the recordings.
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export const WORKSPACE: string = here("fixtures/tasks/project");
export const BIN_FOLDER: string = here("../../../node_modules/.bin");

const SETTINGS = {
  "pnpm-workspace.yaml": "packages:\n  - packages/*\n",
  "turbo.json": JSON.stringify({ tasks: { check: {}, lint: {} } }),
  "nx.json": JSON.stringify({ neverConnectToCloud: true }),
  "lerna.json": JSON.stringify({ version: "1.0.0" }),
  ".npmrc": "update-notifier=false\n",
};
export const OFFLINE: Record<string, string> = {
  TURBO_TELEMETRY_DISABLED: "1",
  TURBO_NO_UPDATE_NOTIFIER: "1",
  NX_DAEMON: "false",
  NX_NO_CLOUD: "true",
  YARN_ENABLE_TELEMETRY: "0",
  YARN_ENABLE_NETWORK: "0",
};

/** What a shell command prints on both streams, with the copy's folder spelt `/project`. */
export function runInWorkspace(command: string): string {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "workspace-")));
  try {
    cpSync(WORKSPACE, root, { recursive: true });
    for (const [name, text] of Object.entries(SETTINGS)) writeFileSync(join(root, name), text);
    if (command.includes("turbo ")) {
      const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8")) as object;
      const withManager = { ...manifest, packageManager: "npm@10.0.0" };
      writeFileSync(join(root, "package.json"), JSON.stringify(withManager));
      rmSync(join(root, "pnpm-workspace.yaml"));
    }
    const PATH = [BIN_FOLDER, process.env.PATH].join(delimiter);
    const env = { PATH, HOME: root, ...OFFLINE };
    const run = spawnSync("sh", ["-c", `exec 2>&1; ${command}`], { cwd: root, env });
    const output = run.stdout.toString().replaceAll(root, "/project");
    if (run.status === 127) throw new Error(`cannot run ${command}: ${output}`);
    return output;
  } finally {
    rmSync(root, { recursive: true });
  }
}
