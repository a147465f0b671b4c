import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** The fields of a package.json that the checks read. */
export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly packageManager?: string;
  readonly standalone?: boolean;
  readonly bin?: Record<string, string>;
  readonly typesVersions?: Record<string, Record<string, string[]>>;
  readonly exports: Record<string, string | { readonly require: { readonly types: string } }>;
  readonly publishConfig?: Pick<Manifest, "exports">;
  readonly dependencies?: Record<string, string>;
  readonly peerDependencies?: Record<string, string>;
}

/** A published package. */
export interface Package {
  /** Its folder's name, such as `source`. */
  readonly id: string;
  readonly folder: string;
  readonly manifest: Manifest;
  readonly entries: readonly Entry[];
}

/** A module that a package exports to users. `/internal` is for its siblings, and is not one. */
export interface Entry {
  /** What a user imports, such as `@x/source/node`. */
  readonly specifier: string;
  /** The path of its built declarations. */
  readonly types: string;
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Manifest;
}

export function listPackages(): Package[] {
  return readdirSync(join(root, "packages"))
    .filter((id) => existsSync(join(root, "packages", id, "package.json")))
    .map((id) => {
      const folder = join(root, "packages", id);
      const manifest = readManifest(folder);
      const entries = Object.entries(manifest.exports).flatMap(([subpath, target]) => {
        if (typeof target === "string" || subpath.startsWith("./internal")) return [];
        const specifier = manifest.name + subpath.slice(1);
        return { specifier, types: join(folder, target.require.types) };
      });
      return { id, folder, manifest, entries };
    });
}

const NOT_MANUAL = new Set(["node_modules", "dist", "fixtures", "samples", "CHANGELOG.md"]);

/** The Markdown files of the manual, as paths from the root. */
export function listMarkdown(folder = ""): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    if (entry.name.startsWith(".") || NOT_MANUAL.has(entry.name)) return [];
    const path = folder ? `${folder}/${entry.name}` : entry.name;
    if (entry.isDirectory()) return listMarkdown(path);
    return path.endsWith(".md") ? [path] : [];
  });
}

/** The names of the programs in consumers/. */
export function listConsumers(): string[] {
  return readdirSync(join(root, "checks/consumers")).map((file) => file.replace(/\.ts$/, ""));
}
