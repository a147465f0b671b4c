// Runs the packed packages in other runtimes. Arguments choose among them; the default is all.
import assert from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { pack } from "../../scripts/workspace.js";
import { buildConsumers, bundleConsumers, checkCommand, checkConsumers } from "../src/consumer.js";
import { listConsumers, readManifest, root } from "../src/repo.js";
import { inScratch, npmInstall, run, write } from "../src/scratch.js";
import { installTarballs } from "../src/tarballs.js";

/** Checks a project in one runtime, and returns the runtime's version. `folder` is for its own use. */
type Runtime = (project: string, folder: string) => string;

/** Together these are over 400 MB, so they are installed only for the length of a run. */
function fromNpm(name: string, major: number, ...args: string[]): Runtime {
  return (project, folder) => {
    npmInstall(folder, [`${name}@${major}`]);
    const binary = join(folder, "node_modules/.bin", name);
    const xdiag = [binary, ...args, "node_modules/@x/cli/dist/bin.js"];
    checkConsumers(project, [binary, ...args]);
    checkCommand(project, readManifest(root).version, xdiag);
    return run(project, [binary, "--version"]);
  };
}

/** Only @x/code-frame promises to load there. */
const node18: Runtime = (project, folder) => {
  npmInstall(folder, ["node@18"]);
  const binary = join(folder, "node_modules/.bin/node");
  const compare = `import("./code-frame.js").then(({ actual, expected }) => console.log(actual === expected))`;
  assert.equal(run(project, [binary, "--eval", compare]), "true\n");
  return run(project, [binary, "--version"]);
};

const chromium: Runtime = (project, folder) => {
  bundleConsumers(project, join(folder, "bundle.js"));
  const page = join(folder, "index.html");
  write(
    page,
    `<!doctype html><meta charset="utf-8"><pre id="log"></pre>
    <script>console.log = onerror = (text) => void log.append(text);</script>
    <script src="bundle.js"></script>`,
  );

  const browser = process.env.CHROMIUM ?? "chromium";
  const dom = run(folder, [
    browser,
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    // Chromium's sandbox does not start as root.
    ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
    `--user-data-dir=${join(folder, "profile")}`,
    "--dump-dom",
    pathToFileURL(page).href,
  ]);
  assert.equal(/<pre id="log">(.*)<\/pre>/s.exec(dom)?.[1], "ok");
  return run(folder, [browser, "--version"]);
};

const runtimes = new Map<string, Runtime>([
  ["chromium", chromium],
  ["node-18", node18],
  ["node-22", fromNpm("node", 22)],
  ["node-24", fromNpm("node", 24)],
  ["bun", fromNpm("bun", 1)],
  ["deno", fromNpm("deno", 2, "run", "--allow-read", "--allow-env")],
]);
const chosen = process.argv.length > 2 ? process.argv.slice(2) : [...runtimes.keys()];

// Left alone, Deno looks for updates and Bun sends crash reports.
Object.assign(process.env, { DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" });

await inScratch((scratch) => {
  const project = join(scratch, "project");
  const tarballs = pack(scratch);
  installTarballs(project, tarballs, [...tarballs.keys()]);
  buildConsumers(project, listConsumers());

  for (const name of chosen) {
    try {
      const runtime = runtimes.get(name);
      if (!runtime) throw new Error(`choose from ${[...runtimes.keys()].join(", ")}`);
      console.log(`ok  ${name} ${/\d+(\.\d+)+/.exec(runtime(project, join(scratch, name)))?.[0]}`);
    } catch (error) {
      console.error(`not ok  ${name}: ${String(error)}`);
      process.exitCode = 1;
    }
  }
});
