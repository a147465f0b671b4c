// Stores the baseline that a release writes for each recording, in test/fixtures/baselines:
// `tsx scripts/record-baselines.ts RELEASE PATH/TO/ITS/dist/bin.js`. Stored baselines stand for
// those that users have, so one is written again only if its recording has changed (`--again NAME`).
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { BASELINES, copyProject, RECORDED_SETS, recordingIn } from "../test/recorded-sets.js";

const { values, positionals } = parseArgs({
  options: { again: { type: "string", multiple: true } },
  allowPositionals: true,
});
const [release, bin] = positionals;
if (release === undefined || bin === undefined || !existsSync(bin)) {
  throw new Error("name a release, and the dist/bin.js of its built command");
}

for (const set of RECORDED_SETS) {
  const root = copyProject(set);
  for (const name of set.recordings) {
    const file = join(BASELINES, release, set.name, `${name}.json`);
    if (existsSync(file) && !values.again?.includes(name)) continue;
    const { status, stdout } = spawnSync(process.execPath, [resolve(bin), "--to", "json"], {
      cwd: root,
      input: recordingIn(root, set, name),
      encoding: "utf8",
    });
    // With exit code 2 the release refused the report, so no user has a baseline of it.
    if (status !== 0 && status !== 1) continue;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, stdout.replaceAll(root, "/project"));
  }
  rmSync(root, { recursive: true });
}
