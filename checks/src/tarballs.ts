import { join } from "node:path";
import { pnpm } from "../../scripts/workspace.js";
import { listPackages } from "./repo.js";
import { npmInstall } from "./scratch.js";

/** The path of each package's tarball, by the package's name. */
export type Tarballs = ReadonlyMap<string, string>;

export function pack(folder: string): Tarballs {
  pnpm(["--filter=./packages/*", "pack", "--pack-destination", folder], { quiet: true });
  return new Map(
    listPackages().map(({ id, manifest }) => [
      manifest.name,
      join(folder, `x-${id}-${manifest.version}.tgz`),
    ]),
  );
}

/** Installs some packages. The siblings that they declare come from tarballs, never a registry. */
export function installTarballs(
  project: string,
  tarballs: Tarballs,
  names: readonly string[],
  flags: readonly string[] = [],
): void {
  const specs = [...tarballs].map(([name, path]) => [name, `file:${path}`] as const);
  npmInstall(project, flags, {
    dependencies: Object.fromEntries(specs.filter(([name]) => names.includes(name))),
    overrides: Object.fromEntries(specs),
  });
}
