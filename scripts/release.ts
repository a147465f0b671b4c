// Takes the pending changesets to versions, changelogs, a commit, a publish and tags.
// Run again after a failure, it publishes only what the registry lacks.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { buildPackages, pnpm } from "./workspace.js";

const git = (...args: string[]) => execFileSync("git", args, { encoding: "utf8" });
const readManifest = (path: string) =>
  JSON.parse(readFileSync(path, "utf8")) as { version: string };

function refuse(message: string): never {
  console.error(`cannot release: ${message}`);
  process.exit(2);
}

// There is no default, so that nothing is published by accident.
const { registry } = parseArgs({ options: { registry: { type: "string" } } }).values;
if (!registry || !URL.canParse(registry)) {
  refuse("name the registry, as in `npm run release -- --registry URL`");
}
if (git("status", "--porcelain")) refuse("the working tree has changes; commit them first");

if (readdirSync(".changeset").some((file) => file.endsWith(".md") && file !== "README.md")) {
  pnpm(["exec", "changeset", "version"]);
  // Changesets leaves out the root package, which is what a git URL installs.
  const { version } = readManifest("packages/span/package.json");
  const manifest = { ...readManifest("package.json"), version };
  writeFileSync("package.json", `${JSON.stringify(manifest, null, 2)}\n`);
  git("add", "--all");
  git("commit", "--message", `Release ${version}`);
}

buildPackages();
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
console.log("Released. Now run `git push --follow-tags`.");
