// A released commit, taken from git, whose packages are then replaced by today's builds.
import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { isPublic, readPlan, sourceOf } from "../../../config/build/plan.js";
import { readManifest, root } from "../repo.js";
import { run, write } from "../scratch.js";

/** Runs the pnpm that the commit pinned. */
function pnpm(folder: string, args: readonly string[]): void {
  const { packageManager = "pnpm" } = readManifest(folder);
  run(folder, ["npx", "--yes", "--prefer-offline", packageManager, ...args]);
}

/** Writes a commit's files into a new folder, and installs the libraries that it was tested with. */
export function checkOut(commit: string, folder: string): void {
  const archive = `${folder}.tar`;
  try {
    run(root, ["git", "archive", "--output", archive, commit]);
  } catch (cause) {
    throw new Error(`this clone lacks ${commit}; run \`git fetch --unshallow\``, { cause });
  }
  fs.mkdirSync(folder);
  run(folder, ["tar", "-xf", archive]);
  pnpm(folder, ["install", "--frozen-lockfile", "--ignore-scripts", "--prefer-offline"]);
}

function link(path: string, target: string): void {
  fs.mkdirSync(dirname(path), { recursive: true });
  fs.symlinkSync(target, path, "junction");
}

/**
 * Makes every public entry lead to today's build, whether it is imported by its name or by its source
 * file. What was private stays as it was, so that a test file which uses both still loads.
 */
function replacePackage(folder: string): void {
  const plan = readPlan(folder);
  const todaysPackage = join(root, "packages", plan.id);
  const today = join(todaysPackage, "dist");
  link(join(folder, "dist"), today);

  const exports: Record<string, unknown> = { ...plan.manifest.exports };
  for (const [subpath, name] of plan.entries) {
    if (!isPublic(subpath)) {
      exports[subpath] = `./src/${name}.ts`;
      continue;
    }
    const source = sourceOf(plan, name);
    const hasDefault = /\bas default\b|^export default\b/m.test(fs.readFileSync(source, "utf8"));
    const clauses = hasDefault ? ["*", "{ default }"] : ["*"];
    // Not through the link, from which TypeScript would look for the siblings in this folder.
    const build = JSON.stringify(join(today, `${name}.js`));
    write(source, clauses.map((clause) => `export ${clause} from ${build};\n`).join(""));
  }
  // Tests compare the version that a build reports with that of its manifest.
  const { version } = readManifest(todaysPackage);
  write(join(folder, "package.json"), JSON.stringify({ ...plan.manifest, version, exports }));

  // Where the command's own tests look for it.
  for (const program of Object.values(plan.manifest.bin ?? {})) {
    link(join(folder, "node_modules/.cache/command/bin.mjs"), join(today, basename(program)));
  }
}

/** An example has no built declarations, so one that imports another needs its source's. */
function typeFromSource(example: string): void {
  const path = join(example, "package.json");
  write(path, fs.readFileSync(path, "utf8").replaceAll('"@x/src"', '"types"'));
}

export function useTodaysPackages(folder: string): void {
  const within = (group: string) =>
    fs.readdirSync(join(folder, group)).map((name) => join(folder, group, name));
  within("packages").forEach(replacePackage);
  pnpm(folder, ["--filter=./examples/*", "run", "build"]);
  within("examples").forEach(typeFromSource);
  // This links the examples' programs, which did not exist at the first install.
  pnpm(folder, ["install", "--no-frozen-lockfile", "--ignore-scripts", "--prefer-offline"]);
}
