import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { expect, test } from "vitest";
import { Collector } from "../src/index.js";

// Threads and processes load the built package.

test("merges the diagnostics of worker threads into a fresh collector", async () => {
  const parts = await Promise.all(
    ["b.js", "a.js"].map(async (workerData) => {
      // Vitest's own flags would resolve the sibling packages to their TypeScript sources.
      const options = { workerData, execArgv: [] };
      const worker = new Worker(new URL("worker.js", import.meta.url), options);
      return (await once(worker, "message"))[0];
    }),
  );
  const main = new Collector({ warningsAsErrors: true });
  main.info(undefined, "started");
  const merged = main.merge(...parts);
  expect(merged.sorted().map((d) => `${d.severity} ${d.message}`)).toEqual([
    "info started",
    "error bad a.js",
    "error bad b.js",
    "error seen by every worker",
  ]);
  expect(merged.all()[2]?.labels).toEqual([{ file: "b.js", span: { start: 0, end: 1 } }]);
  merged.clear();
  expect(main.size).toBe(1);
});

test("an uncaught fatal diagnostic reads as one line", () => {
  const script = `
    import { Collector } from "@x/diag";
    import { Source } from "@x/source";
    new Collector().forFile(new Source("a.txt", "x\\ny z")).fatal({ start: 4, end: 5 }, "no z");`;
  const { stderr } = spawnSync(process.execPath, ["--input-type=module", "-e", script], {
    cwd: new URL("..", import.meta.url),
    encoding: "utf8",
  });
  expect(stderr).toContain("\nDiagnosticError: a.txt:2:3: no z\n    at ");
  expect(stderr).not.toContain("severity");
});
