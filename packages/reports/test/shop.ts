// A workspace of two listed packages and one that is not, for the parts that follow tasks.
import { Source, toLookup } from "@x/source";
import { foldersOf } from "../src/tasks/folders.js";
import { Workspace } from "../src/tasks/workspace.js";

const SHOP = {
  "package.json": { name: "shop", workspaces: ["p/*"] },
  "p/web/package.json": { name: "web", version: "1.0.0", scripts: { check: "tsc" } },
  "p/api/package.json": { name: "@shop/api", scripts: { check: "tsc" } },
  "tools/x/project.json": { name: "unlisted" },
  "p/web/a.ts": "",
  "p/api/a.ts": "",
  "p/web/own.ts": "",
  "top.ts": "",
  "lib/top.ts": "",
};

export function open(files: Record<string, unknown> = SHOP) {
  const sources = Object.entries(files).map(
    ([name, text]) => new Source(name, typeof text === "string" ? text : JSON.stringify(text)),
  );
  const context = { from: "auto", columns: undefined, lookup: toLookup(sources), nameOf: String };
  const foldersIn = foldersOf(sources);
  return { context, foldersIn, workspace: new Workspace(context, foldersIn) };
}
export const listed = (folders: Iterable<string>) =>
  [...folders]
    .map((each) => each || ".")
    .sort()
    .join(" ");
export const ALL = ". p/api p/web";
