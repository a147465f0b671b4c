import { npmInstall } from "./scratch.js";

/** The path of each package's tarball, by the package's name. */
export type Tarballs = ReadonlyMap<string, string>;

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
