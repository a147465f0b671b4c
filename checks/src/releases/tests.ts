// Runs a release's tests, its manual's examples and its consumer programs.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import type { JsonTestResults } from "vitest/reporters";
import { write } from "../scratch.js";
import type { Failure } from "./failure.js";

/** These look at the repository's own files, and not at what the packages do. */
const ABOUT_THE_REPOSITORY = ["api", "manifests", "imports", "dialect-table"];

const CONSUMERS_TEST = `import { expect, test } from "vitest";
const programs = import.meta.glob("../consumers/*.ts", { eager: true });
for (const [path, { actual, expected }] of Object.entries(programs)) {
  test(path, () => expect(actual).toBe(expected));
}`;

const CONFIG = `export default {
  test: {
    include: ["test/**/*.test.ts"],
    exclude: ["test/{${ABOUT_THE_REPOSITORY.join()}}.test.ts"],
    setupFiles: [import.meta.dirname + "/config/seed.ts"],
    testTimeout: 240_000,
    hookTimeout: 240_000,
    // Node itself loads the builds, as it does for a user, but for one whose test mocks node:fs.
    server: { deps: { external: [/[/]dist[/]/], inline: [/[/]diag[/]dist[/]node[.]js$/] } },
  },
};`;

function listSuites(release: string): string[] {
  const within = (group: string) =>
    readdirSync(join(release, group)).map((name) => `${group}/${name}`);
  return [...within("packages"), ...within("examples"), "checks"];
}

function runSuite(release: string, suite: string, config: string): JsonTestResults {
  const report = join(release, suite, "results.json");
  const vitest = join(release, "node_modules/vitest/vitest.mjs");
  const args = [
    "run",
    "--config",
    config,
    "--root",
    ".",
    "--reporter=json",
    "--outputFile",
    report,
  ];
  const { stdout, stderr } = spawnSync(process.execPath, [vitest, ...args], {
    cwd: join(release, suite),
    // Under `CI`, vitest writes no snapshot that is missing.
    env: { ...process.env, CI: "true", NO_COLOR: undefined, FORCE_COLOR: undefined },
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (!existsSync(report)) throw new Error(`the tests of ${suite} did not run\n${stdout}${stderr}`);
  const results = JSON.parse(readFileSync(report, "utf8")) as JsonTestResults;
  if (results.testResults.length === 0) throw new Error(`found no tests in ${suite}\n${stderr}`);
  return results;
}

export interface Outcome {
  readonly passed: number;
  readonly failures: readonly Failure[];
}

/** Runs the suites whose folder's path is `wanted`. */
export function testRelease(release: string, wanted: (suite: string) => boolean): Outcome {
  write(join(release, "checks/test/consumers.test.ts"), CONSUMERS_TEST);
  const config = join(release, "vitest.release.mjs");
  write(config, CONFIG);
  const suites = listSuites(release).filter(wanted);
  const files = suites.flatMap((suite) => runSuite(release, suite, config).testResults);

  const failures: Failure[] = [];
  let passed = 0;
  for (const { name: path, status, message, assertionResults } of files) {
    const file = relative(release, path);
    const failed = assertionResults.filter((test) => test.status === "failed");
    passed += assertionResults.filter((test) => test.status === "passed").length;
    if (status === "failed" && failed.length === 0) failures.push({ name: file, message });
    for (const { ancestorTitles, title, failureMessages } of failed) {
      const name = [file, ...ancestorTitles, title].join(" > ");
      failures.push({ name, message: failureMessages?.join("\n") ?? "" });
    }
  }
  return { passed, failures };
}
