// Rewrites the generated fields of the manifests.
import { writeFileSync } from "node:fs";
import { format } from "prettier";
import { generateManifests } from "../config/build/manifests.js";
import { pnpm } from "./workspace.js";

for (const [path, value] of generateManifests()) {
  const text = JSON.stringify(value, null, 2);
  writeFileSync(path, await format(text, { filepath: path, printWidth: 100 }));
}
// The root's dependencies may have changed.
pnpm(["install", "--no-frozen-lockfile"], { quiet: true });
