// Builds the root package, which is all that npm installs from a git URL. Each package is built as it
// is for its tarball, into `dist/NAME`, and finds its siblings beside it.
import { rmSync } from "node:fs";
import { buildCommonJs } from "./commonjs.js";
import { buildForNode } from "./for-node.js";
import type { Specifier } from "./modules.js";
import { isPublic, readPlans } from "./plan.js";
import { buildStandalone } from "./standalone.js";

const beside: Specifier = ({ id, entries }, subpath) => `../${id}/${entries.get(subpath)}.js`;
const TSCONFIG = "config/tsconfig.root.json";
const plans = readPlans().filter(({ manifest }) => !manifest.standalone);

rmSync("dist", { recursive: true, force: true });
for (const plan of plans) await buildForNode(plan, `dist/${plan.id}`, beside);

// One build of them all, whose shared chunks keep each class single.
const sources = plans.flatMap(({ id, entries }) =>
  [...entries]
    .filter(([subpath]) => isPublic(subpath))
    .map(([, name]) => [`${id}/${name}`, `packages/${id}/src/${name}.ts`] as const),
);
await buildCommonJs(Object.fromEntries(sources), TSCONFIG);

for (const plan of readPlans().filter(({ manifest }) => manifest.standalone)) {
  await buildStandalone(plan, `dist/${plan.id}`, TSCONFIG);
}
