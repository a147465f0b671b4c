import type { Context, Emit } from "../report/context.js";
import { isWholeName, readRustc } from "./rustc.js";

/** Reads a `compiler-message` line of `cargo --message-format json`. */
export function readCargo(
  line: Readonly<Record<string, unknown>>,
  context: Context,
  emit: Emit,
): void {
  const manifest = typeof line.manifest_path === "string" ? line.manifest_path : "";
  const nameOf = (file: string): string => findInWorkspace(file, manifest, context);
  readRustc(line.message, { ...context, nameOf }, emit, "message");
}

const MAX_FOLDERS = 32;

/** Cargo names files from the workspace's root, which it does not give, but is above the manifest. */
function findInWorkspace(file: string, manifest: string, { nameOf, lookup }: Context): string {
  if (isWholeName(file)) return nameOf(file);
  const folders = manifest.slice(0, 4096).split(/[\\/]/).slice(0, -1);
  const highest = Math.max(folders.length - MAX_FOLDERS, 1);
  for (let depth = folders.length; depth >= highest; depth--) {
    // The workspace's root is the package's folder, or one from which the name leads back into it.
    const toPackage = folders.slice(depth).map((folder) => `${folder}/`);
    if (!file.replaceAll("\\", "/").startsWith(toPackage.join(""))) continue;
    const name = nameOf([...folders.slice(0, depth), file].join("/"));
    if (lookup(name)) return name;
  }
  return nameOf(file);
}
