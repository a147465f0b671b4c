// Takes the pending changesets to versions, changelogs, a commit, a publish and tags.
// With `--push` the commit is pushed first, so that a refused push leaves nothing published.
// Run again after a failure, it publishes only what the registry lacks.
import { execFileSync, spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { buildPackages, pnpm } from "./workspace.js";

const git = (...args: string[]) => execFileSync("git", args, { encoding: "utf8" });

function refuse(message: string): never {
  console.error(`cannot release: ${message}`);
  process.exit(2);
}

// There is no default, so that nothing is published by accident.
const { registry, push } = parseArgs({
  options: { registry: { type: "string" }, push: { type: "boolean" } },
}).values;
if (!registry || !URL.canParse(registry)) {
  refuse("name the registry, as in `npm run release -- --registry URL`");
}
if (git("status", "--porcelain")) refuse("the working tree has changes; commit them first");

if (readdirSync(".changeset").some((file) => file.endsWith(".md") && file !== "README.md")) {
  pnpm(["exec", "changeset", "version"]);
  // Changesets leaves out the root package, which is what a git URL installs.
  await import("./manifests.js");
  const { version } = JSON.parse(readFileSync("package.json", "utf8")) as { version: string };
  git("add", "--all");
  git("commit", "--message", `Release ${version}`);
}

buildPackages();
if (push && spawnSync("git", ["push"], { stdio: "inherit" }).status !== 0) {
  refuse("the commit could not be pushed, so nothing was published");
}
pnpm([
  "--filter=./packages/*",
  "publish",
  "--access=public",
  "--no-git-checks",
  `--registry=${registry}`,
  // A scope's registry in the user's npmrc would win over the plain flag.
  `--@x:registry=${registry}`,
]);
pnpm(["exec", "changeset", "tag"]);
if (push) git("push", "--follow-tags");
console.log(push ? "Released." : "Released. Now run `git push --follow-tags`.");
