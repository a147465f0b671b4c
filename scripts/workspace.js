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

/**
 * Installs a workspace, unless what is installed already matches its lockfile.
 * @param {string} [folder] The benchmarks are a workspace of their own.
 */
export function install(folder = ".") {
  const installed = join(root, folder, "node_modules/.pnpm/lock.yaml");
  const wanted = readFileSync(join(root, folder, "pnpm-lock.yaml"));
  if (existsSync(installed) && wanted.equals(readFileSync(installed))) return;
  const flags = ["--frozen-lockfile", "--config.confirm-modules-purge=false"];
  pnpm([`--dir=${folder}`, "install", ...flags], { quiet: true });
}

/** Builds the published packages, or takes them from turbo's cache. */
export function buildPackages() {
  pnpm(["exec", "turbo", "run", "build", "--filter=./packages/*"], { quiet: true });
}
