import { expect, it } from "vitest";
import { isEcho } from "../src/endings/wrappers.js";
import { isProgress, wrapperLineOf } from "../src/internal.js";

const rows = (text: string) => text.split("\n").filter(Boolean);

it.each([
  ["make: *** [all] Error 12", 12, [], ""],
  ["gmake[2]: *** [Makefile:3: all] Error 1", 1, [], "[2]"],
  ["npm error code 12", 12, []],
  ["npm ERR!   in workspace: @shop/web@1.0.0", undefined, ["@shop/web"]],
  [" ELIFECYCLE  Command failed with exit code 12.", 12, []],
  ["ERR_PNPM_RECURSIVE_RUN_FIRST_FAIL  web@1.0.0 check: `tsc`", undefined, ["web"]],
  ["ERR_PNPM_RECURSIVE_EXEC_FIRST_FAIL  Command failed with exit code 2: tsc", 2, []],
  ["Exit status 12", 12, []],
  ["Failed:    web#check, api#lint", undefined, ["web#check", "api#lint"]],
  ["web#check: command (/web) npm run check exited (2)", 2, ["web#check"]],
  ["web#check:  WARNING  command finished with error, but continuing...", undefined, ["web#check"]],
  ["error Command failed with exit code 12.", 12, []],
  ["Exit code: 12", 12, []],
  ["The command failed in workspace web@workspace:web with exit code 2", 2, ["web"]],
  ["Failed with errors in 1s 20ms", undefined, []],
  ["Process exited (exit code 12), completed in 1s", 12, []],
  ['error: script "check" exited with code 12', 12, []],
  ['ERROR: "check" exited with 12.', 12, []],
  ["error: Recipe `check` failed on line 3 with exit code 12", 12, []],
])("%j repeats a failure", (line, code, subjects, depth?: string) => {
  expect(wrapperLineOf(line, false)).toEqual({ kind: "echo", code, subjects, depth });
});

it.each([
  ["Failed", { kind: "echo", subjects: [] }],
  ["npm run check exited with code 12", { kind: "echo", code: 12, subjects: [] }],
  ["Exited with code 1", { kind: "echo", code: 1, subjects: [] }],
  ["Done", { kind: "success" }],
  ["Exited with code 0", { kind: "success" }],
  ["npm run check exited with code 0", { kind: "success" }],
  ["Process exited (exit code 0), completed in 1s", { kind: "success" }],
  ["Not Done", undefined],
  ["Done badly", undefined],
])("%j counts only behind a prefix", (line, meaning) => {
  expect(wrapperLineOf(line, true)).toEqual(meaning);
  expect(wrapperLineOf(line, false)).toBeUndefined();
});

it.each(
  rows(`
> web@1.0.0 check
$ tsc
packages/web check$ tsc
::group::web > check
yarn run v1.22.0
cache miss, executing 12ab
@shop/web:check
Process started`),
)("%j starts a task", (line) => {
  expect(wrapperLineOf(line, true)).toEqual({ kind: "start" });
});

it.each(
  rows(`
make[1]: Entering directory '/a'
make: *** Waiting for unfinished jobs....
npm error
npm error path /a
npm warn old
Scope: 2 of 3 workspace projects
WARN  Unsupported engine: wanted 20
ERR_PNPM_RECURSIVE_FAIL
Summary: 1 fails, 2 passes
/project/web:
• turbo 2.5.0
• Packages in scope: web
Tasks:    1 successful, 2 total
WARNING  no output files found for task web#check
command finished with error, but continuing...
ERROR  run failed: command  exited (2)
Attention:
x Could not resolve workspaces.
NX   Running target check for 2 projects
Failed tasks:
error Command failed.
info Visit https://yarnpkg.com/en/docs/cli/run for documentation about this command.
warning package.json: No license field
(node:12) [DEP0040] DeprecationWarning: old`),
)("%j is chatter", (line) => {
  expect(wrapperLineOf(line, false)).toEqual({ kind: "chatter" });
  expect(isEcho(line)).toBe(false);
});

it.each([
  ["  ELIFECYCLE  Command failed with exit code 1.", true],
  ["[ELIFECYCLE] Command failed with exit code 1.", true],
  ["error Command failed with exit code 1.", true],
  ['error: script "a" exited with code 1', true],
  ["make: *** [a] Error 1", true],
  ["mingw32-make[12]: *** [a] Error 1", true],
  ["Exit status 1", false],
  ["npm run a exited with code 1", false],
  ["error: Command unknown", false],
])("keeps %j from the dialects: %s", (line, expected) => {
  expect(isEcho(line)).toBe(expected);
});

it.each([
  ...rows(`
Checking a.c ...
   Compiling shop v0.1.0
Linting a.js
Linting: a.js
Analyzing shop
acme v10.20.30
acme 1.2.3 (stable)
+ tsc -b
Browserslist: data is old
  npx update-browserslist-db@latest
  Why you should do it regularly: see there
transforming...
✓ 12 modules transformed.`).map((line) => [line, true, true]),
  ...["gcc -c a.c", "./bin/lint one two --all", "tsc src/a.ts", "eslint ."].map((line) => [
    line,
    false,
    true,
  ]),
  ...["not Checking a", "transforming... no", "it went wrong", "gcc: bad -x", "go . on"].map(
    (line) => [line, false, false],
  ),
])("%j is progress: %s, and under make: %s", (line, alone, underMake) => {
  expect([isProgress(line, false), isProgress(line, true)]).toEqual([alone, underMake]);
});
