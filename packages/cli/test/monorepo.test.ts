// Real runners, with a real tsc and ESLint behind them.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect, it } from "vitest";
import { BIN_FOLDER, OFFLINE, WORKSPACE } from "../../reports/test/workspace.js";
import { repository } from "./git.js";

const FILES = Object.fromEntries(
  readdirSync(WORKSPACE, { recursive: true, encoding: "utf8" })
    .filter((name) => statSync(join(WORKSPACE, name)).isFile())
    .map((name) => [name, readFileSync(join(WORKSPACE, name), "utf8")]),
);
const ROOT = JSON.parse(FILES["package.json"]) as object;
const PATH = [BIN_FOLDER, process.env.PATH].join(delimiter);
// The root's `npm test` fetches pnpm, and puts it on the path.
const hasPnpm = spawnSync("pnpm", ["--version"], { env: { ...process.env, PATH } }).status === 0;

const RUNNERS = {
  npm: { command: "npm run check --workspaces", files: {} },
  pnpm: {
    command: "pnpm -r --no-bail run check",
    files: { "pnpm-workspace.yaml": "packages:\n  - packages/*\n", "node_modules/.keep": "" },
  },
  turbo: {
    command: "turbo run check --continue",
    files: {
      "turbo.json": JSON.stringify({ tasks: { check: {} } }),
      "package.json": JSON.stringify({ ...ROOT, packageManager: "npm@10.0.0" }),
      "package-lock.json": JSON.stringify({ lockfileVersion: 3, packages: { "": ROOT } }),
    },
  },
};

describe.each(Object.entries(RUNNERS))("%s", (name, { command, files }) => {
  it.skipIf(name === "pnpm" && !hasPnpm)(
    "passes old errors, and fails on a new one",
    () => {
      const ignored = { ".gitignore": ".turbo\n", ".npmrc": "update-notifier=false\n" };
      const { xdiag, write } = repository({ ...FILES, ...ignored, ...files });
      const env = { PATH, HOME: process.env.HOME, ...OFFLINE };
      const run = () => xdiag(["run", "--since", "main", "--", ...command.split(" ")], "", env);
      expect(run()).toMatchObject({
        status: 0,
        stderr: expect.stringContaining("left out 2 findings"),
      });

      write("packages/web/src/index.ts", "const webCount: number = justAdded;\n");
      const { status, stdout } = run();
      expect(stdout).toContain("packages/web/src/index.ts:1:26");
      expect(stdout).toContain("1 | const webCount: number = justAdded;");
      expect(stdout).not.toContain("apiMissing");
      expect(status).toBe(1);
    },
    120_000,
  );
});
