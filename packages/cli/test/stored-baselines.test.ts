// What each release stored for each recording (scripts/record-baselines.ts) must still match.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { xdiagOn } from "./in-process.js";
import { BASELINES, copyProject, RECORDED_SETS, recordingIn } from "./recorded-sets.js";

/** Recordings of which a release misread entries, which now stand for no finding, and how many. */
const MISREAD: Record<string, Record<string, number>> = {
  // It stored two lines of help, and none of the findings.
  "tools/ruff.txt": { e82cce0: 2 },
  // It stored turbo's word that each task had failed.
  "tasks/turbo-github.txt": { c57b23d: 4 },
  // They stored the closing line, and not the finding.
  "families/deno.txt": { e82cce0: 1, c57b23d: 1 },
  // It stored the quoted line as a second finding.
  "families/bash.txt": { c57b23d: 1 },
  "families/gawk.txt": { c57b23d: 1 },
};

describe.each(RECORDED_SETS)("$name", (set) => {
  const root = copyProject(set);
  afterAll(() => rmSync(root, { recursive: true }));

  describe.each(readdirSync(BASELINES))("a baseline of %s", (release) => {
    const fileOf = (name: string) => join(BASELINES, release, set.name, `${name}.json`);

    it.each(set.recordings.filter((name) => existsSync(fileOf(name))))(
      "matches %s",
      async (name) => {
        const old = join(root, "baseline.json");
        writeFileSync(old, readFileSync(fileOf(name), "utf8").replaceAll("/project", root));
        const { status, stderr } = await xdiagOn(
          root,
          ["--baseline", old],
          recordingIn(root, set, name),
        );
        // A failed test is in no baseline, whatever scraps of it a release has stored.
        if (set.name === "test-runs") {
          expect(status === 1 || stderr.includes("not read")).toBe(true);
          return;
        }
        const unmet = Number(/(\d+) entr\w+ of the baseline/.exec(stderr)?.[1] ?? 0);
        expect(unmet).toBe(MISREAD[`${set.name}/${name}`]?.[release] ?? 0);
      },
    );
  });
});
