// Runs before anything is installed, so it is plain JavaScript and uses Node alone.
import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync, readdirSync, readFileSync } from "node:fs";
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

const INSTALL = ["install", "--frozen-lockfile"];

/** @type {(path: string, original: string) => boolean} */
const isCopyOf = (path, original) =>
  existsSync(path) && readFileSync(path).equals(readFileSync(original));

/**
 * Installs a workspace, unless what is installed already matches its lockfile.
 * @param {string} [folder] The benchmarks are a workspace of their own.
 */
export function install(folder = ".") {
  const installed = join(root, folder, "node_modules/.pnpm/lock.yaml");
  if (isCopyOf(installed, join(root, folder, "pnpm-lock.yaml"))) return;
  pnpm([`--dir=${folder}`, ...INSTALL], { quiet: true });
}

/** Installs only what `npm start` runs, a small part of the whole, unless the whole is there. */
export function installForStart() {
  if (existsSync(join(root, "node_modules/turbo"))) return install();

  const lockfile = join(root, "pnpm-lock.yaml");
  const stamp = join(root, "node_modules/.start-lock.yaml");
  if (isCopyOf(stamp, lockfile)) return;
  pnpm([...INSTALL, "--prod", "--filter=example-checker...", "--filter=scripts"], { quiet: true });
  copyFileSync(lockfile, stamp);
}

/** Builds the published packages, or takes them from turbo's cache. */
export function buildPackages() {
  pnpm(["exec", "turbo", "run", "build", "--filter=./packages/*"], { quiet: true });
}

/**
 * Writes the tarball of each published package into a folder, and gives their paths by package name.
 * @param {string} folder
 * @returns {Map<string, string>}
 */
export function pack(folder) {
  pnpm(["--filter=./packages/*", "pack", "--pack-destination", folder], { quiet: true });
  const tarballs = new Map();
  for (const id of readdirSync(join(root, "packages"))) {
    const manifest = join(root, "packages", id, "package.json");
    if (!existsSync(manifest)) continue;
    const { name, version } = JSON.parse(readFileSync(manifest, "utf8"));
    tarballs.set(name, join(folder, `x-${id}-${version}.tgz`));
  }
  return tarballs;
}
