// Runs the tests of all packages as one, and prints how much of their sources they reach.
import { pnpm } from "./workspace.js";

pnpm(["exec", "vitest", "run", "--coverage", "packages/", ...process.argv.slice(2)]);
