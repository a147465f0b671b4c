import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildOneFile } from "../../../config/build/one-file.js";
import { readPlan } from "../../../config/build/plan.js";

/** The tests run a command of their own, built from the sources as they are now. */
export default async function setUp() {
  const plan = readPlan(fileURLToPath(new URL("..", import.meta.url)));
  const cache = join(plan.folder, "node_modules/.cache/command");
  for (const name of plan.manifest.oneFile ?? []) {
    await buildOneFile(plan, name, join(cache, name === "bin" ? "bin.mjs" : `${name}.js`));
  }
  writeFileSync(join(cache, "package.json"), '{ "type": "module" }');
}
