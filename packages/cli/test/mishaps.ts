// Ways in which a run goes wrong besides its findings.
import fc from "fast-check";
import type { Script } from "./replay.js";

/** Last words that no list could hold. They are caught by standing at the end. */
export const ODD_DEATHS = [
  "the licence server went away",
  "Speicherzugriffsfehler (Speicherabzug geschrieben)",
  "メモリが足りません",
  "worker 3 vanished",
  "Received shutdown request",
  "bye",
];

/** Last words that say what they are. */
export const DEATHS = [
  "No space left on device",
  "Connection closed by remote host",
  "Killed",
  "Segmentation fault (core dumped)",
  "FATAL ERROR: Reached heap limit Allocation failed - JavaScript heap out of memory",
  "error: No space left on device (os error 28)",
  "./ci.sh: line 4:  1234 Killed                  lint src",
  "sh: 1: cannot create out/report: Permission denied",
  "OSError: [Errno 24] Too many open files",
  "thread 'main' panicked at src/main.rs:2:5:\nindex out of bounds",
  'Traceback (most recent call last):\n  File "/usr/lib/python3/x.py", line 1, in f\nMemoryError',
  "    write: Broken pipe",
];

export const FAILED_TESTS = [
  "FAILED test_calc.py::test_add - assert -1 == 3\n1 failed, 3 passed in 0.02s",
  "--- FAIL: TestAdd (0.00s)\nFAIL",
  "not ok 1 - adds",
  "  1 failing\n\n  1) sum adds",
  "Tests:       1 failed, 1 total",
  "test result: FAILED. 0 passed; 1 failed; 0 ignored",
  "Tests run: 3, Failures: 1, Errors: 0, Skipped: 0",
];

export const FAILED_TASKS = [
  "./deploy.sh\nmake: *** [Makefile:9: deploy] Error 137",
  "./check-links\n3 links are dead\nmake[1]: *** [Makefile:9: links] Error 1\nmake[1]: *** [Makefile:12: size] Error 1",
  "@else/api:build: cache miss, executing 0123abcd\n@else/api:build:  ELIFECYCLE  Command failed with exit code 1.",
  "libs/other test$ ./run\nlibs/other test: Failed",
  "\n> other@1.0.0 test /elsewhere\n> ./run\n\n ELIFECYCLE  Test failed. See above for more details.",
];

const linesOf = (text: string) => text.split(/(?<=\n)/);

/** The same run with a death, a failed test or a second failing task at some point. */
export function mishapsOf(script: Script): fc.Arbitrary<Script> {
  const lines = linesOf(script.text);
  const point = fc.noBias(fc.integer({ min: 0, max: lines.length }));
  const upTo = (at: number) => lines.slice(0, at).join("");
  const cutShort = fc
    .tuple(point, fc.constantFrom(...DEATHS, ...ODD_DEATHS), fc.boolean())
    .map(([at, words, isAside]) =>
      isAside
        ? { ...script, text: upTo(at), errors: `${words}\n` }
        : { ...script, text: `${upTo(at)}${words}\n` },
    );
  const amid = fc
    .tuple(point, fc.constantFrom(...DEATHS, ...FAILED_TESTS, ...FAILED_TASKS))
    .map(([at, words]) => ({
      ...script,
      text: `${upTo(at)}${words}\n${lines.slice(at).join("")}`,
    }));
  return fc.oneof(cutShort, amid);
}
