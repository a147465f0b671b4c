import { readFileSync } from "node:fs";
import { basename } from "node:path";
import type { Options } from "tsup";
import { cleanDist, COMMON, commonJsBuild } from "./build.js";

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

const builds: Options[] = manifest.private
  ? [{ ...COMMON, entry: manifest.bin ? { ...entry, bin: "./src/bin.ts" } : entry }]
  : [{ ...COMMON, entry }, commonJsBuild(entry)];

cleanDist();
export default builds;
