import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { root } from "./repo.js";

/** Runs a job in a new folder outside the checkout, and removes the folder afterwards. */
export async function inScratch(job: (folder: string) => void | Promise<void>): Promise<void> {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "xdiag-check-")));
  try {
    await job(folder);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

/** Writes a file, and the folders above it. */
export function write(path: string, text: string, mode?: number): void {
  fs.mkdirSync(dirname(path), { recursive: true });
  fs.writeFileSync(path, text, { mode });
}

export interface RunOptions {
  /** The exit status that counts as success. */
  readonly status?: number;
  readonly env?: Readonly<Record<string, string>>;
  /** How long it may take. */
  readonly minutes?: number;
}

/** Runs a command and returns its standard output. If it fails, throws with all that it printed. */
export function run(cwd: string, argv: readonly string[], options: RunOptions = {}): string {
  const [command = "", ...args] = argv;
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env: { ...process.env, FORCE_COLOR: undefined, NO_COLOR: "1", ...options.env },
    stdio: ["ignore", "pipe", "pipe"],
    encoding: "utf8",
    maxBuffer: Infinity,
    timeout: (options.minutes ?? 15) * 60_000,
  });
  if (error) throw new Error(`cannot run ${command}: ${error.message}`);
  if (status === (options.status ?? 0)) return stdout;
  throw new Error(`\`${argv.join(" ")}\` exited with ${status}\n${stdout}${stderr}`);
}

/** Makes a folder a project of its own, if it is none yet, and installs into it as a user would. */
export function npmInstall(folder: string, args: readonly string[], manifest: object = {}): void {
  const path = join(folder, "package.json");
  if (!fs.existsSync(path)) write(path, JSON.stringify({ type: "module", ...manifest }));
  run(folder, ["npm", "install", "--no-audit", "--no-fund", ...args]);
}

export function commitAll(repository: string, message: string): void {
  run(repository, ["git", "add", "--all"]);
  run(repository, ["git", "commit", "--message", message]);
}

/** Makes a new repository of the working tree, so that changes are checked before they are committed. */
export function copyRepository(to: string): void {
  const listing = run(root, [
    "git",
    "ls-files",
    "-z",
    "--cached",
    "--others",
    "--exclude-standard",
  ]);
  for (const path of listing.split("\0").filter(Boolean)) {
    if (fs.existsSync(join(root, path))) fs.cpSync(join(root, path), join(to, path));
  }
  run(to, ["git", "init", "--initial-branch=main"]);
  const settings = {
    "user.name": "checks",
    "user.email": "checks@localhost",
    "commit.gpgSign": "false",
    "tag.gpgSign": "false",
  };
  for (const setting of Object.entries(settings)) run(to, ["git", "config", ...setting]);
  commitAll(to, "Copy the working tree");
}
