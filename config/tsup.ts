import { readFileSync } from "node:fs";
import { basename } from "node:path";
import type { Options } from "tsup";
import { asciiOnly, cleanDist, COMMON, commonJsBuild } from "./build.js";
import { fewFiles } from "./few-files.js";

interface Manifest {
  readonly private?: boolean;
  readonly bin?: Record<string, string>;
  readonly exports?: Record<string, string | { readonly "@x/src": string }>;
}

// The entries come from the manifest of the package being built, so the two cannot drift apart.
const manifest = JSON.parse(readFileSync("package.json", "utf8")) as Manifest;
const sources = Object.values(manifest.exports ?? {}).flatMap((target) =>
  typeof target === "string" ? [] : target["@x/src"],
);
const entry = Object.fromEntries(sources.map((path) => [basename(path, ".ts"), path]));

/** The builds of a library. The entries that stand `apart` get their ES module from another build. */
export function buildsOf({ apart }: { apart: readonly string[] }): Options[] {
  const together = Object.fromEntries(
    Object.entries(entry).filter(([name]) => !apart.includes(name)),
  );
  return [
    { ...COMMON, entry: together, esbuildPlugins: [fewFiles(together), asciiOnly] },
    commonJsBuild(entry),
  ];
}

const program = { ...COMMON, entry: manifest.bin ? { ...entry, bin: "./src/bin.ts" } : entry };

cleanDist();
export default manifest.private ? [program] : buildsOf({ apart: [] });
