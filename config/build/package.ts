// Builds the package in the working folder. With `--quick` it leaves CommonJS and the types as they are.
import { rmSync } from "node:fs";
import { buildForNode } from "./for-node.js";
import { byPackageName } from "./modules.js";
import { readPlan } from "./plan.js";

const plan = readPlan(process.cwd());
const isQuick = process.argv.includes("--quick");

if (!isQuick) rmSync("dist", { recursive: true, force: true });
if (plan.manifest.standalone) {
  const { buildStandalone } = await import("./standalone.js");
  await buildStandalone(plan, "dist", "tsconfig.json");
} else {
  await buildForNode(plan, "dist", byPackageName);
}
if (!isQuick && !plan.manifest.private && !plan.manifest.standalone) {
  const { buildCommonJs } = await import("./commonjs.js");
  const sources = [...plan.entries.values()].map((name) => [name, `src/${name}.ts`] as const);
  await buildCommonJs(Object.fromEntries(sources), "tsconfig.json");
}
