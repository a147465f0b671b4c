import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { installForStart, root } from "./workspace.js";

/** A file with mistakes, and a real library, which has no errors. */
const SAMPLES = [
  "examples/checker/samples/cart.js",
  "examples/checker/node_modules/acorn/dist/acorn.mjs",
];

installForStart();

// Bundling the sources takes a moment, where building each package with its types takes a while.
const checker = join(root, "node_modules/.cache/start/checker.mjs");
const { build } = await import("esbuild");
await build({
  entryPoints: [join(root, "examples/checker/src/bin.ts")],
  outfile: checker,
  bundle: true,
  platform: "node",
  format: "esm",
  conditions: ["@x/src"],
  // jsonc-parser's `main` cannot be bundled, and the CommonJS dependencies need a `require`.
  mainFields: ["module", "main"],
  banner: {
    js: 'const require = process.getBuiltinModule("module").createRequire(import.meta.url);',
  },
  logLevel: "error",
}).catch(() => process.exit(2));

const args = process.argv.slice(2);
const onSample = args.length === 0;
const { status } = spawnSync(
  process.execPath,
  [checker, ...(onSample ? SAMPLES : args)],
  // npm moves to the package root; the user's paths are relative to where they were.
  { cwd: onSample ? root : (process.env.INIT_CWD ?? process.cwd()), stdio: "inherit" },
);
// The sample has errors on purpose, so finding them is success.
process.exit(onSample && status === 1 ? 0 : (status ?? 2));
