// What a package's build is to make. It all follows from the package's manifest.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** The fields of a package.json that are written by hand, and that the build reads. */
export interface Manifest {
  readonly name: string;
  readonly version?: string;
  readonly private?: boolean;
  readonly bin?: Record<string, string>;
  readonly exports?: Record<string, string | { readonly "@x/src": string }>;
  /** The files of `src`, without `.ts`, that are each built as one file with all that they use. */
  readonly oneFile?: readonly string[];
  /** Whether it is built as one CommonJS file that needs no other package. */
  readonly standalone?: boolean;
  readonly dependencies?: Record<string, string>;
  readonly devDependencies?: Record<string, string>;
  readonly peerDependencies?: Record<string, string>;
}

export interface Plan {
  /** The name of the package's folder. */
  readonly id: string;
  readonly folder: string;
  readonly manifest: Manifest;
  /** The names of the exported modules, by subpath. `node` is built from `src/node.ts`. */
  readonly entries: ReadonlyMap<string, string>;
  /** The paths of the exported files that are no modules, by subpath. */
  readonly data: ReadonlyMap<string, string>;
  /** Whether `internal` has all of the main entry in it, so that one file can serve for both. */
  readonly hasCore: boolean;
}

export const sourceOf = ({ folder }: Plan, name: string): string =>
  join(folder, "src", `${name}.ts`);

/** An `/internal` subpath is for the sibling packages alone. */
export const isPublic = (subpath: string): boolean => !subpath.startsWith("./internal");

export function readPlan(folder: string): Plan {
  const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Manifest;
  const entries = new Map<string, string>();
  const data = new Map<string, string>();
  for (const [subpath, target] of Object.entries(manifest.exports ?? {})) {
    const path = typeof target === "string" ? target : target["@x/src"];
    if (path.endsWith(".ts")) entries.set(subpath, basename(path, ".ts"));
    else if (subpath !== "./package.json") data.set(subpath, path);
  }
  const internal = join(folder, "src/internal.ts");
  const hasCore =
    existsSync(internal) && readFileSync(internal, "utf8").includes('export * from "./index.js"');
  return { id: basename(folder), folder, manifest, entries, data, hasCore };
}

/** The plans of all published packages. */
export function readPlans(): Plan[] {
  return readdirSync(join(root, "packages"))
    .map((id) => join(root, "packages", id))
    .filter((folder) => existsSync(join(folder, "package.json")))
    .map(readPlan);
}
