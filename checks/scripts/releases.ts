// Holds today's built packages to what each release promised. Arguments narrow a run to some commits
// and to some folders' tests, as in `npm run check:releases -- c57b23d packages/cli`.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { checkOut, useTodaysPackages } from "../src/releases/checkout.js";
import type { Failure } from "../src/releases/failure.js";
import { testRelease } from "../src/releases/tests.js";
import { compileRelease } from "../src/releases/types.js";
import { root } from "../src/repo.js";
import { inScratch } from "../src/scratch.js";

interface Correction {
  readonly reason: string;
  /** The names of the tests that expected the wrong result. */
  readonly tests: readonly string[];
}

const { releases, corrections } = parse(
  readFileSync(join(root, "checks/releases.yaml"), "utf8"),
) as {
  releases: string[];
  corrections: Correction[];
};
const corrected = new Set(corrections.flatMap(({ tests }) => tests));

const args = process.argv.slice(2);
const commits = args.filter((arg) => releases.includes(arg));
const suites = args.filter((arg) => !releases.includes(arg));
const isWanted = (suite: string) => suites.length === 0 || suites.includes(suite);

function checkRelease(commit: string, folder: string): readonly Failure[] {
  checkOut(commit, folder);
  // Tests were never type-checked, so only a complaint that the release itself did not get counts.
  const known = compileRelease(folder, "its sources");
  useTodaysPackages(folder);
  const complaints = [...compileRelease(folder, "the builds").values()];
  const { passed, failures: failedTests } = testRelease(folder, isWanted);

  const failures = [...complaints.filter(({ name }) => !known.has(name)), ...failedTests];
  const breaks = failures.filter(({ name }) => !corrected.has(name));
  for (const { name, message } of breaks) {
    console.error(`broken  ${name}\n${message.replace(/^/gm, "    ")}\n`);
  }
  const counts = `${passed} pass, ${failures.length - breaks.length} corrected, ${breaks.length} broken`;
  console.log(`${breaks.length > 0 ? "not ok" : "ok"}  ${commit}: ${counts}`);
  if (breaks.length > 0 || passed === 0) process.exitCode = 1;
  return failures;
}

const unused = new Set(corrected);
for (const commit of commits.length > 0 ? commits : releases) {
  await inScratch((scratch) => {
    for (const { name } of checkRelease(commit, join(scratch, commit))) unused.delete(name);
  });
}

// An entry that excuses nothing today would hide the next break of its test.
for (const name of args.length === 0 ? unused : []) {
  console.error(`not ok  listed as corrected, but it did not fail: ${name}`);
  process.exitCode = 1;
}
