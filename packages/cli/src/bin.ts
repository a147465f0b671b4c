#!/usr/bin/env node
import { main } from "./command/main.js";

const args = process.argv.slice(2);
if (args[0] === "check") {
  // A file of its own, so that the other jobs do not load its parsers and its validator.
  const { runCheck } = await import("./bin-check.js");
  process.exitCode = await runCheck(args.slice(1));
} else {
  // So is this, with its diffs and its writing of files.
  const fix = async (): Promise<number> => (await import("./bin-fix.js")).runFix(args);
  process.exitCode = await main(args, fix);
}
