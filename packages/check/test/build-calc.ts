import { fileURLToPath } from "node:url";
import { build } from "esbuild";

export const BIN = fileURLToPath(new URL("../node_modules/.cache/calc/bin.mjs", import.meta.url));

/** The tests run a checker of their own as a real command, built from the sources as they are now. */
export default async function setUp() {
  await build({
    entryPoints: [fileURLToPath(new URL("calc-bin.ts", import.meta.url))],
    outfile: BIN,
    bundle: true,
    platform: "node",
    format: "esm",
    conditions: ["@x/src"],
    mainFields: ["module", "main"],
    banner: {
      js: 'const require = process.getBuiltinModule("module").createRequire(import.meta.url);',
    },
  });
}
