// Builds the root package, which is all that npm installs from a git URL. There is no workspace
// then, so the packages' sources are bundled together. Shared chunks keep each class single.
import { readFileSync } from "node:fs";
import { defineConfig } from "tsup";
import { cleanDist, COMMON, commonJsBuild } from "./build.js";

const manifest = JSON.parse(readFileSync("package.json", "utf8")) as { exports: object };
const libraries = Object.fromEntries(
  Object.keys(manifest.exports)
    .filter((subpath) => !subpath.endsWith(".json"))
    .map((subpath) => {
      const [, name, entry = "index"] = subpath.split("/");
      return [subpath.slice("./".length), `packages/${name}/src/${entry}.ts`];
    }),
);

const tsconfig = "config/tsconfig.root.json";

cleanDist();
export default defineConfig([
  {
    ...COMMON,
    entry: { ...libraries, bin: "packages/cli/src/bin.ts" },
    tsconfig,
    publicDir: "packages/render-json/schema",
  },
  { ...commonJsBuild(libraries), tsconfig },
]);
