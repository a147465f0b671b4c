import { describe, expect, it } from "vitest";
import { isFooter, looksLikeFinding } from "../src/endings/footers.js";
import { speaksOfMore } from "../src/endings/trouble.js";
import { countIn, speaksOfBreakdown, speaksOfFailure } from "../src/internal.js";

const rows = (text: string) => text.split("\n").filter(Boolean);

describe("a closing count", () => {
  it.each([
    ["Found 12 errors in 34 files.", 12, true],
    ["Found 12 errors in the same file, starting at: src/a.ts:34", 12, true],
    ["Found 1 error in src/not/a.ts:34", 1, true],
    ["error: aborting due to 12 previous errors", 12, true],
    ["warning: 12 warnings emitted", 0, true],
    ["✖ 15 problems (12 errors, 3 warnings)", 15, true],
    ["Errors: 12, warnings: 30", 12, true],
    ["issues found = 12", 12, true],
    ["12 error(s)", 12, true],
    ["12 offenses detected", 12, true],
    ["12 violations", 12, true],
    ["Compilation failed: 12 error(s), 0 warnings", 12, false],
    ["Success: no issues found in 12 source files", 0, false],
    ["No problems", 0, false],
    ["Found 12 errors (10 fixed, 2 remaining).", 0, false],
    ["svelte-check found 12 errors", 12, false],
    ["acme tool found 12 errors", 12, false],
    ["acme tool: 12 errors, 3 autocorrectable, 1 auto-correctable, 1 fix, 2 fixes", 12, false],
    ["acme tool result: 12 issues, analyzed 1 line, 1 module, 1 thread, 1 second", 12, false],
    ["acme tool results: 12 issues, analysed lines, modules, threads successfully", 12, false],
    ["acme tool complete, completed with success: 12 issues", 12, false],
    ["Checked 12 files", 0, false],
    ["Checked 1 source file", 0, false],
    ["Done in 12.5s", 0, false],
    ["Done in 12 ms", 0, false],
    ["Finished in 12 seconds", 0, false],
    ["Finished in 1 second", 0, false],
    ["12 errors".padEnd(200, "."), 12, true],
  ])("is %j", (line, findings, isBare) => {
    expect(countIn(line)).toEqual({ findings, isBare });
  });

  it.each([
    ...rows(`
errors
step 12
v1.12 errors
v1.12 files
my acme tool found 12 errors
alpha beta does 12 errors
alpha beta totally 12 errors
12 errors in 3 tests
12 errors, fatal
12 errors, acme died
Uploaded in 12s
Found 1 error in a.ts:3 then crashed
acme Compilation failed: 12 errors`),
    "12 errors".padEnd(201, "."),
  ])("is not %j", (line) => {
    expect(countIn(line)).toBeUndefined();
  });
});

describe("a footer", () => {
  const WITH_SEVERITY = rows(`
error: aborting due to 12 previous errors
error: could not compile \`shop\` (lib)
warning: \`shop\` (lib) generated 12 warnings
warning: build failed, waiting for other jobs to finish...
cc1plus: all warnings being treated as errors
clang: warning: diagnostic formatting in SARIF mode is currently unstable
error: Type checking failed.
error: Found 12 problems`);
  const OTHERS = rows(`
Some errors have detailed explanations: E0308, E0425.
For more information about this error, try \`rustc --explain E0308\`.
compilation terminated.
For more information:
  https://www.shellcheck.net/wiki/SC2086 -- Double quote
More information: https://a.example/rule
************* Module shop
Your code has been rated at -2.50/10
Checked 12 files in 3ms. No fixes applied.
Skipped 12 suggested fixes.
If you wish to apply the suggested (unsafe) fixes, use the command
lint ━━━━
  × Some errors were emitted while running checks.
Finished in 3ms on 12 files with 90 rules using 2 threads.
[*] 12 fixable with the \`--fix\` option.
No fixes available (1 hidden fix can be enabled with an option).
ESLint found too many warnings (maximum: 10).
Max warnings exceeded: 12 found. 10 allowed
  12 errors and 0 warnings potentially fixable with the option.
standard: Use JavaScript Standard Style
[warn] Code style issues found in 12 files. Run Prettier.
Error occurred when checking code style in the above file.
Oh no! 💥 💔 💥
./a.js 12 bytes [built] [code generated] [1 error]
[vite:esbuild] Transform failed with 1 error:
webpack 5.9.0 compiled with 1 error in 12 ms
a.pl had compilation errors.
Errors parsing a.php
-- Configuring incomplete, errors occurred!
See also "/b/CMakeOutput.log".
✗ Build failed in 12ms
file: /a.js:1:2
error during build:
All checks passed!
::endgroup::
Checked 12 files
* errcheck: 12`);

  it.each([...WITH_SEVERITY, ...OTHERS])("is %j", (line) => {
    expect(isFooter(`${line} \t`)).toBe(true);
    expect(looksLikeFinding(line)).toBe(WITH_SEVERITY.includes(line));
  });

  it.each(["", "a.c:1: error: Type checking failed.", "so compilation terminated.", "Killed"])(
    "is not %j",
    (line) => {
      expect([isFooter(line), looksLikeFinding(line)]).toEqual([false, false]);
    },
  );
});

describe("words of trouble", () => {
  const trouble = (line: string) => [speaksOfBreakdown(line), speaksOfFailure(line)];

  it.each(
    rows(`
write: No space left on device
Out of memory
Segmentation fault (core dumped)
Broken pipe
sh: tsc: command not found
Traceback (most recent call last):
Unhandled rejection
Killed
   Terminated
sh: line 1: 123 Aborted
sh: line 1: 123    Hangup
got SIGSEGV
code ENOSPC
make: *** No rule to make target 'a'.  Stop.
FAIL a.test.js
  FAILED a.py
--- FAIL: TestSum
=== FAILURES ===
FAILURE
not ok 1
1 failed
123 tests failed
1 test failed
1 spec failing
2 specs failed
1 failure
2 failures
Failures:   2
Failed: 1
test sum ... FAILED`),
  )("%j is a breakdown", (line) => {
    expect([...trouble(line), speaksOfMore(line)]).toEqual([true, true, true]);
  });

  it.each(
    rows(`
a TypeError came
it was Killed
giving up
can't open it
exited with code 12
would reformat a.py
  ✖ sum
❌ sum
0 errors, but one crash
it may FAIL
it FAILED here
v1.2 failed
# fail 01
so # fail 0`),
  )("%j is only a failure", (line) => {
    expect(trouble(line)).toEqual([false, true]);
  });

  it.each(
    rows(`
0 errors
no error
without failures
errors: 0
error=0
failure: 0
Failures: 0
0 failed
# fail 0
--fail-fast
src/error.ts
error.log
exit code 0
2 × 3
*** a Stop. sign`),
  )("%j is neither", (line) => {
    expect(trouble(line)).toEqual([false, false]);
  });

  it("tells a count that speaks of more than findings", () => {
    const more = `test tests spec specs suite suites example examples passed passing fail failures
      abort aborted stop stopped halt halted crash crashed kill killed interrupt interrupted cancel
      cancelled prevent prevented skip skipped omit omitted truncated exceed exceeded limit only`;
    expect(more.split(/\s+/).filter((word) => !speaksOfMore(`1 error, ${word}`))).toEqual([]);
    const lines = ["=== 1 error", "a == 1 error", "aborting due to 1 error", "1 note"];
    expect(lines.map(speaksOfMore)).toEqual([true, false, false, false]);
  });
});
