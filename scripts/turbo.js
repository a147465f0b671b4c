// Installs the workspace and hands the arguments to turbo.
import { install, pnpm } from "./workspace.js";

install();
pnpm(["exec", "turbo", ...process.argv.slice(2)]);
