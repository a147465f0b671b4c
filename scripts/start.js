import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { install, pnpm, root } from "./workspace.js";

install();
pnpm(["exec", "turbo", "run", "build", "--filter=example-checker"], { quiet: true });

const args = process.argv.slice(2);
const onSample = args.length === 0;
const checker = join(root, "examples/checker");
const { status } = spawnSync(
  process.execPath,
  [join(checker, "dist/bin.js"), ...(onSample ? ["examples/checker/samples/cart.js"] : args)],
  // npm moves to the package root; the user's paths are relative to where they were.
  { cwd: onSample ? root : (process.env.INIT_CWD ?? process.cwd()), stdio: "inherit" },
);
// The sample has errors on purpose, so finding them is success.
process.exit(onSample && status === 1 ? 0 : (status ?? 2));
