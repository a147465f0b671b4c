// Rehearses two releases in a copy of the repository, against a registry on loopback.
import assert from "node:assert/strict";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { checkCommand } from "../src/consumer.js";
import { withRegistry } from "../src/registry.js";
import { listPackages, readManifest } from "../src/repo.js";
import { commitAll, copyRepository, inScratch, npmInstall, run, write } from "../src/scratch.js";

function rehearse(scratch: string, registry: string): void {
  const copy = join(scratch, "repository");
  // npm will not publish without a token, though this registry asks for none.
  const npmrc = `@x:registry=${registry}\n${registry.replace("http:", "")}:_authToken=rehearsal\n`;
  write(join(copy, ".npmrc"), npmrc);
  copyRepository(copy);

  const remote = join(scratch, "remote.git");
  run(scratch, ["git", "init", "--bare", "--initial-branch=main", remote]);
  run(copy, ["git", "remote", "add", "origin", remote]);
  run(copy, ["git", "push", "--set-upstream", "origin", "main"]);
  const command = ["npm", "run", "release", "--", "--registry", registry, "--push"];

  function release(): string {
    run(copy, command);
    const { version } = readManifest(copy);
    assert.equal(run(copy, ["git", "status", "--porcelain"]), "");
    const tags = run(remote, ["git", "tag", "--points-at", "HEAD"]).split("\n");
    for (const { manifest } of listPackages()) {
      assert.equal(run(copy, ["npm", "view", manifest.name, "version"]).trim(), version);
      assert.ok(tags.includes(`${manifest.name}@${version}`), `no tag for ${manifest.name}`);
    }
    console.log(`ok  released ${version} of every package`);
    return version;
  }

  const first = release();
  const summary = "Rehearse a release.";
  write(join(copy, ".changeset/rehearsal.md"), `---\n"@x/span": patch\n---\n\n${summary}\n`);
  commitAll(copy, "Add a changeset");

  const hook = join(remote, "hooks/pre-receive");
  write(hook, "#!/bin/sh\nexit 1\n", 0o755);
  run(copy, command, { status: 2 });
  assert.equal(run(copy, ["npm", "view", "@x/span", "version"]).trim(), first);
  console.log("ok  a refused push published nothing");
  rmSync(hook);

  const second = release();
  const next = first.replace(/\d+$/, (patch) => String(Number(patch) + 1));
  assert.equal(second, next);
  assert.ok(readFileSync(join(copy, "packages/span/CHANGELOG.md"), "utf8").includes(summary));

  const project = join(scratch, "project");
  write(join(project, ".npmrc"), npmrc);
  npmInstall(project, ["@x/cli"]);
  checkCommand(project, second);
  console.log(`ok  installed @x/cli ${second} from the registry`);
}

await inScratch((scratch) =>
  withRegistry(join(scratch, "registry"), (registry) => rehearse(scratch, registry)),
);
