// Installs the workspace, builds the packages, and runs one of the repository's TypeScript scripts.
// One that needs no build is given after `--unbuilt`.
import { spawnSync } from "node:child_process";
import { buildPackages, install, root } from "./workspace.js";

const needsBuild = process.argv[2] !== "--unbuilt";
const args = process.argv.slice(needsBuild ? 2 : 3);
install();
if (args[0]?.startsWith("bench/")) install("bench");
if (needsBuild) buildPackages();

const { status } = spawnSync(process.execPath, ["--import=tsx", ...args], {
  cwd: root,
  stdio: "inherit",
});
process.exit(status ?? 2);
