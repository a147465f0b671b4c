// Installs the workspace, builds the packages, and runs one of the repository's TypeScript scripts.
import { spawnSync } from "node:child_process";
import { buildPackages, install, root } from "./workspace.js";

const args = process.argv.slice(2);
install();
if (args[0]?.startsWith("bench/")) install("bench");
buildPackages();

const { status } = spawnSync(process.execPath, ["--import=tsx", ...args], {
  cwd: root,
  stdio: "inherit",
});
process.exit(status ?? 2);
