import { copyFileSync } from "node:fs";
import { basename, join } from "node:path";
import { buildModules, type Specifier } from "./modules.js";
import { buildOneFile } from "./one-file.js";
import type { Plan } from "./plan.js";

/** Writes all that Node loads of a package. A tarball and the git install differ only in `specifier`. */
export async function buildForNode(
  plan: Plan,
  outDir: string,
  specifier: Specifier,
): Promise<void> {
  const { oneFile = [], bin = {} } = plan.manifest;
  const programs = Object.values(bin).map((path) => basename(path, ".js"));
  const modules = [...plan.entries.values(), ...programs].filter((name) => !oneFile.includes(name));
  await buildModules(plan, modules, outDir, specifier);
  for (const name of oneFile) await buildOneFile(plan, name, join(outDir, `${name}.js`));
  // An exported file of data is kept in the package's `schema` folder.
  for (const name of [...plan.data.values()].map((path) => basename(path))) {
    copyFileSync(join(plan.folder, "schema", name), join(outDir, name));
  }
}
