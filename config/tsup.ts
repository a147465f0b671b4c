import { readFileSync } from "node:fs";
import { defineConfig } from "tsup";

interface Manifest {
  readonly private?: boolean;
  readonly bin?: Record<string, string>;
  readonly exports?: Record<string, string | Record<string, string>>;
}

// The entries come from the manifest of the package being built, so the two cannot drift apart.
const manifest = JSON.parse(readFileSync("package.json", "utf8")) as Manifest;
const libraries = Object.values(manifest.exports ?? {}).flatMap((target) =>
  typeof target === "string" ? [] : (target["@x/src"] ?? []),
);

export default defineConfig({
  entry: manifest.bin ? [...libraries, "./src/bin.ts"] : libraries,
  format: "esm",
  target: "es2022",
  clean: true,
  removeNodeProtocol: false,
  // tsup sets `baseUrl`, which TypeScript 6 deprecates.
  dts: !manifest.private && { entry: libraries, compilerOptions: { ignoreDeprecations: "6.0" } },
});
