import type { Context } from "@x/reports/internal";
import { Baseline } from "./baseline.js";
import type { Options } from "./options.js";
import { Workspace } from "./workspace.js";

/** What showing and fixing both start from. */
export interface Setup {
  readonly workspace: Workspace;
  readonly context: Context;
  readonly baseline: Baseline | undefined;
}

/** Opens the root, and reads the baseline if there is one. */
export async function setUp(options: Options): Promise<Setup> {
  const { from, columns, encoding } = options;
  const workspace = new Workspace(options.root, encoding);
  const { nameOf, lookup } = workspace;
  const context = { from, columns, encoding, nameOf, lookup };
  const versionOf = (name: string): unknown => {
    const file = workspace.open(name);
    return typeof file === "string" ? file : file.stats.ctimeNs;
  };
  const path = options.baseline;
  const baseline = path === undefined ? undefined : await Baseline.read(path, context, versionOf);
  return { workspace, context, baseline };
}
