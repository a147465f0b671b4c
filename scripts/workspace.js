// Runs before anything is installed, so it is plain JavaScript and uses Node alone.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** @type {{ packageManager: string }} */
const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/**
 * Runs the pinned pnpm through npx, which also lets turbo find it. Exits if it fails.
 * @param {string[]} args
 * @param {{ quiet?: boolean }} [options] A quiet run prints only when it fails.
 */
export function pnpm(args, { quiet = false } = {}) {
  const result = spawnSync("npx", ["--yes", "--prefer-offline", packageManager, ...args], {
    cwd: root,
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: "1" },
    stdio: quiet ? ["ignore", "pipe", "pipe"] : "inherit",
    encoding: "utf8",
    shell: process.platform === "win32",
  });
  if (result.status === 0) return;
  if (result.error) console.error(`cannot run npx: ${result.error.message}`);
  else if (quiet) process.stderr.write(result.stdout + result.stderr);
  // Not 1, which `npm start` keeps for "your files have errors".
  process.exit(2);
}

/** Installs the workspace, unless what is installed already matches the lockfile. */
export function install() {
  const installed = join(root, "node_modules/.pnpm/lock.yaml");
  const wanted = readFileSync(join(root, "pnpm-lock.yaml"));
  if (existsSync(installed) && wanted.equals(readFileSync(installed))) return;
  pnpm(
    ["install", "--frozen-lockfile", "--ignore-scripts", "--config.confirm-modules-purge=false"],
    { quiet: true },
  );
}
